/** Writes the `equals`, `hashCode` and `toString` that a record leaves implicit (JLS §8.10.3, and `Record`'s Javadoc). */
import type { FieldSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import { DOUBLE, FLOAT, INT, rawType } from "../../../check/types.ts";
import {
  allOf,
  binary,
  block,
  call,
  field,
  instanceOf,
  jdkMethod,
  literal,
  newLocal,
  read,
  returning,
  thisOf,
} from "../../tree/build.ts";

const OBJECT = "java.lang.Object";

export function implementRecords(declaration: java.ClassDeclaration, types: TypeSystem): java.ClassDeclaration {
  const { symbol, span } = declaration;
  if (symbol.form !== "record") return declaration;
  const components = symbol.recordComponents;
  const objects = types.classNamed("java.util.Objects");
  const own = (component: FieldSymbol): java.Expression => field(thisOf(symbol, types, span), component, span);

  function isEqual(component: FieldSymbol, other: java.Expression): java.Expression {
    const { type } = component;
    const pair = [own(component), field(other, component, span)] as const;
    if (type.kind !== "primitive") return call(undefined, jdkMethod(objects, "equals", OBJECT, OBJECT), pair, span);
    if (type !== DOUBLE && type !== FLOAT) return binary("==", ...pair);
    const compare = jdkMethod(types.boxed(type).symbol, "compare", type.name, type.name);
    return binary("==", call(undefined, compare, pair, span), literal(0, INT, span));
  }

  function equals(parameter: java.Expression): java.Expression {
    const binding = newLocal("other", rawType(symbol));
    const test: java.InstanceOf = {
      ...instanceOf(parameter, binding.type),
      pattern: { kind: "type", type: binding.type, binding, span },
    };
    return allOf([test, ...components.map((component) => isEqual(component, read(binding, span)))]);
  }

  function hashOf(component: FieldSymbol): java.Expression {
    const { type } = component;
    if (type === INT) return own(component);
    const method =
      type.kind === "primitive"
        ? jdkMethod(types.boxed(type).symbol, "hashCode", type.name)
        : jdkMethod(objects, "hashCode", OBJECT);
    return call(undefined, method, [own(component)], span);
  }

  function hashCode(): java.Expression {
    if (components.length === 0) return literal(0, INT, span);
    return components
      .map(hashOf)
      .reduce((sum, hash) => binary("+", binary("*", sum, literal(31, INT, span), INT), hash, INT));
  }

  function toString(): java.Expression {
    const type = rawType(types.classNamed("java.lang.String"));
    const text = (value: string): java.Expression => literal(value, type, span);
    const listed = components.flatMap((component, i) => [
      text(`${i > 0 ? ", " : ""}${component.name}=`),
      own(component),
    ]);
    return { kind: "concat", parts: [text(`${symbol.name}[`), ...listed, text("]")], type, span };
  }

  function implement(member: java.Member): java.Member {
    if (member.kind !== "methodDeclaration" || !member.isImplicit || member.body) return member;
    const { name } = member.symbol;
    const result =
      name === "equals" ? equals(read(member.parameters[0], span)) : name === "hashCode" ? hashCode() : toString();
    return { ...member, body: block([returning(result)], span) };
  }

  return { ...declaration, members: declaration.members.map(implement) };
}
