import { transformSync } from "esbuild";
import { ts } from "ts-morph";
import { describe, expect, test } from "vitest";
import { formatTypeScript } from "../../src/emit/format.ts";
import type { Expression } from "../../src/emit/tree.ts";
import { binary, call, id, print, statement, type } from "./trees.ts";

const [a, b, c, d] = ["a", "b", "c", "d"].map(id);
const text = (expression: Expression) => print(statement(expression)).slice(0, -1);
const prefix = (operator: string, operand: Expression): Expression => ({ kind: "prefix", operator, operand });
const evaluate = (expression: Expression) => new Function("a", `return ${text(expression)}`)("A");

describe("parentheses", () => {
  test.each<[string, Expression]>([
    ["a - b - c", binary(binary(a, "-", b), "-", c)],
    ["a - (b - c)", binary(a, "-", binary(b, "-", c))],
    ["(a + b) | c", binary(binary(a, "+", b), "|", c)],
    ["a = b = c", binary(a, "=", binary(b, "=", c))],
    ["(a || b) ?? c", binary(binary(a, "||", b), "??", c)],
    ["(a < b) > c", binary(binary(a, "<", b), ">", c)],
    ["-(-a)", prefix("-", prefix("-", a))],
    ["!!a", prefix("!", prefix("!", a))],
    ["typeof a", prefix("typeof", a)],
    ["(a as T) < b", binary({ kind: "as", operand: a, type: type("T") }, "<", b)],
    ["new (f())()", { kind: "new", callee: call("f"), args: [] }],
    ["(1).x", { kind: "member", object: { kind: "number", text: "1" }, name: "x" }],
    [
      "() => ({ a })",
      { kind: "arrow", parameters: [], body: { kind: "object", properties: [{ name: "a", value: a }] } },
    ],
    ["f(a < b, c > d)", call("f", binary(a, "<", b), binary(c, ">", d))],
    ["f((a < b), c > (d | a))", call("f", binary(a, "<", b), binary(c, ">", binary(d, "|", a)))],
  ])("%s", (expected, expression) => expect(text(expression)).toBe(expected));
});

test("strings and templates keep every character", () => {
  const everyUnit = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  for (const value of [everyUnit, "\udc00\ud800", "${a}`\\", "\u00001", "😀\u{e0001}", "\r\n"]) {
    const literal: Expression = { kind: "string", value };
    expect(evaluate(literal)).toBe(value);
    expect(evaluate({ kind: "template", parts: [value, "$", "{a}$", a] })).toBe(`${value}\${a}$A`);
    expect(Buffer.from(text(literal)).toString()).toBe(text(literal));
  }
  expect(text({ kind: "string", value: "é 世 😀" })).toBe('"é 世 😀"');
});

test("long chains need no deep stack", () => {
  let sum = a;
  for (let i = 0; i < 100_000; i++) sum = binary(binary(sum, "+", b), "|", c);
  expect(text(sum)).toBe(`${"(".repeat(199_999)}a${" + b) | c)".repeat(100_000).slice(0, -1)}`);
});

describe("random expressions parse back to the same tree", () => {
  let seed = 1;
  const pick = <T>(choices: readonly T[]): T => choices[(seed = (seed * 48271) % 0x7fffffff) % choices.length];
  const OPERATORS = "< < < > > > <= << >> >>> + - * / % ** & | ^ && || ?? === instanceof ,".split(" ");

  /** The operands of operators are never functions, objects or templates, as in translated Java. */
  function random(depth: number): Expression {
    if (depth === 0) return pick([a, b, c, { kind: "number", text: "1" }]);
    const next = () => random(pick([0, depth - 1, depth - 1]));
    const operation = () => binary(next(), pick(OPERATORS), next());
    const comparison = () => binary(pick([a, next()]), pick(["<", ">"]), next());
    const object = (): Expression => ({ kind: "object", properties: [{ name: "p", value: next() }] });
    return pick<() => Expression>([
      operation,
      operation,
      operation,
      () => call("f", comparison(), comparison()),
      () => binary(a, pick(["=", "+="]), next()),
      () => prefix(pick(["-", "+", "!", "~"]), next()),
      () => prefix("--", a),
      () => ({ kind: "postfix", operator: "++", operand: a }),
      () => ({ kind: "conditional", condition: next(), whenTrue: next(), whenFalse: next() }),
      () => ({ kind: pick(["call", "new"] as const), callee: next(), args: [next(), next()] }),
      () => ({ kind: "member", object: next(), name: "m" }),
      () => ({ kind: "index", object: next(), index: next() }),
      () => ({ kind: "as", operand: next(), type: type("T") }),
      () => ({ kind: "nonNull", operand: next() }),
      () => call("f", { kind: "arrow", parameters: [], body: pick([next(), object()]) }, next(), object()),
    ])();
  }

  /** Prettier regroups `a && (b && c)`, which changes nothing. */
  const group = (operator: string, ...parts: string[]) => {
    const flat = (part: string) => (part.startsWith(`(${operator} `) ? part.slice(operator.length + 2, -1) : part);
    return `(${operator} ${(["&&", "||", "??", ","].includes(operator) ? parts.map(flat) : parts).join(" ")})`;
  };

  function ourShape(e: Expression): string {
    const of = (name: string, ...parts: Expression[]) => group(name, ...parts.map(ourShape));
    if (e.kind === "binary") return of(e.operator, e.left, e.right);
    if (e.kind === "prefix" || e.kind === "postfix") return of(e.kind + e.operator, e.operand);
    if (e.kind === "conditional") return of("?", e.condition, e.whenTrue, e.whenFalse);
    if (e.kind === "call" || e.kind === "new") return of(e.kind, e.callee, ...e.args);
    if (e.kind === "member") return of(".", e.object);
    if (e.kind === "index") return of("[", e.object, e.index);
    if (e.kind === "as" || e.kind === "nonNull") return of(e.kind, e.operand);
    if (e.kind === "arrow") return of("=>", e.body as Expression);
    if (e.kind === "object") return of("{", e.properties[0].value);
    return text(e);
  }

  function parsedShape(n: ts.Node): string {
    const of = (name: string, ...parts: ts.Node[]) => group(name, ...parts.map(parsedShape));
    if (ts.isParenthesizedExpression(n) || ts.isSatisfiesExpression(n) || ts.isExpressionStatement(n))
      return parsedShape(n.expression);
    if (ts.isBinaryExpression(n)) return of(n.operatorToken.getText(), n.left, n.right);
    if (ts.isPrefixUnaryExpression(n)) return of(`prefix${ts.tokenToString(n.operator)}`, n.operand);
    if (ts.isPostfixUnaryExpression(n)) return of(`postfix${ts.tokenToString(n.operator)}`, n.operand);
    if (ts.isConditionalExpression(n)) return of("?", n.condition, n.whenTrue, n.whenFalse);
    if (ts.isCallExpression(n)) return of("call", n.expression, ...n.arguments);
    if (ts.isNewExpression(n)) return of("new", n.expression, ...(n.arguments ?? []));
    if (ts.isPropertyAccessExpression(n)) return of(".", n.expression);
    if (ts.isElementAccessExpression(n)) return of("[", n.expression, n.argumentExpression);
    if (ts.isAsExpression(n)) return of("as", n.expression);
    if (ts.isNonNullExpression(n)) return of("nonNull", n.expression);
    if (ts.isArrowFunction(n)) return of("=>", n.body);
    if (ts.isObjectLiteralExpression(n)) return of("{", (n.properties[0] as ts.PropertyAssignment).initializer);
    return n.getText();
  }

  const expressions = Array.from({ length: 600 }, () => random(3));

  test.each(["unformatted", "formatted"])("%s", async (form) => {
    for (const expression of expressions) {
      const printed = print(statement(expression));
      const source = form === "formatted" ? await formatTypeScript(printed) : printed;
      const { statements } = ts.createSourceFile("a.ts", source, ts.ScriptTarget.ES2022, true);
      expect(statements.map(parsedShape), `${printed}\n${source}`).toEqual([ourShape(expression)]);
    }
  });

  test("esbuild accepts them", () => {
    expect(() => transformSync(print(...expressions.map(statement)), { loader: "ts" })).not.toThrow();
  });
});
