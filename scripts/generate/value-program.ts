/** Programs of arithmetic, conversions and control flow. */
import { call, concatenation, valueFor } from "./expressions.ts";
import type { Draft } from "./program.ts";
import type { Random } from "./random.ts";
import { type Method, type Scope, type Variable, block, emptyScope, withVariables } from "./scope.ts";
import { declareLocal, guarded, statement, statements } from "./statements.ts";
import { anyType, constantOf, nameOf } from "./types.ts";

export function valueProgram(random: Random): Draft {
  const members: string[] = ["static final Main ONE = new Main();", "static Main one() { trace('1'); return ONE; }"];
  const fields = random.repeat(4, 6, (): Variable => {
    const [name, type] = [random.name("f"), anyType(random)];
    const modifiers = random.pick(["static ", "static ", "static final ", ""]);
    members.push(`${modifiers}${nameOf(type)} ${name} = ${constantOf(random, type.primitive)};`);
    const qualifier = modifiers ? random.pick(["", "", "", "Main.", "one()."]) : random.pick(["ONE.", "one()."]);
    return { text: qualifier + name, type, isFinal: modifiers.includes("final") };
  });
  const shared = declareArray(random);
  members.push(`static ${shared.text}`);
  let scope: Scope = { ...emptyScope(random), variables: fields, arrays: [shared.variable] };

  const { text, method } = declareMethod(scope);
  members.push(text);
  scope = { ...scope, methods: [method] };

  const own = declareArray(random);
  const main = [own.text];
  scope = { ...scope, arrays: [shared.variable, { ...own.variable, isChangingLocal: !own.variable.isFinal }] };
  const locals = random.repeat(3, 5, () => declareLocal(emptyScope(random), 0));
  main.push(locals.map((local) => local.text).join(" "));
  scope = withVariables(scope, ...locals.map(({ variable }) => variable));
  main.push(
    ...random.repeat(3, 4, () => guarded(`print(${concatenation(scope, 3)});`)),
    ...random.repeat(2, 3, () => guarded(statement(scope, 2))),
    guarded(`print("" + ${call(scope, method, 0).text});`),
    `print("" + ${scope.variables.map((variable) => variable.text).join(' + " " + ')});`,
    ...scope.arrays.map((array) => `print(java.util.Arrays.toString(${array.text}));`),
  );
  return { members, main, types: [] };
}

function declareArray(random: Random): { text: string; variable: Variable } {
  const variable = { text: random.name("a"), type: anyType(random), isFinal: random.percent(50) };
  const elements = random.repeat(3, 4, () => constantOf(random, variable.type.primitive)).join(", ");
  return {
    text: `${variable.isFinal ? "final " : ""}${nameOf(variable.type)}[] ${variable.text} = { ${elements} };`,
    variable,
  };
}

function declareMethod(outer: Scope): { text: string; method: Method } {
  const { random } = outer;
  const parameters = random.repeat(1, 3, () => ({
    text: random.name("p"),
    type: anyType(random),
    isChangingLocal: true,
  }));
  const method = { text: random.name("m"), parameters: parameters.map(({ type }) => type), result: anyType(random) };
  const scope: Scope = { ...withVariables(outer, ...parameters), exit: { keyword: "return", type: method.result } };
  const list = parameters.map(({ text, type }) => `${nameOf(type)} ${text}`).join(", ");
  const body = [...statements(scope, 1, 2), `return ${valueFor(scope, method.result, 2)};`];
  return { text: block(`static ${nameOf(method.result)} ${method.text}(${list})`, body), method };
}
