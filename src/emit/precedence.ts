/** Where an expression needs parentheses. */
import type { Expression } from "./tree.ts";

export const COMMA = 1;
export const ASSIGNMENT = 2;
const CONDITIONAL = 3;
const LOGICAL_OR = 4;
const RELATIONAL = 10;
export const PREFIX = 15;
const POSTFIX = 16;
export const MEMBER = 17;

type Binary = Extract<Expression, { kind: "binary" }>;

const BINARY_LEVELS: readonly (readonly [number, string])[] = [
  [COMMA, ","],
  [ASSIGNMENT, "= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??="],
  [LOGICAL_OR, "|| ??"],
  [5, "&&"],
  [6, "|"],
  [7, "^"],
  [8, "&"],
  [9, "== != === !=="],
  [RELATIONAL, "< > <= >= instanceof in"],
  [11, "<< >> >>>"],
  [12, "+ -"],
  [13, "* / %"],
  [14, "**"],
];

const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  BINARY_LEVELS.flatMap(([level, operators]) => operators.split(" ").map((operator) => [operator, level] as const)),
);

export function precedenceOf(expression: Expression): number {
  switch (expression.kind) {
    case "binary": {
      const level = BINARY_PRECEDENCE.get(expression.operator);
      if (level === undefined) throw new Error(`Unknown binary operator: ${expression.operator}`);
      return level;
    }
    case "arrow":
    case "spread":
      return ASSIGNMENT;
    // Looser than its real level, since its type would swallow a following `<`, `|` or `&`.
    case "as":
    case "conditional":
      return CONDITIONAL;
    case "prefix":
      return expression.operator === "yield*" ? ASSIGNMENT : PREFIX;
    case "postfix":
      return POSTFIX;
    default:
      return MEMBER;
  }
}

/** The operand with which an expression's text begins, if it begins with one. */
export function firstOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "binary":
      return expression.left;
    case "member":
    case "index":
      return expression.object;
    case "call":
      return expression.callee;
    case "conditional":
      return expression.condition;
    case "postfix":
    case "nonNull":
    case "as":
      return expression.operand;
    default:
      return undefined;
  }
}

export function firstOperandNeedsParentheses(parent: Expression, operand: Expression): boolean {
  const level = precedenceOf(operand);
  switch (parent.kind) {
    case "binary":
      if (parent.operator === "**" || precedenceOf(parent) === ASSIGNMENT) return level < POSTFIX;
      if (parent.operator === "," && opensTypeArguments(operand)) return true;
      return level < precedenceOf(parent) || isConfusing(parent, operand);
    case "conditional":
      return level < LOGICAL_OR;
    case "as":
      return level < PREFIX && operand.kind !== "as";
    default:
      return level < MEMBER || operand.kind === "number";
  }
}

export function rightOperandNeedsParentheses(parent: Binary): boolean {
  const level = precedenceOf(parent);
  const least = level === ASSIGNMENT || parent.operator === "**" ? level : level + 1;
  return precedenceOf(parent.right) < least || isConfusing(parent, parent.right);
}

/** Mixtures that precedence allows, but that the grammar forbids or may read as type arguments: `a < b > (c)`. */
function isConfusing(parent: Binary, operand: Expression): boolean {
  if (operand.kind !== "binary") return false;
  if (parent.operator === "??") return operand.operator === "||" || operand.operator === "&&";
  if (operand.operator === "??") return parent.operator === "||";
  const level = precedenceOf(operand);
  if (parent.operator === "|" || parent.operator === "&") return level > precedenceOf(parent);
  return precedenceOf(parent) === RELATIONAL && (level === RELATIONAL || operand.operator.startsWith(">>"));
}

/** `-(-x)` must not become `--x`. */
export function prefixOperandNeedsParentheses(operator: string, operand: Expression): boolean {
  const repeatsSign = operand.kind === "prefix" && /^[+-]/.test(operator) && operand.operator[0] === operator[0];
  return repeatsSign || precedenceOf(operand) < PREFIX;
}

/** `new f()()` would give the first argument list to `new`. */
export function constructorNeedsParentheses(callee: Expression): boolean {
  return precedenceOf(callee) < MEMBER || beginsWith(callee, (part) => part.kind === "call");
}

/** Whether the expression passes `test`, or one that its text begins with, outside any parentheses. */
export function beginsWith(expression: Expression, test: (part: Expression) => boolean): boolean {
  for (let part = expression; ;) {
    if (test(part)) return true;
    const operand = firstOperand(part);
    if (operand === undefined || firstOperandNeedsParentheses(part, operand)) return false;
    part = operand;
  }
}

/** Whether a `<` is left open at the end: in a list, TypeScript reads `a < b, c > (d)` as a call of `a`. */
export function opensTypeArguments(element: Expression): boolean {
  for (let part = element; ;) {
    if (part.kind === "binary" && (part.operator === "<" || part.operator === "<<")) return true;
    if (part.kind === "binary" && !rightOperandNeedsParentheses(part)) part = part.right;
    else if (part.kind === "conditional") part = part.whenFalse;
    else if (part.kind === "arrow" && part.body.kind !== "block") part = part.body;
    else return false;
  }
}

/**
 * Whether reading this as a type could reach a `>` that ends type arguments, which is one followed by a parenthesis, a
 * template or a line break, now or after formatting. Brackets do not hide it: tsc forgives a missing closing one.
 */
export function closesTypeArguments(expression: Expression): boolean {
  const pending = [expression];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (part.kind === "binary") {
      const { operator, left, right } = part;
      const isPlain = right.kind === "identifier" || right.kind === "number";
      if (operator === ">" && !isPlain && left.kind !== "call") return true;
      if (operator === "<" && right.kind === "binary" && right.operator.startsWith(">>")) return true;
      if (["|", "&", ",", "<"].includes(operator)) pending.push(right);
    } else if (part.kind === "index") {
      pending.push(part.index);
    } else if (part.kind === "array") {
      for (const element of part.elements) pending.push(element);
    } else if (part.kind === "arrow" && part.body.kind !== "block") {
      pending.push(part.body);
    } else if (part.kind === "object") {
      pending.push(...part.properties.map(({ value }) => value));
    }
    const operand = part.kind === "prefix" ? part.operand : firstOperand(part);
    if (operand) pending.push(operand);
  }
  return false;
}
