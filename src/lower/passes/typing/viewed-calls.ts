/** Gives two kinds of call the types that TypeScript has for them, so that `fitTypes` sees what needs an `as`. */
import type * as java from "../../../check/tree.ts";
import { erase, rawType } from "../../../check/types.ts";
import { mentions } from "../../../check/typing/substitution.ts";
import { isListed } from "../../facts/call-shapes.ts";
import type { Scope } from "../../pass.ts";
import { recursThroughJdk, standInFor } from "../../stand-ins.ts";
import { isObject } from "../../tree/queries.ts";
import { assertType } from "../../tree/synthetic.ts";

const isGetClass = (e: java.Expression | undefined): boolean =>
  e?.kind === "call" && e.method.name === "getClass" && isObject(rawType(e.method.owner));

/** `original` is the call before its parts were fitted. */
export function asViewed(call: java.Call, original: java.Call, scope: Scope): java.Call {
  // Java gives `Class<? extends Shape>` (JLS §4.3.2), and the runtime `Class<unknown>`.
  if (isGetClass(original)) return { ...call, type: erase(call.type) };
  const { method, target } = original;
  const yieldsInstance =
    target !== undefined &&
    isGetClass(target) &&
    method.name !== "getSuperclass" &&
    mentions(method.returnType, method.owner.typeParameters) &&
    !scope.view.isSame(target.type, erase(target.type));
  return yieldsInstance ? { ...call, target: assertType(call.target!, target.type) } : withStandIns(call, scope);
}

/** Java may infer a bare `Enum` for `E extends Enum<E>`, which does not meet that bound in TypeScript. */
function withStandIns(call: java.Call, { types, view }: Scope): java.Call {
  const { typeParameters, parameterTypes, owner } = call.method;
  if (owner.origin !== "source" || call.typeArguments.length !== typeParameters.length) return call;
  const typeArguments = call.typeArguments.map((argument, i) => {
    const parameter = typeParameters[i];
    const viewed = view.of(argument);
    const isOpen =
      recursThroughJdk(parameter) && viewed.kind === "class" && types.isSameType(erase(viewed), erase(parameter));
    return isOpen ? standInFor(parameter, types) : argument;
  });
  const opened = typeParameters.filter((_, i) => typeArguments[i] !== call.typeArguments[i]);
  if (opened.length === 0 || parameterTypes.length !== call.parameterTypes.length) return call;
  const wanted = parameterTypes.map((declared, i) =>
    mentions(declared, opened) ? types.substitute(declared, typeParameters, typeArguments) : call.parameterTypes[i],
  );
  const last = wanted.at(-1);
  const args = call.args.map((each) => (isListed(each) && last?.kind === "array" ? { ...each, type: last } : each));
  return { ...call, typeArguments, parameterTypes: wanted, args };
}
