/** The code that stands in for what cannot be translated, and throws its diagnostic. */
import type * as java from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import { rawType, VOID, type JavaType } from "../../check/types.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { lineAndColumn } from "../../syntax/lines.ts";
import type { Span } from "../../syntax/source.ts";
import { block, defaultValue, evaluate, literal, throwing } from "../tree/build.ts";
import { isReference } from "../tree/queries.ts";
import { asOperation, assertNonNull, runtimeCall, type Operation, type Origin } from "../tree/synthetic.ts";
import type { Node } from "../tree/walk.ts";

export const UNTRANSLATED = "untranslated";

/** Names the file without its folder, so the output is the same wherever the sources are. */
export function stubMessage({ span, code, message }: Diagnostic): string {
  const place = span ? `${/[^/\\]*$/.exec(span.file.path)![0]}:${lineAndColumn(span.file, span.start).line}: ` : "";
  return `${place}error ${code}: ${message}`;
}

/** Its span is that of the code that it replaces. */
export function stubValue(diagnostic: Diagnostic, origin: Origin, types: TypeSystem): Operation {
  const message = literal(stubMessage(diagnostic), rawType(types.classNamed("java.lang.String")), origin.span);
  const typeArguments = origin.type === VOID ? undefined : [origin.type];
  return { ...runtimeCall(UNTRANSLATED, [message], origin), typeArguments };
}

export const isStub = (node: Node): boolean => !!asOperation(node, "runtime", UNTRANSLATED);

/** For where a statement must follow, which TypeScript would not check in full after a `throw`. */
export const stubStatement = (diagnostic: Diagnostic, span: Span, types: TypeSystem): java.Statement =>
  evaluate(stubValue(diagnostic, { type: VOID, span }, types));

export function stubThrow(diagnostic: Diagnostic, span: Span, types: TypeSystem): java.Statement {
  const type = rawType(types.classNamed("java.lang.Error"));
  return throwing({ ...stubValue(diagnostic, { type, span }, types), typeArguments: undefined } as Operation);
}

export const stubBody = (diagnostic: Diagnostic, span: Span, types: TypeSystem): java.Block =>
  block([stubThrow(diagnostic, span, types)], span);

/** An argument of a call that is never reached. */
export const placeholder = (type: JavaType, span: Span): java.Expression =>
  isReference(type) ? assertNonNull(defaultValue(type, span)) : defaultValue(type, span);
