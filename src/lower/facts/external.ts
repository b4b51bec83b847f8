/** Classes whose TypeScript is not ours to shape, and those that must serve users whom we cannot see. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { memberKey, type ClassRecord, type MemberRecord, type ModuleRecord } from "../../libraries/manifest.ts";
import type { SourceSet } from "./source-set.ts";

export type External =
  | {
      readonly kind: "library";
      readonly library: string;
      readonly modulePath: string;
      readonly classes: NonNullable<ModuleRecord["classes"]>;
      readonly reflects: readonly string[];
    }
  | {
      readonly kind: "mapped";
      /** A package, or a path from the output folder that starts with a dot. */
      readonly module: string;
      /** The class, and the export that stands for it; `*` is the whole module. */
      readonly alias?: readonly [string, string];
    };

export const isExternal = (set: SourceSet, symbol: ClassSymbol): boolean => !!set.unitOf(symbol)?.external;

/** Whether it belongs to the library that is being built. */
export const hasUnknownUsers = (set: SourceSet, symbol: ClassSymbol): boolean => !!set.unitOf(symbol)?.hasUnknownUsers;

/** Present for every class of a library that is built against. */
export function recordOf(set: SourceSet, symbol: ClassSymbol): ClassRecord | undefined {
  const external = set.unitOf(symbol)?.external;
  return external?.kind === "library" ? (entry(external.classes, symbol.binaryName) ?? {}) : undefined;
}

export function recordOfMember(set: SourceSet, member: FieldSymbol | MethodSymbol): MemberRecord | undefined {
  const owner = recordOf(set, member.owner);
  return owner && (entry(owner.members ?? {}, memberKey(member)) ?? {});
}

const entry = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
