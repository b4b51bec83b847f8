/**
 * Closes resources in reverse order, keeping the first exception and suppressing later ones (JLS §14.20.3).
 *   before:  try (var in = open()) { ... }
 *   after:   var in = open();  Object failure;
 *            try { ... } catch (thrown) { throw failure = caught(thrown); } finally { closeResource(in, failure); }
 */
import type * as java from "../../../check/tree.ts";
import { VOID, rawType, type JavaType } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import { assign, block, declare, evaluate, newLocal, read, spliced, throwing } from "../../tree/build.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";

export const lowerResources = statementPass("lowerResources", {}, (s, { types }) => {
  if (s.kind !== "try" || s.resources.length === 0) return s;
  const object = rawType(types.classNamed("java.lang.Object"));
  const body = s.resources.reduceRight((inner, resource) => closing(resource, inner, object), s.body);
  return s.catches.length > 0 || s.finalizer ? { ...s, resources: [], body } : spliced(s, body.statements);
});

function closing(resource: java.Try["resources"][number], body: java.Block, object: JavaType): java.Block {
  const { span } = resource;
  const opened =
    resource.kind === "declare"
      ? resource
      : declare(newLocal("resource", resource.expression.type), resource.expression, span);
  const failure = newLocal("failure", object);
  const thrown = newLocal("thrown", object);
  const rethrow = throwing(
    assign(read(failure, span), runtimeCall("caught", [read(thrown, span)], typed(object, resource))),
  );
  const close = runtimeCall("closeResource", [read(opened.symbol, span), read(failure, span)], typed(VOID, resource));
  const catches = [{ parameter: thrown, types: [], body: block([rethrow], span), span }];
  const finalizer = block([evaluate(close)], span);
  return block(
    [opened, declare(failure, undefined, span), { kind: "try", resources: [], body, catches, finalizer, span }],
    span,
  );
}
