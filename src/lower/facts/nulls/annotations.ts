/** What the author declared about null. Annotations are known by their simple names, so every family counts. */
import type { ClassSymbol, MethodSymbol } from "../../../check/symbols.ts";
import type { JavaType } from "../../../check/types.ts";
import type { Slot } from "../../tree/notes.ts";
import { typeOfSlot } from "../../tree/null-sources.ts";

const NULLABLE = /(^|\.)(Nullable(Decl|Type)?|CheckForNull|MonotonicNonNull|PolyNull|RecentlyNullable)$/;
/** Bean Validation's `@NotNull` is checked later, and promises nothing until then. */
const NON_NULL = /^(?!(javax|jakarta)\.validation\.)(.*\.)?(NonNull(Decl|Type)?|Nonnull|NotNull|RecentlyNonNull)$/;
/** These annotate types alone, so before `String[]` they speak of the strings (JLS §9.7.4). */
const TYPE_USE_ONLY = /^org\.(jspecify|checkerframework|eclipse\.jdt)\.(?!.*Decl$)/;
const MARKED = /(^|\.)(NullMarked|NonNullByDefault)$/;
const UNMARKED = /(^|\.)NullUnmarked$/;
const MARKED_IN_PART = {
  local: /(^|\.)(ParametersAreNonnullByDefault|NonNullApi)$/,
  method: /(^|\.)(ReturnValuesAreNonnullByDefault|NonNullApi)$/,
  field: /(^|\.)NonNullFields$/,
};

const elementPath = (type: JavaType): string => (type.kind === "array" ? `0${elementPath(type.element)}` : "");

function annotatedPaths(slot: Slot, names: RegExp): string[] {
  if (!slot.annotations?.length && !slot.typeAnnotations?.length) return [];
  const leading = (slot.annotations ?? []).map((name) => ({
    name,
    path: TYPE_USE_ONLY.test(name) ? elementPath(typeOfSlot(slot)) : "",
  }));
  return [...leading, ...(slot.typeAnnotations ?? [])].filter(({ name }) => names.test(name)).map(({ path }) => path);
}

export const pathsDeclaredNullable = (slot: Slot): string[] => annotatedPaths(slot, NULLABLE);

export const pathsDeclaredNonNull = (slot: Slot): string[] => annotatedPaths(slot, NON_NULL);

/** Whether the nearest default around a field, parameter or result makes it non-null. */
export function isNonNullByDefault(
  slot: Slot,
  within: MethodSymbol | ClassSymbol,
  packageAnnotations: readonly string[],
): boolean {
  const scopes: (readonly string[])[] = [];
  for (let at: MethodSymbol | ClassSymbol | undefined = within; at;) {
    scopes.push(at.annotations ?? []);
    at = at.kind === "method" ? at.owner : (at.enclosingMethod ?? at.enclosingClass);
  }
  const marks = (name: string): boolean => MARKED.test(name) || MARKED_IN_PART[slot.kind].test(name);
  const nearest = [...scopes, packageAnnotations].flat().find((name) => marks(name) || UNMARKED.test(name));
  return nearest !== undefined && marks(nearest);
}
