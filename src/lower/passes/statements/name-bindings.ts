/**
 * Keeps the names of pattern variables, as constants at the top of the code that they are in scope for (JLS §6.3.2).
 *   before:  if (this instanceof Circle circle) { ... }        if (next() instanceof Word word) ...
 *   after:   if (this instanceof Circle c) { Circle circle = c; ... }       var word = next(); if (word instanceof ...
 * `lowerPatterns` then needs no variable for `c`. A second name for a variable that TypeScript narrows is left out.
 * Needs: switch expressions lowered.
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { rawType } from "../../../check/types.ts";
import { codePass, type Scope } from "../../pass.ts";
import { block, declare, newLocal, prepend, read, spliced } from "../../tree/build.ts";
import { mentionsIn } from "../../tree/mentions.ts";
import { on } from "../../tree/outline.ts";
import { readsLocal } from "../../tree/queries.ts";
import { assertType } from "../../tree/synthetic.ts";
import { rewrite, type Node } from "../../tree/walk.ts";
import { bindingsOf, isRepeatable, nameFor, narrowsExactly } from "./patterns.ts";

export const holdTestedValues = codePass(
  "holdTestedValues",
  { needsGone: ["switchExpression"], acts: on("instanceof") },
  (scope) => ({
    statement(s) {
      if (s.kind !== "block" || !s.statements.some((inner) => firstTest(leadingExpression(inner)))) return s;
      return { ...s, statements: s.statements.flatMap((inner) => holdTestedValue(inner, scope)) };
    },
  }),
);

function leadingExpression(s: java.Statement): java.Expression | undefined {
  if (s.kind === "if") return s.condition;
  return s.kind === "return" ? s.value : s.kind === "declare" ? s.initializer : undefined;
}

/** The pattern test that an expression evaluates before all else. */
function firstTest(e: java.Expression | undefined): java.InstanceOf | undefined {
  if (e?.kind === "unary") return firstTest(e.operand);
  if (e?.kind === "binary") return firstTest(e.left);
  if (e?.kind === "conditional") return firstTest(e.condition);
  return e?.kind === "instanceof" && bindingsOf(e.pattern).length > 0 ? e : undefined;
}

function holdTestedValue(s: java.Statement, scope: Scope): readonly java.Statement[] {
  const test = firstTest(leadingExpression(s));
  if (!test || isRepeatable(test.operand, scope) || (s.kind === "declare" && readsLocal(test, s.symbol))) return [s];
  const { pattern, span } = test;
  // An upcast that is gone can leave a class that TypeScript would narrow to `never`.
  const isRelated =
    scope.view.isAssignable(pattern.type, test.operand.type) ||
    scope.view.isAssignable(test.operand.type, pattern.type);
  const operand = isRelated
    ? test.operand
    : assertType(test.operand, rawType(scope.types.classNamed("java.lang.Object")));
  const [binding] = bindingsOf(pattern);
  const isBinding =
    pattern.kind === "type" && !scope.isReassigned(binding) && narrowsExactly(pattern.type, operand.type, scope);
  const held = newLocal(isBinding ? binding.name : nameFor(operand), operand.type);
  const changed = rewrite(s, {
    expression: (e, original) => (original === test ? { ...test, operand: read(held, span), isNamed: isBinding } : e),
  });
  return (spliced(s, [declare(held, operand, span), changed]) as java.Block).statements;
}

export const nameBindings = codePass(
  "nameBindings",
  { needsGone: ["switchExpression"], acts: on("instanceof", "switch") },
  (scope) => {
    /** The constants for the bindings that the code reads, and the code reading those instead. */
    function named(bindings: readonly LocalSymbol[], code: readonly java.Statement[]): Named {
      const used = bindings.filter((b) => !scope.isReassigned(b) && code.some((s) => readsLocal(s, b)));
      if (used.length === 0) return { constants: [], code };
      const copies = new Map(used.map((binding) => [binding, newLocal(binding.name, binding.type)]));
      const expression = (e: java.Expression): java.Expression =>
        e.kind === "local" && copies.has(e.symbol) ? { ...e, symbol: copies.get(e.symbol)! } : e;
      const spanOf = (binding: LocalSymbol): Node["span"] => binding.span ?? code[0].span;
      return {
        constants: used.map((b) => declare(copies.get(b)!, read(b, spanOf(b)), spanOf(b))),
        code: code.map((s) => rewrite(s, { expression })),
      };
    }

    function inBranch(bindings: readonly LocalSymbol[], branch: java.Statement): java.Statement {
      const { constants, code } = named(bindings, [branch]);
      return constants.length > 0 ? prepend(constants, code[0]) : branch;
    }

    function inCase(clause: java.SwitchCase, selector: java.Expression): java.SwitchCase {
      const matched = clause.labels.flatMap((label) =>
        label.kind === "pattern" ? namesIn(label.pattern, selector, scope) : [],
      );
      const { constants, code } = named([...matched, ...introducedBy(clause.guard, scope)], clause.body);
      if (constants.length === 0) return clause;
      // Braces would hide a variable from the later cases.
      if (code.some(({ kind }) => kind === "declare") && !clause.isArrow)
        return { ...clause, body: [...constants, ...code] };
      return { ...clause, body: [prepend(constants, code.length === 1 ? code[0] : block(code, clause.span))] };
    }

    function inBlock(s: java.Block): java.Block {
      const statements = [...s.statements];
      const mentions = mentionsIn(s.statements);
      const following = new Map<number, readonly java.Statement[]>();
      for (let i = statements.length - 2; i >= 0; i--) {
        const statement = statements[i];
        const bindings = "condition" in statement ? introducedBy(statement.condition, scope) : [];
        const positions = [...new Set(bindings.flatMap((binding) => mentions(binding, i)))];
        if (positions.length === 0) continue;
        const { constants, code } = named(
          bindings,
          positions.map((position) => statements[position]),
        );
        positions.forEach((position, j) => (statements[position] = code[j]));
        following.set(i, constants);
      }
      if (following.size === 0) return s;
      return { ...s, statements: statements.flatMap((statement, i) => [statement, ...(following.get(i) ?? [])]) };
    }

    return {
      statement(s) {
        if (s.kind === "block") return inBlock(s);
        if (s.kind === "switch") return { ...s, cases: s.cases.map((clause) => inCase(clause, s.selector)) };
        if (s.kind === "while" || s.kind === "for")
          return { ...s, body: inBranch(introducedBy(s.condition, scope), s.body) };
        if (s.kind !== "if") return s;
        const bindings = introducedBy(s.condition, scope);
        const whenFalse = s.whenFalse && inBranch(bindings, s.whenFalse);
        return { ...s, whenTrue: inBranch(bindings, s.whenTrue), whenFalse };
      },
    };
  },
);

interface Named {
  readonly constants: readonly java.Statement[];
  readonly code: readonly java.Statement[];
}

/** The bindings that a condition can introduce, when true or when false (JLS §6.3.1). */
function introducedBy(e: java.Expression | undefined, scope: Scope): LocalSymbol[] {
  if (e?.kind === "unary") return introducedBy(e.operand, scope);
  if (e?.kind === "binary") return [...introducedBy(e.left, scope), ...introducedBy(e.right, scope)];
  return e?.kind === "instanceof" && !e.isNamed ? namesIn(e.pattern, e.operand, scope) : [];
}

function namesIn(pattern: java.Pattern, operand: java.Expression, scope: Scope): LocalSymbol[] {
  const isNarrowed =
    pattern.kind === "type" &&
    operand.kind === "local" &&
    isRepeatable(operand, scope) &&
    narrowsExactly(pattern.type, operand.type, scope);
  return isNarrowed ? [] : bindingsOf(pattern);
}
