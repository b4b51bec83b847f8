/**
 * `Builder<?>`, where `B extends Builder<B>`, has no finite spelling that meets the bound. It is written
 * `Builder<AnyBuilder>`, with `interface AnyBuilder extends Builder<AnyBuilder> {}` in the module.
 */
import type { ClassSymbol } from "../check/symbols.ts";
import type { TypeSystem } from "../check/type-system.ts";
import { mentions } from "../check/typing/substitution.ts";
import { erase, isClassNamed, type JavaType, type TypeVariable } from "../check/types.ts";
import { isObject } from "./tree/queries.ts";

const standIns = new WeakMap<TypeVariable, TypeVariable>();
const bySelfBound = new WeakMap<ClassSymbol, TypeVariable>();
const made = new WeakSet<TypeVariable>();

export const isStandIn = (type: JavaType): boolean => type.kind === "variable" && made.has(type);

/** Such as `E extends Enum<E>`. `Comparable<unknown>` meets its own bound, and has to admit strings. */
export function recursThroughJdk(parameter: TypeVariable): boolean {
  return parameter.bounds.some(
    (bound) =>
      bound.kind === "class" &&
      bound.symbol.origin === "jdk" &&
      !isClassNamed(bound, "java.lang.Comparable") &&
      mentions(bound, [parameter]),
  );
}

/** Whether the parameter's bound is recursive, or a class whose own parameters have bounds to meet. */
export function needsStandIn(parameter: TypeVariable): boolean {
  return (
    recursThroughJdk(parameter) ||
    parameter.bounds.some(
      (bound) =>
        bound.kind === "class" &&
        bound.symbol.origin === "source" &&
        bound.symbol.typeParameters.some((parameter) => !isObject(erase(parameter))),
    )
  );
}

/** The `C` of a parameter that is just `P extends C<P>`. All those with the same `C` share a stand-in. */
function selfBoundOf(parameter: TypeVariable): ClassSymbol | undefined {
  const [bound, ...others] = parameter.bounds;
  if (bound.kind !== "class" || others.length > 0 || bound.outer || bound.args.length !== 1) return undefined;
  const [argument] = bound.args;
  return argument === parameter ? bound.symbol : undefined;
}

export function standInFor(parameter: TypeVariable, types: TypeSystem): TypeVariable {
  const known = standIns.get(parameter);
  if (known) return known;
  const erased = erase(parameter);
  const self = selfBoundOf(parameter);
  const shared = self && bySelfBound.get(self);
  if (shared) return shared;
  const bounds: JavaType[] = [];
  const standIn: TypeVariable = {
    kind: "variable",
    name: `Any${erased.kind === "class" ? erased.symbol.name : ""}`,
    bounds,
  };
  standIns.set(parameter, standIn);
  if (self) bySelfBound.set(self, standIn);
  made.add(standIn);
  const siblings = parameter.owner!.typeParameters;
  const closed = ({ bounds: [first] }: TypeVariable): JavaType => (mentions(first, siblings) ? erase(first) : first);
  const chosen = siblings.map((sibling) => (needsStandIn(sibling) ? standInFor(sibling, types) : closed(sibling)));
  bounds.push(...parameter.bounds.map((bound) => types.substitute(bound, siblings, chosen)));
  return standIn;
}
