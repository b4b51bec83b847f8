/**
 * Gives an enum's constructors the name and ordinal that `Enum` needs, and bodies to `values` and `valueOf` (JLS §8.9).
 *   before:  enum Coin { GOLD(20) }
 *   after:   static final Coin GOLD = new Coin("GOLD", 0, 20);
 */
import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import { INT, arrayOf, rawType } from "../../../check/types.ts";
import { block, field, literal, newLocal, read, returning } from "../../tree/build.ts";
import { isConstructor, joinConstructor, splitConstructor } from "../../tree/queries.ts";
import { runtimeCall, typeValue, typed } from "../../tree/synthetic.ts";

export function implementEnums(declaration: java.ClassDeclaration, types: TypeSystem): java.ClassDeclaration {
  const { symbol } = declaration;
  if (!types.isSubclass(symbol, types.classNamed("java.lang.Enum"))) return declaration;
  const string = rawType(types.classNamed("java.lang.String"));
  const type = rawType(symbol);
  const constants = symbol.fields.filter(({ isEnumConstant }) => isEnumConstant);

  function withIdentity<N extends java.Invocation>(node: N, name: java.Expression, ordinal: java.Expression): N {
    const own = node.method.owner.origin === "jdk" ? [] : node.parameterTypes;
    return { ...node, args: [name, ordinal, ...node.args], parameterTypes: [string, INT, ...own] };
  }

  function implement(member: java.Member): java.Member {
    const { span } = member;
    if (member.kind === "fieldDeclaration" && member.symbol.isEnumConstant && member.initializer?.kind === "new") {
      const name = literal(member.symbol.name, string, span);
      const ordinal = literal(constants.indexOf(member.symbol), INT, span);
      return { ...member, initializer: withIdentity(member.initializer, name, ordinal) };
    }
    if (member.kind !== "methodDeclaration") return member;
    if (isConstructor(member)) {
      const [name, ordinal] = [newLocal("name", string), newLocal("ordinal", INT)];
      const parts = splitConstructor(member);
      const call = withIdentity(parts.call, read(name, span), read(ordinal, span));
      return { ...joinConstructor(member, { ...parts, call }), parameters: [name, ordinal, ...member.parameters] };
    }
    const method: java.MethodDeclaration = member;
    if (!method.isImplicit || method.body) return method;
    const elements = constants.map((constant) => field(undefined, constant, span));
    const result: java.Expression =
      method.symbol.name === "values"
        ? { kind: "newArray", type: arrayOf(type), dimensions: [], elements, span }
        : runtimeCall("enumValueOf", [typeValue(type, span), read(method.parameters[0], span)], typed(type, method));
    return { ...method, body: block([returning(result)], span) };
  }

  return { ...declaration, members: declaration.members.map(implement) };
}
