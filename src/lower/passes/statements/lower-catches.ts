/**
 * JavaScript has one untyped `catch` (JLS §14.20.1). A clause without `types` is that one.
 *   before:  catch (IOException e) { a(e); } catch (Error e) { b(e); }
 *   after:   catch (thrown) { var e = caught(thrown);
 *              if (e instanceof IOException) { a(e); } else if (e instanceof Error) { b(e); } else throw e; }
 */
import type * as java from "../../../check/tree.ts";
import { rawType } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import { anyOf, block, declare, instanceOf, newLocal, prepend, read, throwing } from "../../tree/build.ts";
import { narrowed, runtimeCall, typed } from "../../tree/synthetic.ts";
import { rewrite } from "../../tree/walk.ts";

export const lowerCatches = statementPass("lowerCatches", {}, (s, scope) => {
  if (s.kind !== "try" || s.catches.every(({ types }) => types.length === 0)) return s;
  const [{ span, parameter }] = s.catches;
  const object = rawType(scope.types.classNamed("java.lang.Object"));
  const thrown = newLocal("thrown", object);
  const exception = read(newLocal(parameter.name === "_" ? "exception" : parameter.name, object), span);

  function handler(clause: java.CatchClause): java.Statement {
    const value = narrowed(exception, clause.parameter.type);
    if (scope.isReassigned(clause.parameter))
      return prepend([declare(clause.parameter, value, clause.span)], clause.body);
    return rewrite(clause.body, {
      expression: (e) => (e.kind === "local" && e.symbol === clause.parameter ? value : e),
    });
  }

  const dispatch = s.catches.reduceRight<java.Statement>(
    (whenFalse, clause) => ({
      kind: "if",
      condition: anyOf(clause.types.map((type) => instanceOf(exception, type))),
      whenTrue: handler(clause),
      whenFalse,
      span: clause.span,
      trivia: clause.trivia,
    }),
    throwing(exception),
  );
  const translated = declare(exception.symbol, runtimeCall("caught", [read(thrown, span)], typed(object, s)), span);
  return { ...s, catches: [{ parameter: thrown, types: [], body: block([translated, dispatch], span), span }] };
});
