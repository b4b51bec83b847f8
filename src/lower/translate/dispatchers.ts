/**
 * Gives TypeScript callers the Java name of overloads that all have long names. Translated code never calls it.
 *   encode(text: string): string;
 *   encode(data: Int8Array): Int8Array;
 *   encode(...args: unknown[]): unknown {
 *     return dispatch(this, args, { encode_String: "String", encode_byteArray: "byte[]" });
 *   }
 * The table names types in text, because importing them could add a cycle between modules.
 */
import type { MethodSymbol } from "../../check/symbols.ts";
import { erase, type JavaType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import type { Dispatcher } from "../facts/dispatchers.ts";
import { memoized } from "../facts/source-set.ts";
import { erasedName } from "../tree/build.ts";
import { isObject } from "../tree/queries.ts";
import { inheritedSignature, inheritsStatic } from "./members.ts";
import { block, call, identifier, keyword, keywordType, text } from "./syntax.ts";
import type { Translation } from "./translation.ts";

/** `inside` gives a translation that sees a method's type parameters. */
export function translateDispatchers(t: Translation, inside: (method: MethodSymbol) => Translation): ts.Method[] {
  return t.facts.dispatchersOf(t.owner.symbol).flatMap((dispatcher) => translateDispatcher(dispatcher, t, inside));
}

function translateDispatcher(
  { name, isStatic, isOverride, overloads }: Dispatcher,
  t: Translation,
  inside: (method: MethodSymbol) => Translation,
): ts.Method[] {
  const modifiers: ts.MemberModifier[] = isStatic ? ["static"] : [];
  if (isOverride || (isStatic && inheritsStatic(name, t))) modifiers.push("override");
  const site = t.types.thisType(t.owner.symbol);
  const parametersOf = memoized((method: MethodSymbol): JavaType[] =>
    t.types.memberSignature(site, method).parameterTypes.map(erase),
  );

  // TypeScript takes the first signature that fits, so each goes before those that are wider.
  const isWithin = (type: JavaType, wider: JavaType): boolean =>
    isObject(wider) || (type.kind === "primitive" ? type === wider : t.types.isSubtype(type, wider));
  const narrowerCount = memoized((method: MethodSymbol): number => {
    const own = parametersOf(method);
    const others = overloads.map(parametersOf).filter(({ length }) => length === own.length);
    return others.filter((other) => other.every((type, i) => isWithin(type, own[i]))).length;
  });
  const ordered = overloads.toSorted((a, b) => narrowerCount(a) - narrowerCount(b));
  const signatures = ordered.map((method): ts.Method => ({
    ...inheritedSignature(method, name, inside(method)),
    modifiers,
  }));

  const properties = ordered.map((method, i) => ({
    name: t.facts.methodNames(method)[0],
    value: text(
      parametersOf(method)
        .map((type, position) =>
          tableEntry(type, signatures[i].parameters[position], t.facts.takesArrow(method, position)),
        )
        .join(", "),
    ),
  }));
  const args = { name: "args" };
  const target = isStatic ? identifier(t.bindings.ofClass(t.owner.symbol)) : keyword("this");
  const value = call(identifier(t.bindings.runtime("dispatch")), [
    target,
    identifier(args),
    { kind: "object", properties },
  ]);
  const implementation: ts.Method = {
    kind: "method",
    modifiers,
    name,
    typeParameters: [],
    parameters: [{ binding: args, isRest: true, type: { kind: "array", element: keywordType("unknown") } }],
    result: keywordType("unknown"),
    body: block([{ kind: "return", value }]),
  };
  const [first, ...rest] = signatures;
  return [{ ...first, trivia: { blankLineBefore: true, leading: [], trailing: [] } }, ...rest, implementation];
}

function tableEntry(type: JavaType, parameter: ts.Parameter, takesArrow: boolean): string {
  const name = erasedName(type).replace(/^java\.lang\.(?=(String|Object)(\[|$))/, "");
  if (parameter.isRest) return name.replace(/\[\]$/, "...");
  return takesArrow ? `${name}=>` : name;
}
