/**
 * `for...of` can neither convert an element nor declare its type (JLS §14.14.2).
 *   before:  for (long id : boxes) { ... }
 *   after:   for (Integer element : boxes) { long id = (long) element.intValue(); ... }
 */
import { BOOLEAN, DOUBLE, FLOAT, LONG, type JavaType } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import { convertTo, declare, newLocal, prepend, read } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isReference } from "../../tree/queries.ts";

export const convertLoopVariables = statementPass("convertLoopVariables", { acts: on("forEach") }, (s, scope) => {
  if (s.kind !== "forEach") return s;
  const { variable, elementType, span } = s;
  const isSameValue =
    isReference(elementType) && isReference(variable.type)
      ? scope.view.isAssignable(elementType, variable.type) && !scope.isReassigned(variable)
      : isSameNumber(elementType, variable.type);
  if (isSameValue) return s;
  const element = newLocal("element", elementType);
  const converted = declare(variable, convertTo(read(element, span), variable.type, scope.types), span);
  return { ...s, variable: element, body: prepend([converted], s.body) };
});

function isSameNumber(from: JavaType, to: JavaType): boolean {
  if (from === to) return true;
  if (isReference(from) || isReference(to) || from === LONG || from === BOOLEAN) return false;
  return to === DOUBLE || (to !== LONG && to !== FLOAT);
}
