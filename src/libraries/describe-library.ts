/** Writes down what lowering decided about a library's classes. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit } from "../check/tree.ts";
import type { TypeVariable } from "../check/types.ts";
import type { Facts } from "../lower/facts/facts.ts";
import { KINDS } from "../lower/reflection/demand.ts";
import type { Slot } from "../lower/tree/notes.ts";
import { isPrivate } from "../lower/tree/queries.ts";
import { declarationsOf } from "./declarations.ts";
import { MANIFEST_VERSION, memberKey, nullPlace } from "./manifest.ts";
import type { ClassRecord, Manifest, MemberRecord, ModuleRecord } from "./manifest.ts";

const isEmpty = (value: unknown): boolean => !value || (typeof value === "object" && Object.keys(value).length === 0);

const withoutEmpty = <T extends object>(values: T): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))) as T;

const sortedTable = <T>(entries: readonly (readonly [string, T])[]): Record<string, T> =>
  withoutEmpty(Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1))));

const isNamed = ({ nesting, enclosingClass }: ClassSymbol): boolean =>
  nesting === "top" || (nesting === "member" && isNamed(enclosingClass!));

/** `checked` are the units before lowering, and `lowered` the same once null is inferred. */
export function manifestText(
  name: string,
  libraries: readonly string[],
  checked: readonly CompilationUnit[],
  lowered: readonly CompilationUnit[],
  facts: Facts,
): string {
  const unchecked = (variables: readonly TypeVariable[]): string[] =>
    variables.filter(facts.isPolluted).map((variable) => variable.name);

  const nullsOf = (slot: Slot, place: "value" | number): string[] =>
    [...(facts.isNullable(slot) ? [""] : []), ...facts.nullPaths(slot)].map((path) => nullPlace(place, path));

  function describeMember(member: FieldSymbol | MethodSymbol, parameters: readonly Slot[]): MemberRecord {
    const own = member.kind === "field" ? [facts.fieldName(member)] : facts.methodNames(member);
    const names = own.join() === member.name ? [] : own;
    if (isPrivate(member)) return withoutEmpty({ names });
    const nulls = [...nullsOf(member, "value"), ...parameters.flatMap(nullsOf)];
    if (member.kind === "field") return withoutEmpty({ names, nulls });
    const arrows = parameters.flatMap((_, i) => (facts.takesArrow(member, i) ? [i] : []));
    const threads = { suspends: facts.suspendingForm(member), observes: facts.observesThreads(member) };
    return withoutEmpty({ names, arrows, nulls, unchecked: unchecked(member.typeParameters), ...threads });
  }

  function describeClass({ symbol, members }: ClassDeclaration): ClassRecord {
    const exported = facts.exportOf(symbol).name;
    return withoutEmpty({
      export: exported === symbol.name ? undefined : exported,
      lazy: facts.isLazy(symbol),
      staticInitializer: facts.hasStaticInitializer(symbol),
      leaksThis: facts.leaksThis(symbol),
      lambda: facts.isLambdaTarget(symbol),
      threads: facts.threadUse(symbol),
      unchecked: unchecked(symbol.typeParameters),
      described: KINDS.filter((kind) => facts.isReflected(symbol, kind)),
      dispatchers: facts.dispatchersOf(symbol).map(({ name, isStatic, overloads }) =>
        withoutEmpty({
          name,
          static: isStatic,
          overloads: overloads.map((each) => `${each.owner.binaryName}#${memberKey(each)}`),
        }),
      ),
      members: sortedTable(
        members.flatMap((member) => {
          if (member.kind !== "fieldDeclaration" && member.kind !== "methodDeclaration") return [];
          const parameters = member.kind === "methodDeclaration" ? member.parameters : [];
          return [[memberKey(member.symbol), describeMember(member.symbol, parameters)] as const];
        }),
      ),
    });
  }

  const byFile = new Map(checked.map((unit) => [unit.file, unit]));

  function describeModule({ file, classes }: CompilationUnit): [string, ModuleRecord] {
    const named = classes.filter(({ symbol }) => isNamed(symbol));
    const records = sortedTable(named.map((each) => [each.symbol.binaryName, describeClass(each)] as const));
    return [
      facts.exportOf(classes[0].symbol).modulePath,
      withoutEmpty({ java: declarationsOf(byFile.get(file)!), classes: records }),
    ];
  }

  const manifest: Manifest = {
    ...withoutEmpty({
      version: MANIFEST_VERSION,
      name,
      libraries: libraries.toSorted(),
      reflects: facts.reflectionOnAll(),
    }),
    modules: sortedTable(
      lowered.filter((unit) => unit.hasUnknownUsers || unit.external?.kind === "mapped").map(describeModule),
    ),
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}
