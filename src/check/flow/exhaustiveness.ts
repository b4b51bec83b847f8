/** Whether the labels of a switch cover its selector's type (JLS §14.11.1.1). */
import { BoundSet } from "../inference/bound-set.ts";
import type { FieldSymbol } from "../symbols.ts";
import type { Pattern } from "../tree.ts";
import { erase } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { isCastable } from "../typing/conversions.ts";
import { asSuper, classParts, isInterface, thisType, upperParts } from "../typing/hierarchy.ts";
import type { Library } from "../typing/library.ts";
import { isAbstract } from "../typing/members.ts";
import { showType } from "../typing/show.ts";
import { isSubtype } from "../typing/subtyping.ts";

/** What a label asks of one value. */
export type Test = Pattern | { readonly kind: "constant"; readonly symbol: FieldSymbol } | { readonly kind: "any" };

/** One label's tests of the values that are still to be matched. A record's components take the record's place. */
type Row = readonly Test[];

/** A value for each column, as a pattern would describe it, that no row matches. */
type Gap = readonly string[] | undefined;

const ANY: Test = { kind: "any" };

/** JLS §14.30.3. */
export const isUnconditional = (test: Test, type: JavaType): boolean =>
  test.kind === "any" ||
  (test.kind === "type" && upperParts(type).some((part) => isSubtype(erase(part), erase(test.type))));

/** Describes a value that passes none of the tests, if there is one. */
export function uncoveredValue(library: Library, tests: readonly Test[], type: JavaType): string | undefined {
  const rows = tests.map((test) => [test]);
  const gap = findGap(library, rows, [type])?.[0];
  return gap === "_" ? `every ${showType(type)}` : gap;
}

function findGap(library: Library, all: readonly Row[], types: readonly JavaType[]): Gap {
  if (types.length === 0) return all.length > 0 ? undefined : [];
  const [type, ...rest] = types;
  const rows = all.map((row) => (isUnconditional(row[0], type) ? [ANY, ...row.slice(1)] : row));
  const tails = rows.filter(([head]) => head === ANY).map((row) => row.slice(1));
  const gapInRest = findGap(library, tails, rest);
  if (!gapInRest) return undefined;
  let gap: Gap = ["_", ...gapInRest];
  if (tails.length === rows.length) return gap;
  for (const part of classParts(type)) {
    const { symbol } = part;
    if (symbol.form === "enum") gap = gapInEnum(rows, part, gapInRest);
    else if (symbol.form === "record") gap = gapInRecord(library, rows, part, rest, gap);
    else if (symbol.modifiers.has("sealed") && (isAbstract(symbol) || isInterface(symbol))) {
      gap = gapInSubclasses(library, rows, part, types);
    }
    if (!gap) break;
  }
  return gap;
}

/** Constants stand only at the top level, so they are always in the last column. */
function gapInEnum(rows: readonly Row[], { symbol }: ClassType, gapInRest: readonly string[]): Gap {
  const named = new Set(rows.flatMap(([head]) => (head.kind === "constant" ? head.symbol : [])));
  const constants = symbol.fields.filter((field) => field.isEnumConstant);
  if (!constants.some((constant) => named.has(constant))) return ["_", ...gapInRest];
  const missing = constants.filter((constant) => !named.has(constant));
  return missing.length > 0 ? [missing.map(({ name }) => name).join(", ")] : undefined;
}

function gapInRecord(
  library: Library,
  rows: readonly Row[],
  { symbol }: ClassType,
  rest: readonly JavaType[],
  otherwise: Gap,
): Gap {
  const isOfRecord = (test: Test): test is Pattern & { kind: "record" } =>
    test.kind === "record" && test.type.symbol === symbol;
  const components = rows.map(([head]) => head).find(isOfRecord)?.componentTypes;
  if (!components) return otherwise;
  const opened = rows.flatMap(([head, ...tail]): Row[] => {
    if (head === ANY) return [[...components.map(() => ANY), ...tail]];
    return isOfRecord(head) ? [[...head.components, ...tail]] : [];
  });
  const gap = findGap(library, opened, [...components, ...rest]);
  return gap && [`${symbol.name}(${gap.slice(0, components.length).join(", ")})`, ...gap.slice(components.length)];
}

/** Whether some type arguments make a generic class a subtype of `sealed`, as a pattern would infer them (JLS §18.5.5). */
function canBeInstantiatedAs(library: Library, generic: ClassType, sealed: ClassType): boolean {
  const bounds = new BoundSet(library);
  const view = asSuper({ ...generic, args: bounds.declare(generic.symbol.typeParameters) }, sealed.symbol);
  if (view?.args.length !== sealed.args.length) return true;
  return view.args.every((own, index) => {
    const written = sealed.args[index];
    const arg = (written.kind === "variable" && written.captured) || written;
    // A class without type parameters need only be castable, which a lower bound can rule out too.
    if (generic.args.length === 0) {
      return (
        arg.kind !== "wildcard" ||
        arg.lower?.kind !== "class" ||
        own.kind !== "class" ||
        isSubtype(erase(arg.lower), erase(own))
      );
    }
    if (arg.kind !== "wildcard") return bounds.equal(own, arg);
    if (own.kind === "wildcard") return true;
    return (!arg.upper || bounds.subtype(own, arg.upper)) && (!arg.lower || bounds.subtype(arg.lower, own));
  });
}

function gapInSubclasses(library: Library, rows: readonly Row[], sealed: ClassType, types: readonly JavaType[]): Gap {
  const [type, ...rest] = types;
  for (const symbol of sealed.symbol.permitted) {
    const subtype = thisType(symbol);
    if (!isCastable(library, type, subtype) || !canBeInstantiatedAs(library, subtype, sealed)) continue;
    const gap = findGap(library, rows, [subtype, ...rest]);
    if (gap) return gap[0] === "_" ? [symbol.name, ...gap.slice(1)] : gap;
  }
  return undefined;
}
