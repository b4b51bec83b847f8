/**
 * JavaScript has one untyped `catch` (JLS §14.20.1). A clause without `types` is that one.
 *   before:  catch (IOException e) { a(e); }        catch (Exception e) { a(e); }
 *   after:   catch (e) { if (!(e instanceof IOException)) throw e; a(e); }
 *                                                   catch (thrown) { var e = catchOnly(thrown, Exception); a(e); }
 * Several clauses become an `if` chain. An error of the engine is turned into its Java exception only where a clause
 * could take that exception. Elsewhere it fails every test in either form, and whoever catches it next converts it.
 */
import type * as java from "../../../check/tree.ts";
import { rawType } from "../../../check/types.ts";
import { statementPass, type Scope } from "../../pass.ts";
import {
  anyOf,
  block,
  declare,
  evaluate,
  instanceOf,
  newLocal,
  not,
  prepend,
  read,
  throwing,
} from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { readsLocal } from "../../tree/queries.ts";
import { narrowed, runtimeCall, typed, typeValue } from "../../tree/synthetic.ts";
import { rewrite } from "../../tree/walk.ts";

/** What the runtime's `caught` can make of an error of the engine. */
const ENGINE_EXCEPTIONS: readonly string[] = [
  "java.lang.ArithmeticException",
  "java.lang.NegativeArraySizeException",
  "java.lang.NullPointerException",
  "java.lang.OutOfMemoryError",
  "java.lang.StackOverflowError",
];

export const lowerCatches = statementPass("lowerCatches", { acts: on("try") }, (s, scope) => {
  if (s.kind !== "try" || s.catches.every(({ types }) => types.length === 0)) return s;
  const [first] = s.catches;
  const { span, parameter } = first;
  const object = rawType(scope.types.classNamed("java.lang.Object"));
  const thrown = read(newLocal("thrown", object), span);
  const catching = ({ symbol }: java.LocalAccess, body: java.Block): java.Try => ({
    ...s,
    catches: [{ parameter: symbol, types: [], body, span }],
  });

  for (const clause of scope.explain ? s.catches : []) {
    const header = { span: clause.typeSpans?.[0] ?? clause.span };
    scope.explain?.("typed-catch", header);
    if (takesEngineError(clause, scope)) scope.explain?.("engine-exception", header);
  }
  const converts = s.catches.some((clause) => takesEngineError(clause, scope));
  if (converts && s.catches.length === 1 && first.types.length === 1) {
    const value = runtimeCall("catchOnly", [thrown, typeValue(first.types[0], span)], typed(parameter.type, first));
    const opening = readsLocal(first.body, parameter) ? declare(parameter, value, span) : evaluate(value);
    return catching(thrown, prepend([{ ...opening, trivia: first.trivia }], first.body));
  }

  const name = parameter.name === "_" || scope.isReassigned(parameter) ? "exception" : parameter.name;
  const exception = read(newLocal(name, object), span);
  const body = dispatch(s.catches, exception, scope);
  if (!converts) return catching(exception, body);
  const converted = declare(exception.symbol, runtimeCall("caught", [thrown], thrown), span);
  return catching(thrown, prepend([converted], body));
});

function takesEngineError(clause: java.CatchClause, { types }: Scope): boolean {
  return clause.types.some((type) =>
    ENGINE_EXCEPTIONS.some((name) => types.isSubtype(rawType(types.classNamed(name)), type)),
  );
}

function dispatch(clauses: readonly java.CatchClause[], exception: java.LocalAccess, scope: Scope): java.Block {
  const matches = ({ types, span }: java.CatchClause): java.Expression =>
    anyOf(types.map((type) => instanceOf({ ...exception, span }, type)));

  function handler({ parameter, body, span }: java.CatchClause): java.Block {
    const value = narrowed(exception, parameter.type);
    if (scope.isReassigned(parameter)) return prepend([declare(parameter, value, span)], body);
    return rewrite(body, {
      expression: (e) => (e.kind === "local" && e.symbol === parameter ? value : e),
    }) as java.Block;
  }

  const [first] = clauses;
  const rethrow = throwing(exception);
  if (clauses.length === 1) {
    const { span, trivia } = first;
    return prepend([{ kind: "if", condition: not(matches(first)), whenTrue: rethrow, span, trivia }], handler(first));
  }
  const chain = clauses.reduceRight<java.Statement>(
    (whenFalse, clause) => ({
      kind: "if",
      condition: matches(clause),
      whenTrue: handler(clause),
      whenFalse,
      span: clause.span,
      trivia: clause.trivia,
    }),
    rethrow,
  );
  return block([chain], first.span);
}
