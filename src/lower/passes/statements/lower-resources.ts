/**
 * Closes resources in reverse order, keeping the first exception and suppressing later ones (JLS §14.20.3).
 *   before:  try (var in = open()) { ... }
 *   after:   var in = open();  try { ... } catch (thrown) { throw closeAfter(thrown, in); }  closeResource(in);
 * Where a jump could skip that last statement, it takes a `finally`:
 *            var in = open();  Object failure;
 *            try { ... } catch (thrown) { throw failure = caught(thrown); } finally { closeResource(in, failure); }
 */
import { canCompleteNormally } from "../../../check/completion.ts";
import type * as java from "../../../check/tree.ts";
import { VOID, rawType, type JavaType } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import { callRuntime } from "../../suspension/steps.ts";
import { assign, block, declare, evaluate, newLocal, read, spliced, throwing } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { breaksOut, isLoop } from "../../tree/queries.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";
import { isExpression, visit } from "../../tree/walk.ts";

export const lowerResources = statementPass("lowerResources", { acts: on("try") }, (s, { types, explain }) => {
  if (s.kind !== "try" || s.resources.length === 0) return s;
  for (const resource of s.resources) explain?.("try-with-resources", resource);
  const object = rawType(types.classNamed("java.lang.Object"));
  const body = s.resources.reduceRight((inner, resource) => closing(resource, inner, object), s.body);
  return s.catches.length > 0 || s.finalizer ? { ...s, resources: [], body } : spliced(s, body.statements);
});

function closing(resource: java.Try["resources"][number], body: java.Block, object: JavaType): java.Block {
  const { span, suspends } = resource;
  const opened = declarationOf(resource);
  const thrown = newLocal("thrown", object);
  const held = read(opened.symbol, span);
  const rethrowing = (value: java.Expression): java.Try => {
    const catches = [{ parameter: thrown, types: [], body: block([throwing(value)], span), span }];
    return { kind: "try", resources: [], body, catches, span };
  };
  if (!jumpsOut(body)) {
    const guarded = rethrowing(
      callRuntime("closeAfter", [read(thrown, span), held], typed(object, resource), suspends),
    );
    const close = evaluate(callRuntime("closeResource", [held], typed(VOID, resource), suspends));
    return block([opened, guarded, ...(canCompleteNormally(body) ? [close] : [])], span);
  }
  const failure = newLocal("failure", object);
  const guarded = rethrowing(
    assign(read(failure, span), runtimeCall("caught", [read(thrown, span)], typed(object, resource))),
  );
  const close = callRuntime("closeResource", [held, read(failure, span)], typed(VOID, resource), suspends);
  const finalizer = block([evaluate(close)], span);
  return block([opened, declare(failure, undefined, span), { ...guarded, finalizer }], span);
}

function declarationOf(resource: java.Try["resources"][number]): java.LocalDeclaration {
  if (resource.kind !== "declare")
    return declare(newLocal("resource", resource.expression.type), resource.expression, resource.span);
  return resource.symbol.name === "_" ? { ...resource, symbol: newLocal("resource", resource.symbol.type) } : resource;
}

/** Any jump to a label counts, wherever the label is. */
function jumpsOut(body: java.Block): boolean {
  let found = breaksOut([body]);
  visit(body, (node) => {
    found ||= node.kind === "return" || ((node.kind === "break" || node.kind === "continue") && !!node.label);
    return !isExpression(node);
  });
  visit(body, (node) => {
    found ||= node.kind === "continue";
    return !isExpression(node) && !isLoop(node);
  });
  return found;
}
