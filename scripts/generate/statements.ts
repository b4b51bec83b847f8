/** Statements. All but those from `abrupt` can complete normally, so nothing is unreachable (JLS §14.22). */
import { boxed, concatenation, condition, update, valueFor } from "./expressions.ts";
import { loop } from "./loops.ts";
import { type Scope, type Variable, block, withJumps, withVariables } from "./scope.ts";
import { switchStatement } from "./switches.ts";
import { anyPrimitive, anyType, nameOf } from "./types.ts";

export function statements(outer: Scope, depth: number, most: number): string[] {
  const { random } = outer;
  const locals = random.percent(20) ? [declareLocal(outer, 2)] : [];
  const scope = withVariables(outer, ...locals.map(({ variable }) => variable));
  return [...locals.map(({ text }) => text), ...random.repeat(1, most, () => statement(scope, depth))];
}

export function declareLocal(scope: Scope, depth: number): { text: string; variable: Variable } {
  const { random } = scope;
  const isFinal = random.percent(30);
  const variable = { text: random.name("v"), type: anyType(random), isFinal, isChangingLocal: !isFinal };
  const modifier = isFinal && random.percent(60) ? "final " : "";
  return {
    text: `${modifier}${nameOf(variable.type)} ${variable.text} = ${valueFor(scope, variable.type, depth)};`,
    variable,
  };
}

export function statement(scope: Scope, depth: number): string {
  const { random } = scope;
  const nests = Number(depth > 0);
  const body = (inside = scope): string[] => statements(inside, depth - 1, 2);
  const print = (): string => `print(${concatenation(scope, 2)});`;
  return random.choose<string>(
    [5, print],
    [6, () => update(scope, anyPrimitive(random), 2)?.text.concat(";") ?? print()],
    [1, () => `describe(${boxed(scope, 1)});`],
    [1, () => appending(scope)],
    [
      (scope.jumps.length > 0 || scope.exit !== undefined) && 3,
      () => `if (${condition(scope)}) ${abrupt(scope, depth)}`,
    ],
    [
      nests * 3,
      () => `${block(`if (${condition(scope, 2)})`, body())}${random.percent(50) ? block(" else", body()) : ""}`,
    ],
    [nests * 9, () => loop(scope, depth - 1)],
    [nests * 3, () => switchStatement(scope, depth - 1)],
    [nests * 5, () => tryStatement(scope, depth - 1, body())],
    [nests, () => labelled(scope, body)],
  );
}

function labelled(scope: Scope, body: (inside: Scope) => string[]): string {
  const label = scope.random.name("block");
  return block(`${label}:`, body(withJumps(scope, `break ${label};`)));
}

function appending(scope: Scope): string {
  const { random } = scope;
  const name = random.name("s");
  const [declaration, place] = random.pick([
    [`String ${name} = "s";`, name],
    [`String ${name} = null;`, name],
    [`Object ${name} = "o";`, name],
    [`String[] ${name} = { "a", null };`, `${name}[trace(${random.below(2)})]`],
  ]);
  const value = declaration.startsWith("Object") ? concatenation(scope, 1) : valueFor(scope, anyType(random), 1);
  return `${declaration} ${place} += ${value}; print("" + ${place});`;
}

/** A statement that cannot complete normally. */
export function abrupt(scope: Scope, depth: number): string {
  const { random, jumps, exit } = scope;
  return random.choose<string>(
    [jumps.length > 0 && 8, () => random.pick(jumps)],
    [exit !== undefined && 5, () => `${exit!.keyword} ${valueFor(scope, exit!.type, 1)};`],
    [1, () => `throw new IllegalStateException("${random.name("thrown")}");`],
    [depth > 0 && 4, () => block("try", [abrupt(scope, depth - 1)]) + block(" finally", statements(scope, 0, 2))],
    [depth > 0 && 1, () => block("try", [abrupt(scope, depth - 1)]) + block(" finally", [abrupt(scope, 0)])],
  );
}

const CAUGHT = [
  "ArithmeticException",
  "IllegalStateException | NullPointerException",
  "IndexOutOfBoundsException",
  "RuntimeException",
];

function tryStatement(scope: Scope, depth: number, body: readonly string[]): string {
  const { random } = scope;
  const resource = (): string =>
    `Resource ${random.name("r")} = new Resource(${random.below(9)}, ${condition(scope, 0)})`;
  const head = random.percent(20) ? `try (${random.repeat(1, 2, resource).join("; ")})` : "try";
  const catches = random.subset(CAUGHT, 35).map((types) => {
    const name = random.name("x");
    return block(` catch (${types} ${name})`, [
      `caught(${name});`,
      ...(random.percent(40) ? statements(scope, 0, 1) : []),
    ]);
  });
  const hasFinally = catches.length === 0 || random.percent(50);
  const risk = random.percent(50) ? [`if (${condition(scope)}) ${abrupt(scope, 0)}`] : [];
  return (
    block(head, [...body, ...risk]) +
    catches.join("") +
    (hasFinally ? block(" finally", statements(scope, depth, 2)) : "")
  );
}

/** Lets the program go on after whatever the statement throws. */
export const guarded = (text: string): string =>
  text.includes("\n")
    ? `${block("try", [text])} catch (Throwable thrown) { caught(thrown); }`
    : `try { ${text} } catch (Throwable thrown) { caught(thrown); }`;
