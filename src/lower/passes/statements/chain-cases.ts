/**
 * Writes the cases of a pattern switch, whose labels are tests by now, as an `if` chain.
 *   before:  switch (true) { case a -> f(); case b -> g(); default -> h(); }
 *   after:   if (a) f(); else if (b) g(); else h();
 * Both try the tests in order and the default last. They differ only where a case falls into the next, breaks before
 * its end, or declares a variable that another uses; such a switch stays.
 */
import { canCompleteNormally } from "../../../check/completion.ts";
import type * as java from "../../../check/tree.ts";
import type { Comment } from "../../../syntax/source.ts";
import { block } from "../../tree/build.ts";
import { breaksOut, readsLocal } from "../../tree/queries.ts";

export function chainCases(cases: readonly java.SwitchCase[]): java.Statement[] | undefined {
  const fallsThrough = cases.slice(0, -1).some(({ isArrow, body }) => !isArrow && body.every(canCompleteNormally));
  if (fallsThrough || sharesVariable(cases)) return undefined;
  const branches = cases.map((clause) => ({ clause, test: testOf(clause), body: bodyOf(clause) }));
  if (branches.some(({ body }) => breaksOut([body]))) return undefined;

  const otherwise = branches.find(({ test }) => !test);
  const tested = branches.flatMap(({ clause: { span, trivia }, test, body }): java.If[] =>
    test ? [{ kind: "if", condition: test, whenTrue: body, span, trivia: trivia && { ...trivia, trailing: [] } }] : [],
  );
  if (!otherwise) return undefined;
  const last = withComments(otherwise.body, otherwise.clause);
  // Where every branch leaves, none needs an `else`.
  if (!tested.some(({ whenTrue }) => canCompleteNormally(whenTrue))) return [...tested, ...unwrapped(last)];
  const braced = (s: java.Statement): java.Statement =>
    s.kind === "block" || s.kind === "throw" ? s : block([s], s.span);
  const isIdle = last.kind === "block" && unwrapped(last).length === 0;
  const chain = tested.reduceRight<java.Statement | undefined>(
    (whenFalse, branch) => ({ ...branch, whenTrue: braced(branch.whenTrue), whenFalse }),
    isIdle ? undefined : braced(last),
  );
  return [chain!];
}

const testOf = ({ labels: [label] }: java.SwitchCase): java.Expression | undefined =>
  label.kind === "constant" ? label.value : undefined;

function sharesVariable(cases: readonly java.SwitchCase[]): boolean {
  return cases.some(({ body }, i) =>
    body.some(
      (s) =>
        s.kind === "declare" && cases.slice(i + 1).some((later) => later.body.some((t) => readsLocal(t, s.symbol))),
    ),
  );
}

function bodyOf({ body, span, trivia }: java.SwitchCase): java.Statement {
  const whole = body.length === 1 && body[0].kind !== "declare" ? body[0] : block(body, span);
  return withTrailing(withoutLastBreak(whole), trivia?.trailing ?? []);
}

function withTrailing(s: java.Statement, comments: readonly Comment[]): java.Statement {
  if (comments.length === 0) return s;
  if (s.kind === "block" && s.statements.length > 0)
    return { ...s, statements: [...s.statements.slice(0, -1), withTrailing(s.statements.at(-1)!, comments)] };
  const trailing = [...(s.trivia?.trailing ?? []), ...comments];
  return { ...s, trivia: { blankLineBefore: false, leading: [], ...s.trivia, trailing } };
}

export function withoutLastBreak(s: java.Statement): java.Statement {
  if (s.kind === "break" && s.label === undefined) return { kind: "empty", span: s.span, trivia: s.trivia };
  if (s.kind === "if")
    return { ...s, whenTrue: withoutLastBreak(s.whenTrue), whenFalse: s.whenFalse && withoutLastBreak(s.whenFalse) };
  if (s.kind !== "block" || s.statements.length === 0) return s;
  const last = withoutLastBreak(s.statements[s.statements.length - 1]);
  const end = last.kind === "empty" && !last.trivia ? [] : [last];
  return { ...s, isSpliced: false, statements: [...s.statements.slice(0, -1), ...end] };
}

function withComments(body: java.Statement, { trivia, span }: java.SwitchCase): java.Statement {
  if (!trivia?.leading.length) return body;
  const comments: java.Statement = {
    kind: "empty",
    span,
    trivia: { blankLineBefore: false, leading: trivia.leading, trailing: [] },
  };
  return block([comments, ...unwrapped(body)], span);
}

const unwrapped = (s: java.Statement): readonly java.Statement[] =>
  s.kind === "block" && !s.trivia && !s.closingComments?.length ? s.statements : [s];
