/** Well-typed expressions of every primitive type. Static methods of `Log` make the order of evaluation visible. */
import { ASSIGNMENT, PRIMARY, UNARY, type Code } from "./code.ts";
import { atLeast, binary, cast, conditional, isUnboxed, primary, unary } from "./code.ts";
import { type Method, type Scope, type Variable, insideClass, insideLambda, withVariables } from "./scope.ts";
import { switchExpression } from "./switches.ts";
import { BOXES, INT_LIKE, INTEGRAL, NUMERIC, type Primitive, type ValueType } from "./types.ts";
import { anyPrimitive, constantOf, isAmong, nameOf, widens } from "./types.ts";

/** Of this type or its box. For `int` it may also be narrower. */
export function expression(scope: Scope, type: Primitive, depth: number): Code {
  if (depth <= 0) return leaf(scope, type);
  const { random } = scope;
  const inner = depth - 1;
  const callable = scope.methods.filter(({ result }) => result.primitive === type);
  const isPromoted = !isAmong(type, ["byte", "short", "char", "boolean"]);
  return random.choose<Code>(
    [6, () => leaf(scope, type)],
    [isPromoted && 40, () => arithmetic(scope, type, inner)],
    [type === "int" && 8, () => bounded(scope, inner)],
    [type === "boolean" && 50, () => test(scope, inner)],
    [type !== "boolean" && 12, () => conversion(scope, type, inner)],
    [7, () => choice(scope, type, inner)],
    [10, () => update(scope, type, inner) ?? leaf(scope, type)],
    [5, () => primary(`trace(${cast(type, expression(scope, type, inner), type).text})`, { primitive: type })],
    [4, () => element(scope, type, inner) ?? leaf(scope, type)],
    [callable.length > 0 && 10, () => call(scope, random.pick(callable), inner)],
    [2, () => switchExpression(scope, type, inner)],
    [2, () => deferred(scope, type, inner)],
  );
}

/** For a context of assignment or invocation. */
export function valueFor(scope: Scope, type: ValueType, depth: number): string {
  const { primitive, isBoxed } = type;
  if (!isBoxed) return upTo(scope, primitive, depth).text;
  if (scope.random.percent(4)) return "null";
  const value = expression(scope, primitive, depth);
  return (value.type?.primitive === primitive ? value : cast(primitive, value, primitive)).text;
}

/** Of this type, or of one that widens to it. */
export function upTo(scope: Scope, type: Primitive, depth: number): Code {
  const narrower = NUMERIC.filter((from) => widens(from, type));
  return expression(scope, narrower.length > 0 && scope.random.percent(40) ? scope.random.pick(narrower) : type, depth);
}

export const condition = (scope: Scope, depth = 1): string => expression(scope, "boolean", depth).text;

/** A concatenation, which may start with a sum of numbers. */
export function concatenation(scope: Scope, depth: number): string {
  const { random } = scope;
  const part = (): Code => expression(scope, anyPrimitive(random), depth);
  const start = random.percent(10) ? [upTo(scope, "double", 0), upTo(scope, "int", 0)] : random.repeat(0, 1, part);
  return [...start, primary('" "'), part()].reduce((sum, next) => binary(sum, "+", next)).text;
}

function leaf(scope: Scope, type: Primitive): Code {
  const variable = recent(
    scope,
    scope.variables.filter((v) => v.type.primitive === type),
  );
  return variable && scope.random.percent(70)
    ? primary(variable.text, variable.type)
    : primary(constantOf(scope.random, type), { primitive: type });
}

/** Favours the innermost variables, which are the loops' counters. */
function recent({ random }: Scope, variables: readonly Variable[]): Variable | undefined {
  return random.percent(35) ? variables.at(-1) : random.pick(variables);
}

function arithmetic(scope: Scope, type: Primitive, depth: number): Code {
  const { random } = scope;
  const isIntegral = isAmong(type, INTEGRAL);
  const first = type === "int" ? upTo(scope, type, depth) : expression(scope, type, depth);
  const second = (of: Primitive): Code => upTo(scope, of, random.below(depth + 1));
  const operators = ["+", "+", "-", "-", "*", "*", "/", "%", ...(isIntegral ? ["&", "|", "^"] : [])];
  return random.choose<Code>(
    [5, () => binary(first, random.pick(operators), second(type), type)],
    [4, () => binary(second(type), random.pick(operators), first, type)],
    [
      isIntegral && 3,
      () => binary(first, random.pick(["<<", ">>", ">>>"]), second(random.pick(["int", "long"])), type),
    ],
    [2, () => unary(random.pick(["-", "-", "+", ...(isIntegral ? ["~"] : [])]), first, type)],
  );
}

/** An `int` whose range a compiler can work out, and so may take for safe. */
export function bounded(scope: Scope, depth: number): Code {
  const { random } = scope;
  const constant = (): Code => primary(constantOf(random, "int"));
  const length = (): Code => primary(`${random.pick(scope.arrays).text}.length`, { primitive: "int" });
  const operand = (): Code =>
    random.choose<Code>(
      [depth > 0 && 5, () => bounded(scope, depth - 1)],
      [4, () => leaf(scope, "int")],
      [2, () => leaf(scope, random.pick(INT_LIKE))],
      [scope.arrays.length > 0 && 1, length],
    );
  const operator = random.pick(["&", "%", "/", ">>", ">>>", "+", "-", "*"]);
  return binary(operand(), operator, random.percent(60) ? constant() : operand(), "int");
}

function conversion(scope: Scope, type: Primitive, depth: number): Code {
  const from = scope.random.pick([...NUMERIC, "int", "int"] as const);
  return cast(type, expression(scope, from, depth), from);
}

function test(scope: Scope, depth: number): Code {
  const { random } = scope;
  const operand = (): Code => expression(scope, "boolean", depth);
  const boxes = scope.variables.filter(({ type }) => type.isBoxed);
  return random.choose<Code>(
    [10, () => comparison(scope, random.pick([...NUMERIC, "int", "int", "int"] as const), depth)],
    [5, () => binary(operand(), random.pick(["&&", "||", "&&", "||", "&", "|", "^"]), operand(), "boolean")],
    [1, () => binary(operand(), random.pick(["==", "!="]), unary("!", operand(), "boolean"), "boolean")],
    [1, () => unary("!", operand(), "boolean")],
    [boxes.length > 0 && 1, () => identity(scope, random.pick(boxes), boxes)],
    [1, () => typeTest(scope, depth)],
  );
}

function comparison(scope: Scope, type: Primitive, depth: number): Code {
  const [left, right] = [expression(scope, type, depth), upTo(scope, type, depth)];
  const operator = scope.random.pick(["<", "<=", ">", ">=", "==", "!="]);
  const comparesBoxes = /^[=!]=/.test(operator) && !isUnboxed(left) && !isUnboxed(right);
  return binary(comparesBoxes ? cast(type, left, type) : left, operator, right, "boolean");
}

function identity({ random }: Scope, box: Variable, boxes: readonly Variable[]): Code {
  const { primitive } = box.type;
  const others = boxes.filter(({ type }) => type.primitive === primitive).map(({ text }) => text);
  const other = random.pick([...others, "null", `${BOXES[primitive]}.valueOf(${box.text})`]);
  return binary(primary(box.text), random.pick(["==", "!="]), primary(other), "boolean");
}

/** A value as an `Object`, whose class shows the static type that it had. */
export function boxed(scope: Scope, depth: number): string {
  const { random } = scope;
  const operand = (): Code => expression(scope, anyPrimitive(random), depth);
  const value = random.percent(60) ? conditional(test(scope, 0), operand(), operand()) : operand();
  return `(Object) ${atLeast(PRIMARY, value)}`;
}

function typeTest(scope: Scope, depth: number): Code {
  const type = { primitive: anyPrimitive(scope.random), isBoxed: true };
  const binding = { text: scope.random.name("b"), type, isFinal: true };
  const match = primary(`(${boxed(scope, 0)} instanceof ${nameOf(type)} ${binding.text})`);
  return binary(
    match,
    "&&",
    comparison(withVariables(scope, binding), type.primitive === "boolean" ? "int" : type.primitive, depth),
    "boolean",
  );
}

function choice(scope: Scope, type: Primitive, depth: number): Code {
  const other = upTo(scope, type, depth);
  const [first, second] = scope.random.shuffled([expression(scope, type, depth), other]);
  return conditional(expression(scope, "boolean", depth), first, second);
}

function element(scope: Scope, type: Primitive, depth: number): Code | undefined {
  const { random } = scope;
  const array = recent(
    scope,
    scope.arrays.filter((a) => a.type.primitive === type),
  );
  if (!array) return undefined;
  const index = random.choose<Code>(
    [4, () => primary(String(random.below(3)))],
    [6, () => binary(upTo(scope, "int", depth), "&", primary(random.pick(["1", "2"])))],
    [1, () => upTo(scope, "int", depth)],
  );
  return primary(`${array.text}[${index.text}]`, array.type);
}

/** An assignment, compound assignment or increment, if anything of this type can be assigned. */
export function update(scope: Scope, type: Primitive, depth: number): Code | undefined {
  const { random } = scope;
  const variable = recent(
    scope,
    scope.variables.filter((v) => v.type.primitive === type && !v.isFinal),
  );
  const arrayElement = !variable || random.percent(30) ? element(scope, type, depth) : undefined;
  const place = arrayElement ?? (variable && primary(variable.text, variable.type));
  return place && updateOf(scope, place.text, place.type!, depth);
}

export function updateOf(scope: Scope, place: string, type: ValueType, depth: number): Code {
  const { random } = scope;
  const { primitive, isBoxed } = type;
  const assign = (operator: string, value: string): Code => ({
    text: `${place} ${operator}= ${value}`,
    precedence: ASSIGNMENT,
    type,
  });
  const compound = (operators: readonly string[], widest: Primitive): Code =>
    assign(random.pick(operators), upTo(scope, isBoxed || random.percent(50) ? primitive : widest, depth).text);
  const step = random.pick(["++", "--"]);
  const isNumeric = primitive !== "boolean";
  // The result of a compound assignment is cast to the box, which an `int` cannot be to a narrower one.
  const allowsCompound = !(isBoxed && isAmong(primitive, ["byte", "short", "char"]));
  const allowsBits = allowsCompound && isAmong(primitive, INTEGRAL);
  return random.choose<Code>(
    [3, () => assign("", valueFor(scope, type, depth))],
    [isNumeric && 4, () => ({ text: random.pick([place + step, step + place]), precedence: UNARY, type })],
    [isNumeric && allowsCompound && 5, () => compound(["+", "-", "*", "/", "%"], "double")],
    [allowsBits && 3, () => compound(["&", "|", "^", "<<", ">>", ">>>"], "long")],
    [!isNumeric && 4, () => compound(["&", "|", "^"], "boolean")],
  );
}

export const argumentsFor = (scope: Scope, parameters: readonly ValueType[], depth: number): string =>
  parameters.map((type) => valueFor(scope, type, depth)).join(", ");

export const call = (scope: Scope, { text, parameters, result }: Method, depth: number): Code =>
  primary(`${text}(${argumentsFor(scope, parameters, depth)})`, result);

/** A value that passes through a lambda or an anonymous class, with what they capture. */
function deferred(scope: Scope, primitive: Primitive, depth: number): Code {
  const { random } = scope;
  const type = { primitive, isBoxed: true };
  if (random.percent(60)) {
    const body = valueFor(insideLambda(scope), type, depth);
    return primary(`((java.util.function.Supplier<${nameOf(type)}>) () -> ${body}).get()`, type);
  }
  const inside = insideClass(scope);
  const field = { text: random.name("f"), type: { primitive } };
  const declaration = `${primitive} ${field.text} = ${valueFor(inside, field.type, depth)};`;
  const getter = `${primitive} get() { return ${valueFor(withVariables(inside, field), field.type, depth)}; }`;
  return primary(`new Object() { ${declaration} ${getter} }.get()`, field.type);
}
