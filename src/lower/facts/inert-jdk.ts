/**
 * The JDK calls that give the same result whenever they run: with these arguments they cannot fail, run no code of the
 * program, and read nothing that changes. So none uses the default locale, or an array or collection that others hold.
 */
import type { Constant } from "../../check/symbols.ts";
import type { Call, Expression, New } from "../../check/tree.ts";
import { erasedName } from "../tree/build.ts";
import { isStatic } from "../tree/queries.ts";
import { isPlainDatePattern, isPlainRegex } from "./plain-patterns.ts";

/** What is known of arguments, all of which are inert themselves. */
export interface Arguments {
  /** The argument that a parameter stands for, and any other expression as it is. */
  resolve(e: Expression): Expression;
  isPresent(e: Expression): boolean;
}

type Condition = (args: readonly Expression[], known: Arguments) => boolean;

const LARGEST_EAGER_SIZE = 1 << 16;

export function isSmallSize({ constant }: Expression): boolean {
  const isWhole = typeof constant === "number" || typeof constant === "bigint";
  return isWhole && constant >= 0 && constant <= LARGEST_EAGER_SIZE;
}

/** What tells a key from others, if its `hashCode` and `equals` are the JDK's and cannot change. */
function keyOf(e: Expression, known: Arguments): Constant | object | undefined {
  const key = known.resolve(e);
  if (key.kind === "convert" && key.conversion === "box") return key.operand.constant;
  return key.kind === "field" && key.symbol.isEnumConstant ? key.symbol : key.constant;
}

export const isPlainKey = (e: Expression, known: Arguments): boolean => keyOf(e, known) !== undefined;

const areDistinctKeys: Condition = (keys, known) =>
  keys.every((key) => isPlainKey(key, known)) && new Set(keys.map((key) => keyOf(key, known))).size === keys.length;

const always: Condition = () => true;
const arePresent: Condition = (args, known) => args.every(known.isPresent);
const isText =
  (test: (text: string) => boolean): Condition =>
  ([first, ...rest], known) =>
    typeof first.constant === "string" && test(first.constant) && arePresent(rest, known);

/** The arguments of a call of one of these JDK methods. */
function argumentsOf(e: Expression, methods: RegExp, known: Arguments): readonly Expression[] | undefined {
  return e.kind === "call" && methods.test(signatureOf(e)) ? spread(e, known) : undefined;
}

const PRIMITIVES = String.raw`\(((boolean|byte|short|char|int|long|float|double),?)*\)`;
const COLLECTIONS = "ArrayList|ArrayDeque|(Linked)?Hash(Set|Map)|ConcurrentHashMap";

/** Each pattern matches the start of a signature such as `BigDecimal.new(String)`. */
const RULES = (
  [
    [`(Strict)?Math.(sqrt|cbrt|pow|exp|log|log10|sin|cos|tan|abs|min|max|floor|ceil|round)${PRIMITIVES}`, always],
    [`(String|Boolean|Byte|Short|Character|Integer|Long|Float|Double|BigInteger).valueOf${PRIMITIVES}`, always],
    [String.raw`BigDecimal.(valueOf|new)\((int|long|long,int)\)`, always],
    [`(Random|Atomic(Boolean|Integer|Long)).new${PRIMITIVES}`, always],
    [String.raw`(ConcurrentHashMap|CopyOnWriteArrayList|AtomicReference|ThreadLocal).new\(\)`, always],
    [String.raw`Collections.(empty|singleton)\w*\(|Optional.empty|(Function|UnaryOperator).identity`, always],
    ["Comparator.(naturalOrder|reverseOrder|nullsFirst|nullsLast)", always],
    [String.raw`Arrays.asList|String.(toCharArray|length)\(|Charset.name\(`, always],
    [
      String.raw`Comparator.(comparing|thenComparing|reversed)|ThreadLocal.withInitial|List.of\(|Map.entry\(`,
      arePresent,
    ],
    ["Collections.unmodifiable", ([e]) => (e.kind === "call" || e.kind === "new") && e.method.owner.origin === "jdk"],
    [String.raw`Set.of\(`, areDistinctKeys],
    [
      String.raw`Map.of\(`,
      (args, known) =>
        arePresent(args, known) &&
        areDistinctKeys(
          args.filter((_, i) => i % 2 === 0),
          known,
        ),
    ],
    [
      String.raw`Map.ofEntries\(`,
      (entries, known) => {
        const keys = entries.map((e) => argumentsOf(e, /^Map\.entry\(/, known)?.[0]).filter((key) => key !== undefined);
        return keys.length === entries.length && areDistinctKeys(keys, known);
      },
    ],
    [String.raw`(${COLLECTIONS}|BitSet|StringBuilder).new\(int\)`, ([size]) => isSmallSize(size)],
    [
      String.raw`(${COLLECTIONS}).new\(Collection\)`,
      ([e], known) =>
        argumentsOf(e, /^(Arrays\.asList|List\.of)\(/, known)?.every((key) => isPlainKey(key, known)) ?? false,
    ],
    [String.raw`Duration.of(Days|Hours|Minutes|Seconds|Millis|Nanos)\(long\)`, ([amount]) => isSmallSize(amount)],
    [String.raw`BigDecimal.new\(String\)`, isText((text) => /^-?\d+(\.\d+)?$/.test(text))],
    [String.raw`BigInteger.new\(String\)`, isText((text) => /^-?\d+$/.test(text))],
    [String.raw`Pattern.compile\(String\)`, isText(isPlainRegex)],
    [String.raw`DateTimeFormatter.ofPattern\(String,Locale\)`, isText(isPlainDatePattern)],
  ] satisfies [string, Condition][]
).map(([pattern, condition]): [RegExp, Condition] => [new RegExp(`^(${pattern})`), condition]);

function signatureOf({ method }: Call | New): string {
  const parameters = method.parameterTypes.map((type) => erasedName(type).replace(/.*\./, ""));
  const name = method.name === "<init>" ? "new" : method.name;
  return method.owner.origin === "jdk" ? `${method.owner.name}.${name}(${parameters.join()})` : "";
}

/** The arguments with the variable ones in line, unless those come in an array that exists already. */
function spread({ method, args }: Call | New, known: Arguments): readonly Expression[] | undefined {
  const resolved = args.map(known.resolve);
  if (!method.isVarargs) return resolved;
  const last = resolved.pop()!;
  return last.kind === "newArray" && last.elements ? [...resolved, ...last.elements] : undefined;
}

/** The result of such a call is never null. */
export function isInertJdkCall(e: Call | New, known: Arguments): boolean {
  if (e.kind === "call" && e.target) {
    // Only what the JDK made is sure to have the JDK's method.
    const target = known.resolve(e.target);
    const isMadeByJdk =
      target.constant !== undefined ||
      (target.kind === "call" && target.method.owner.origin === "jdk") ||
      (target.kind === "field" && target.symbol.owner.origin === "jdk");
    if (isStatic(e.method) || !isMadeByJdk) return false;
  }
  const signature = signatureOf(e);
  const args = spread(e, known);
  return args !== undefined && RULES.some(([pattern, holds]) => pattern.test(signature) && holds(args, known));
}
