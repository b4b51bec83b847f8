/** The parameters that are not written as their Java type: rest parameters, and those that take an arrow function. */
import type { MethodSymbol } from "../../check/symbols.ts";
import type { ArrayType, ClassType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { keywordType, reference, union } from "./syntax.ts";
import type { Translation } from "./translation.ts";

export function shapeParameters(
  method: MethodSymbol,
  parameters: readonly ts.Parameter[],
  t: Translation,
): ts.Parameter[] {
  return parameters.map((parameter, i) => {
    const declared = t.facts.parameterOf(method, i)!;
    if (t.facts.takesArrow(method, i))
      return { ...parameter, type: likeType(parameter.type!, declared.type as ClassType, t) };
    if (i < parameters.length - 1 || !t.facts.takesRest(method)) return parameter;
    const { element } = declared.type as ArrayType;
    const type: ts.Type =
      element.kind === "primitive" ? { kind: "array", element: t.writer.type(element) } : withoutNull(parameter.type!);
    return { ...parameter, type, isRest: true };
  });
}

const withoutNull = (type: ts.Type): ts.Type => (type.kind === "union" ? type.parts[0] : type);

/** `PredicateLike<T>` for `Predicate<T>`. */
function likeType(written: ts.Type, { symbol }: ClassType, { bindings, runtime }: Translation): ts.Type {
  const { args } = withoutNull(written) as ts.Type & { kind: "reference" };
  const like = reference(bindings.runtime(`${runtime.findClass(symbol)!.exportName}Like`), args);
  return written.kind === "union" ? union(like, keywordType("null")) : like;
}
