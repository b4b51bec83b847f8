// The JDK's boxes, numbers, dates and exceptions, as the Javadoc's "Serialized Form" page gives them.
import type { int, long } from "../../../core/primitives.ts";
import { BOXES, type Kind } from "../../lang/reflect/conversions.ts";
import { StackTraceElement } from "../../lang/StackTraceElement.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { BigDecimal } from "../../math/BigDecimal.ts";
import { BigInteger } from "../../math/BigInteger.ts";
import { Duration } from "../../time/Duration.ts";
import { Instant } from "../../time/Instant.ts";
import { LocalDate } from "../../time/LocalDate.ts";
import { LocalDateTime } from "../../time/LocalDateTime.ts";
import { LocalTime } from "../../time/LocalTime.ts";
import { ArrayList } from "../../util/ArrayList.ts";
import { Collections } from "../../util/Collections.ts";
import type { AtomicReference } from "../../util/concurrent/atomic/AtomicReference.ts";
import type { JavaDate } from "../../util/Date.ts";
import { Arrays } from "../../util/Arrays.ts";
import type { List } from "../../util/List.ts";
import { Locale } from "../../util/Locale.ts";
import { LocaleBuilder } from "../../util/LocaleBuilder.ts";
import { UUID } from "../../util/UUID.ts";
import { untranslated } from "../../../core/untranslated.ts";
import type { DataInput } from "../DataInput.ts";
import type { DataOutput } from "../DataOutput.ts";
import { type ClassForm, jdkForm, valueForm } from "./class-form.ts";
import { ClassFlag } from "./protocol.ts";

const STRING = "Ljava/lang/String;";
const CUSTOM = ClassFlag.serializable | ClassFlag.customData;

export function valueForms(): ClassForm[] {
  const number = jdkForm("java.lang.Number", -8742448824652078965n, "");
  return [
    number,
    jdkForm("java.lang.String", -6849794470754667710n, ""),
    box("boolean", "Boolean", "Z", -3665804199014368530n),
    box("char", "Character", "C", 3786198910865385080n),
    box("byte", "Byte", "B", -7183698231559129828n, number),
    box("short", "Short", "S", 7515723908773894738n, number),
    box("int", "Integer", "I", 1360826667806852920n, number),
    box("long", "Long", "J", 4290774380558885855n, number),
    box("float", "Float", "F", -2671257302660747028n, number),
    box("double", "Double", "D", -9172774392245257468n, number),
    atomic("Integer", "I", 6214790243416807050n, number),
    atomic("Long", "J", 1927816293512124184n, number),
    atomic("Reference", "Ljava/lang/Object;", -1848883965231344442n),
    ...bigNumbers(number),
    ...throwables(),
    localeForm(),
    timeForm(),
    valueForm("java.util.UUID", -4856846361193249489n, "leastSigBits:J mostSigBits:J", {
      valuesOf: (id: UUID) => ({
        leastSigBits: id.getLeastSignificantBits(),
        mostSigBits: id.getMostSignificantBits(),
      }),
      resolve: ({ mostSigBits, leastSigBits }) => new UUID(mostSigBits, leastSigBits),
    }),
    jdkForm<JavaDate>("java.util.Date", 7523967970034938905n, "", {
      write: (date, output) => output.writeLong(date.getTime()),
      read: (date, input) => date.setTime(input.readLong()),
    }),
  ];
}

function box(kind: Kind, name: string, signature: string, uid: long, parent?: ClassForm): ClassForm {
  return valueForm(`java.lang.${name}`, uid, `value:${signature}`, {
    parent,
    valuesOf: (boxed: never) => ({ value: BOXES[kind].unbox(boxed) }),
    resolve: ({ value }) => new (BOXES[kind].type as new (value: unknown) => unknown)(value),
  });
}

function atomic(name: string, signature: string, uid: long, parent?: ClassForm): ClassForm {
  return jdkForm<AtomicReference<unknown>>(`java.util.concurrent.atomic.Atomic${name}`, uid, `value:${signature}`, {
    parent,
    valuesOf: (cell) => ({ value: cell.get() }),
    assign: (cell, { value }) => cell.set(value),
  });
}

function bigNumbers(parent: ClassForm): ClassForm[] {
  const integerFields = "bitCount:I bitLength:I firstNonzeroByteNum:I lowestSetBit:I signum:I magnitude:[B";
  const unknownYet = { bitCount: -1, bitLength: -1, firstNonzeroByteNum: -2, lowestSetBit: -2 };
  return [
    valueForm("java.math.BigInteger", -8287574255936472291n, integerFields, {
      parent,
      flags: CUSTOM,
      valuesOf(value: BigInteger) {
        const bytes = value.abs().toByteArray();
        return { ...unknownYet, signum: value.signum(), magnitude: bytes[0] === 0 ? bytes.slice(1) : bytes };
      },
      resolve: ({ signum, magnitude }) => new BigInteger(signum, magnitude),
    }),
    valueForm("java.math.BigDecimal", 6108874887143696463n, "scale:I intVal:Ljava/math/BigInteger;", {
      parent,
      flags: CUSTOM,
      valuesOf: (value: BigDecimal) => ({ scale: value.scale(), intVal: value.unscaledValue() }),
      resolve: ({ scale, intVal }) => new BigDecimal(intVal, scale),
    }),
  ];
}

function localeForm(): ClassForm {
  const texts = ["country", "extensions", "language", "script", "variant"].map((name) => `${name}:${STRING}`);
  return valueForm("java.util.Locale", 9149081749638150636n, `hashcode:I ${texts.join(" ")}`, {
    flags: CUSTOM,
    valuesOf: (locale: Locale) => ({
      hashcode: -1,
      country: locale.getCountry(),
      extensions: Array.from(
        locale.getExtensionKeys(),
        (key) => `${key.toString()}-${locale.getExtension(key.charValue())}`,
      ).join("-"),
      language: locale.getLanguage(),
      script: locale.getScript(),
      variant: locale.getVariant(),
    }),
    resolve({ country, extensions, language, script, variant }) {
      const plain = Locale.of(language, country, variant);
      if (!script && (!extensions || plain.hasExtensions())) return plain;
      const tag = new LocaleBuilder().setLocale(plain).setScript(script).build().toLanguageTag();
      return Locale.forLanguageTag(extensions ? `${tag}-${extensions}` : tag);
    },
  });
}

function throwables(): ClassForm[] {
  const fields = `cause:Ljava/lang/Throwable; detailMessage:${STRING} stackTrace:[Ljava/lang/StackTraceElement; suppressedExceptions:Ljava/util/List;`;
  const texts = "classLoaderName declaringClass fileName methodName moduleName moduleVersion".replace(
    /\w+/g,
    `$&:${STRING}`,
  );
  return [
    jdkForm<Throwable>("java.lang.Throwable", -3042686055658047285n, fields, {
      flags: CUSTOM,
      valuesOf(thrown) {
        const [cause, suppressed] = [thrown["$cause"], thrown["$suppressed"]];
        return {
          cause: cause === undefined ? thrown : cause,
          detailMessage: thrown.$message,
          stackTrace: thrown.getStackTrace(),
          suppressedExceptions:
            suppressed &&
            (suppressed.length > 0 ? new ArrayList(Arrays.asList(...suppressed)) : Collections.emptyList()),
        };
      },
      assign(thrown, { cause, detailMessage, stackTrace, suppressedExceptions }) {
        Object.assign(thrown, {
          $message: detailMessage,
          $cause: cause === thrown ? undefined : cause,
          $trace: stackTrace,
          $suppressed: suppressedExceptions && [...(suppressedExceptions as List<Throwable>)],
        });
      },
    }),
    valueForm("java.lang.StackTraceElement", 6992337162326171013n, `format:B lineNumber:I ${texts}`, {
      valuesOf: (frame: StackTraceElement) => ({
        format: 0,
        lineNumber: frame.getLineNumber(),
        classLoaderName: frame.getClassLoaderName(),
        declaringClass: frame.getClassName(),
        fileName: frame.getFileName(),
        methodName: frame.getMethodName(),
        moduleName: frame.getModuleName(),
        moduleVersion: frame.getModuleVersion(),
      }),
      resolve: (frame) =>
        new StackTraceElement(
          frame.classLoaderName,
          frame.moduleName,
          frame.moduleVersion,
          frame.declaringClass,
          frame.methodName,
          frame.fileName,
          frame.lineNumber,
        ),
    }),
  ];
}

/** Those of the JDK's other exceptions are left open, so that only javats reads them. */
export const EXCEPTION_UIDS: Readonly<Record<string, long | undefined>> = {
  "java.lang.Exception": -3387516993124229948n,
  "java.lang.RuntimeException": -7034897190745766939n,
  "java.lang.Error": 4980196508277280342n,
  "java.lang.IllegalArgumentException": -5365630128856068164n,
  "java.lang.IllegalStateException": -1848914673093119416n,
  "java.io.IOException": 7818375828146090155n,
  "java.io.ObjectStreamException": 7260898174833392607n,
  "java.io.NotSerializableException": 2906642554793891381n,
};

/** In the order of their type bytes, from 1. */
export const TIME_CLASSES: readonly string[] = ["Duration", "Instant", "LocalDate", "LocalTime", "LocalDateTime"].map(
  (name) => `java.time.${name}`,
);

type TimeValue = Duration | Instant | LocalDate | LocalTime | LocalDateTime;

function timeForm(): ClassForm {
  return jdkForm<TimeValue & { read?: TimeValue }>("java.time.Ser", -7683839454370182990n, "", {
    flags: ClassFlag.externalizable | ClassFlag.blocks,
    write(value, output) {
      output.writeByte(TIME_CLASSES.indexOf(value.getClass().getName()) + 1);
      writeTime(value, output);
    },
    read: (holder, input) => void (holder.read = readTime(input.readByte(), input)),
    resolve: (holder) => holder.read,
  });
}

function writeTime(value: TimeValue, output: DataOutput): void {
  if (value instanceof LocalDateTime) {
    writeTime(value.toLocalDate(), output);
    writeTime(value.toLocalTime(), output);
  } else if (value instanceof LocalDate) {
    output.writeInt(value.getYear());
    output.writeByte(value.getMonthValue());
    output.writeByte(value.getDayOfMonth());
  } else if (value instanceof LocalTime) {
    // Trailing zeros are left out, and the last part is then complemented.
    const parts = [value.getHour(), value.getMinute(), value.getSecond(), value.getNano()];
    while (parts.length > 1 && parts.at(-1) === 0) parts.pop();
    parts.forEach((part, i) =>
      i === 3 ? output.writeInt(part) : output.writeByte(i === parts.length - 1 ? ~part : part),
    );
  } else {
    output.writeLong(value instanceof Instant ? value.getEpochSecond() : value.getSeconds());
    output.writeInt(value.getNano());
  }
}

function readTime(type: int, input: DataInput): TimeValue {
  const date = (): LocalDate => LocalDate.of(input.readInt(), input.readByte(), input.readByte());
  const time = (): LocalTime => {
    const parts = [0, 0, 0, 0];
    for (let i = 0, part = 0; i < parts.length && part >= 0; i++) {
      part = i === 3 ? input.readInt() : input.readByte();
      parts[i] = part < 0 ? ~part : part;
    }
    return LocalTime.of(parts[0], parts[1], parts[2], parts[3]);
  };
  if (type === 1) return Duration.ofSeconds(input.readLong(), BigInt(input.readInt()));
  if (type === 2) return Instant.ofEpochSecond(input.readLong(), BigInt(input.readInt()));
  if (type === 3) return date();
  if (type === 4) return time();
  return type === 5
    ? LocalDateTime.of(date(), time())
    : untranslated("javats cannot deserialize this class of java.time.");
}
