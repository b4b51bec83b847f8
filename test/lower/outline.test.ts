import { expect, test } from "vitest";
import { check } from "../../src/check/check.ts";
import { mentionsIn } from "../../src/lower/tree/mentions.ts";
import { allNodesIn, holds, nodesIn, on, rewriteAround, where } from "../../src/lower/tree/outline.ts";
import { visit } from "../../src/lower/tree/walk.ts";
import { parse } from "../../src/syntax/parse.ts";
import { jdk } from "../support/jdk.ts";

function fail(diagnostic) {
  throw new Error(diagnostic.message);
}

const text = `class A { int f(int n) {
  int kept = 1;
  switch (n) { case 2: n++; default: }
  try { Runnable r = String.valueOf(kept)::length; } catch (Error e) { n += 3; }
  return n;
} }`;
const { body } = check([parse({ path: "A.java", text }, fail)], jdk, fail).units[0].classes[0].members.find(
  ({ symbol }) => symbol.name === "f",
);

test("an outline has the nodes in the order of a visit, those in cases, catches and bound receivers too", () => {
  const visited = [];
  visit(body, (node) => void visited.push(node));
  expect(allNodesIn(body)).toEqual(visited);
  expect(nodesIn(body, "compound", "call", "increment").map((e) => e.operator ?? e.method.name)).toEqual([
    "++",
    "valueOf",
    "length",
    "+",
  ]);
  expect([
    holds(body, on("while", "try")),
    holds(
      body,
      where(["literal"], (e) => e.constant === 4),
    ),
  ]).toEqual([true, false]);
});

test("a rewrite reaches only the nodes in focus and their ancestors, and keeps the rest", () => {
  const seen = [];
  const hook = (node) => (seen.push(node.kind), node.constant === 3 ? { ...node, constant: 4 } : node);
  const result = rewriteAround(
    body,
    where(["literal"], (e) => e.constant === 3),
    { expression: hook, statement: hook },
  );
  expect(seen).toEqual(["literal", "compound", "expression", "block", "try", "block"]);
  expect(nodesIn(result, "literal").map((e) => e.constant)).toEqual([1, 2, 4]);
  expect(result.statements.map((s, i) => s === body.statements[i])).toEqual([true, true, false, true]);
});

test("the statements that name a variable are found from a position on", () => {
  const mentions = mentionsIn(body.statements);
  const n = body.statements[3].value.symbol;
  expect([mentions(n, 0), mentions(n, 2), mentions(body.statements[0].symbol, 0)]).toEqual([[1, 2, 3], [3], [2]]);
});
