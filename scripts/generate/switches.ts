/** Switch statements and expressions: with arrows and colons, on numbers, strings, enums and patterns. */
import { type Code, UNARY, atLeast, binary, cast, primary } from "./code.ts";
import { boxed, condition, expression, upTo } from "./expressions.ts";
import { type Scope, block, insideLambda, withJumps, withVariables } from "./scope.ts";
import { abrupt, statements } from "./statements.ts";
import { PRIMITIVES, type Primitive, nameOf } from "./types.ts";

interface Cases {
  readonly head: string;
  readonly labels: readonly { readonly text: string; readonly scope: Scope }[];
  /** Control may not fall into a pattern. */
  readonly hasPatterns?: boolean;
}

function cases(scope: Scope): Cases {
  const { random } = scope;
  const small = (): Code => binary(upTo(scope, "int", 1), random.pick(["&", "%"]), primary("3"), "int");
  const constants = (selector: string, values: readonly string[]): Cases => {
    const [first, second, ...rest] = random.shuffled(values);
    const groups = [`${first}, ${second}`, ...rest.slice(random.below(2))].map((group) => `case ${group}`);
    return {
      head: `switch (${selector})`,
      labels: random.shuffled([...groups, "default"]).map((text) => ({ text, scope })),
    };
  };
  return random.choose<Cases>(
    [4, () => constants(small().text, ["0", "1", "1 + 1", "-1"])],
    [1, () => constants(expression(scope, "byte", 1).text, ["0", "-1", "127", "-128"])],
    [1, () => constants(expression(scope, "char", 1).text, ["'a'", "0", "'\\uffff'", "65"])],
    [1, () => constants(binary(primary('"k"'), "+", small()).text, ['"k0"', '"k" + 1', '"k2"', '"k-1"'])],
    [2, () => constants(`Suit.values()[${atLeast(UNARY, upTo(scope, "int", 1))} & 3]`, ["CLUB", "HEART", "SPADE"])],
    [2, () => patterns(scope)],
  );
}

function patterns(scope: Scope): Cases {
  const { random } = scope;
  const labels = ["int" as const, ...random.subset(PRIMITIVES, 20).filter((type) => type !== "int")].map(
    (primitive) => {
      const binding = { text: random.name("b"), type: { primitive, isBoxed: true }, isFinal: true };
      const inside = withVariables(scope, binding);
      // A guard may not be a constant, assign a variable, or use a local that changes.
      const readable = insideLambda(inside);
      const guardScope = { ...readable, variables: readable.variables.map((v) => ({ ...v, isFinal: true })) };
      const guard = random.percent(40) ? ` when trace((boolean) (${condition(guardScope)}))` : "";
      return { text: `case ${nameOf(binding.type)} ${binding.text}${guard}`, scope: inside };
    },
  );
  const last = { text: random.pick(["default", "case null, default", "case Object _"]), scope };
  return { head: `switch (${boxed(scope, 0)})`, labels: [...labels, last], hasPatterns: true };
}

export function switchStatement(outer: Scope, depth: number): string {
  const { random } = outer;
  const { head, labels, hasPatterns } = cases(withJumps(outer, "break;"));
  const hasArrows = random.percent(40);
  const groups = labels.map(({ text, scope }, index) => {
    const body = statements(scope, depth, 1);
    if (hasArrows) return block(`${text} ->`, body);
    // The last group completes, so that what follows the switch is reachable.
    if (index === labels.length - 1) return block(`${text}:`, body);
    const end = random.choose<string[]>(
      [4, () => ["break;"]],
      [1, () => [abrupt(scope, 0)]],
      [!hasPatterns && 3, () => []],
    );
    return block(`${text}:`, [...body, ...end]);
  });
  return block(head, groups);
}

export function switchExpression(outer: Scope, primitive: Primitive, depth: number): Code {
  const { random } = outer;
  const type = { primitive };
  const { head, labels, hasPatterns } = cases({ ...outer, jumps: [], exit: { keyword: "yield", type } });
  const hasArrows = random.percent(70);
  const groups = labels.map(({ text, scope }, index) => {
    const value = (index === 0 ? expression : upTo)(scope, primitive, depth).text;
    const before = random.percent(25) ? statements(scope, Math.min(depth, 1), 1) : [];
    if (hasArrows && before.length === 0) return `${text} -> ${value};`;
    const fallsThrough = !hasArrows && !hasPatterns && index > 0 && index < labels.length - 1 && random.percent(40);
    return block(hasArrows ? `${text} ->` : `${text}:`, fallsThrough ? before : [...before, `yield ${value};`]);
  });
  const code = { text: block(head, groups), precedence: UNARY };
  return random.percent(50) ? code : cast(primitive, code, primitive);
}
