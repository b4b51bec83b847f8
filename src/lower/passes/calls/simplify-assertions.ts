/**
 * JUnit's overloads share one name in `javats/testing`, which boxes a bare primitive itself (testing/support/values.ts).
 * So a box is written only where that would give another type, which the failure's message or `equals` could show.
 *   before:  assertEquals(Integer.valueOf(3), box)   assertEquals(2.0, area)                 assertThrows(Oops.class, f)
 *   after:   assertEquals(3, box)                    assertEquals(Double.valueOf(2), area)   assertThrows(Oops, f)
 * Needs: boxing lowered, types fitted.
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, type JavaType } from "../../../check/types.ts";
import { isTestLibrary } from "../../../jdk/test-libraries.ts";
import { codePass, type Scope } from "../../pass.ts";
import { call, jdkMethod, literal } from "../../tree/build.ts";
import { where } from "../../tree/outline.ts";
import { isString } from "../../tree/queries.ts";
import { typeValue } from "../../tree/synthetic.ts";
import { isExpression } from "../../tree/walk.ts";
import { jdkNameOf } from "../ranges/jdk-ranges.ts";
import { contentOf } from "../values/drop-idle-boxes.ts";

const ASSERTION = /^(?:org\.junit\.jupiter\.api\.Assertions|org\.junit\.Assert|junit\.framework\.Assert)\.(\w+)$/;
const ARGUMENTS = /^org\.junit\.jupiter\.params\.provider\.Arguments\.(?:of|arguments|argumentSet)$/;
/** Hamcrest's and AssertJ's methods that box in the same way. */
const MATCHING =
  /^org\.(?:hamcrest\.[\w.]+\.(?:assertThat|is|not|equalTo|(?:greater|less)Than\w*|has(?:Items?|ItemInArray|Entry|Key|Value)|(?:contains|arrayContaining)(?:In\w+Order)?)|assertj\.core\.api\.Abstract(?:Iterable|ObjectArray)Assert\.(?:contains(?:Only|Exactly|ExactlyInAnyOrder|AnyOf|Sequence)?|doesNotContain))$/;

export const simplifyAssertions = codePass(
  "simplifyAssertions",
  { acts: where(["call"], ({ method: { owner } }) => owner.origin === "jdk" && isTestLibrary(owner.packageName)) },
  (scope) => ({
    expression: (e) => simplify(e, scope),
    statement: (s) => (s.kind === "expression" ? { ...s, expression: withoutUnusedBox(s.expression) } : s),
  }),
);

/** `assertDoesNotThrow(() -> count())` boxes a result that a statement discards. */
function withoutUnusedBox(e: java.Expression): java.Expression {
  if (e.kind !== "call" || jdkNameOf(e) !== "org.junit.jupiter.api.Assertions.assertDoesNotThrow") return e;
  const [block] = e.args;
  if (block.kind !== "lambda" || !isExpression(block.body)) return e;
  const body = contentOf(block.body);
  return body ? { ...e, args: e.args.with(0, { ...block, body }), writtenTypeArguments: undefined } : e;
}

function simplify(e: java.Expression, scope: Scope): java.Expression {
  if (e.kind !== "call" || e.method.owner.origin !== "jdk") return e;
  const qualifiedName = jdkNameOf(e);
  if (ARGUMENTS.test(qualifiedName)) return { ...e, args: e.args.map(withBareElements) };
  if (MATCHING.test(qualifiedName)) return { ...e, args: e.args.map((each) => bare(withBareElements(each))) };
  switch (ASSERTION.exec(qualifiedName)?.[1]) {
    case "assertEquals":
    case "assertNotEquals":
      return withPlainOperands(e, scope);
    case "assertThrows":
    case "assertThrowsExactly":
    case "assertInstanceOf":
      return {
        ...e,
        args: e.args.map((each, i) => (isClass(e.method.parameterTypes[i]) ? bareClass(each, scope) : each)),
      };
    default:
      return e;
  }
}

const isClass = (type: JavaType): boolean => type.kind === "class" && type.symbol.binaryName === "java.lang.Class";

function bareClass(e: java.Expression, { view }: Scope): java.Expression {
  if (e.kind !== "classLiteral" || e.of.kind !== "class" || isString(e.of)) return e;
  return view.argumentsOf(e.of).length === 0 ? typeValue(e.of, e.span) : e;
}

const withBareElements = (e: java.Expression): java.Expression =>
  e.kind === "newArray" && e.isVarargs ? { ...e, elements: e.elements!.map(bare) } : e;

/** Whether the value alone tells which box it needs. */
function tellsItsBox({ type, constant }: java.Expression): boolean {
  if (type === DOUBLE) return typeof constant === "number" && !Object.is(constant | 0, constant);
  return type === INT || type === LONG || type === BOOLEAN;
}

function bare(e: java.Expression): java.Expression {
  if (
    e.kind === "field" &&
    e.symbol.owner.binaryName === "java.lang.Boolean" &&
    /^(?:TRUE|FALSE)$/.test(e.symbol.name)
  ) {
    return e.target ? e : literal(e.symbol.name === "TRUE", BOOLEAN, e.span);
  }
  const content = contentOf(e);
  return content && tellsItsBox(content) ? content : e;
}

function withPlainOperands(e: java.Call, { types }: Scope): java.Call {
  const { parameterTypes, owner } = e.method;
  const hasMessageFirst = owner.name === "Assert" && parameterTypes.length > 2 && isString(parameterTypes[0]);
  const first = hasMessageFirst ? 1 : 0;
  const [expected, actual] = e.args.slice(first);
  const hasDelta = parameterTypes.at(first + 2)?.kind === "primitive";
  const boxed = (value: java.Expression): java.Expression => {
    const { type, span } = value;
    if (type.kind !== "primitive" || tellsItsBox(value)) return value;
    return call(undefined, jdkMethod(types.boxed(type).symbol, "valueOf", type.name), [value], span);
  };

  function operands(): readonly java.Expression[] {
    if (expected.type.kind === "primitive" && actual.type.kind === "primitive") {
      const type = parameterTypes[first];
      if (type === LONG) return asInts([expected, actual]);
      // JUnit 4 refuses two doubles without a delta, under a name of its own.
      const showsType = type === CHAR || type === FLOAT || (type === DOUBLE && !hasDelta && owner.name !== "Assert");
      return [showsType ? boxed(expected) : expected, actual];
    }
    // A bare number in second place takes the type of the first.
    const content = contentOf(actual);
    const contentOfExpected = contentOf(expected);
    if (content && content.type === contentOfExpected?.type && content.type !== BYTE && content.type !== SHORT) {
      return [bare(expected), content];
    }
    const keepsBox =
      content && (content.type === INT || content.type === DOUBLE) && !isBoxOf(content.type, expected.type);
    return [bare(boxed(expected)), keepsBox ? actual : bare(boxed(actual))];
  }

  function isBoxOf(primitive: JavaType, type: JavaType): boolean {
    return primitive.kind === "primitive" && type.kind === "class" && type.symbol === types.boxed(primitive).symbol;
  }

  return { ...e, args: e.args.toSpliced(first, 2, ...operands()) };
}

/** Two `long`s that were both widened compare and print as they did before. */
function asInts(operands: readonly java.Expression[]): readonly java.Expression[] {
  const narrow = operands.flatMap((e): java.Expression[] => {
    if (e.kind === "convert") return [INT, SHORT, BYTE].some((type) => type === e.operand.type) ? [e.operand] : [];
    const fits = e.kind === "literal" && typeof e.constant === "bigint" && BigInt.asIntN(32, e.constant) === e.constant;
    return fits ? [literal(Number(e.constant), INT, e.span)] : [];
  });
  return narrow.length === operands.length ? narrow : operands;
}
