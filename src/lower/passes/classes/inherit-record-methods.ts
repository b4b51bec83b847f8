/**
 * Leaves a record's implicit `equals`, `hashCode` and `toString` (JLS §8.10.3) to `JavaRecord`, which derives them from
 * the list of components. It looks for each in the field `_name`, so a record with another field name keeps its own.
 *   before:  record Point(int x, double y) { boolean equals(Object other) { ... } ... }
 *   after:   defineClass(Point, "Point", { components: ["x", "y: double"] });
 */
import type { ClassSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { CHAR, DOUBLE, FLOAT } from "../../../check/types.ts";
import type { Facts } from "../../facts/facts.ts";
import type { Pass } from "../../pass.ts";

const DERIVED = ["equals", "hashCode", "toString"];

const isDerived = (member: java.Member): boolean =>
  member.kind === "methodDeclaration" && !!member.isImplicit && DERIVED.includes(member.symbol.name);

/** As `defineClass` takes them. A number needs its type unless it prints and hashes as an `int`. */
export function listedComponents(symbol: ClassSymbol, facts: Facts): string[] | undefined {
  const components = symbol.recordComponents;
  if (symbol.form !== "record" || components.some((c) => facts.fieldName(c) !== `_${c.name}`)) return undefined;
  return components.map(({ name, type }) =>
    type.kind === "primitive" && [CHAR, FLOAT, DOUBLE].includes(type) ? `${name}: ${type.name}` : name,
  );
}

export const inheritRecordMethods: Pass = {
  name: "inheritRecordMethods",
  run: (declaration, { facts }) =>
    listedComponents(declaration.symbol, facts)
      ? { ...declaration, members: declaration.members.filter((member) => !isDerived(member)) }
      : declaration,
};
