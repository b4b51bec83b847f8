/** Finds the suites of a source set, and what registering them asks of its classes. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { CompilationUnit } from "../../check/tree.ts";
import { VOID } from "../../check/types.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { otherTestFramework } from "../../diagnostics/suites.ts";
import type { Facts } from "../facts/facts.ts";
import { lineageOf, type SourceSet } from "../facts/source-set.ts";
import { visitMembers } from "../tree/outline.ts";
import { isStatic } from "../tree/queries.ts";
import { contains } from "../tree/walk.ts";
import { jupiterSuite } from "./jupiter.ts";
import { marksOn, named } from "./marks.ts";
import { Obstacles } from "./obstacles.ts";
import { membersUsedBy, valuesOf, withNested, type Step, type Suite } from "./plan.ts";
import { vintageSuite } from "./vintage.ts";

type MemberSymbol = FieldSymbol | MethodSymbol;

export interface Discovery {
  suitesOf(unit: CompilationUnit): readonly Suite[];
  /** The methods that only JUnit calls, whose bodies can therefore leave their class. */
  readonly movable: ReadonlySet<MethodSymbol>;
  /** Lets the registrations, which stand outside the classes, reach what they use. */
  opening(facts: Facts): Facts;
}

/** Needs: classes flattened. */
export function discoverTests(
  set: SourceSet,
  holdsTests: (unit: CompilationUnit) => boolean,
  report: Report,
): Discovery {
  const reported = new Set<string>();
  // Subclasses meet the same annotations again.
  const obstacles = new Obstacles(set, (diagnostic) => {
    const key = `${diagnostic.span?.file.path}:${diagnostic.span?.start}:${diagnostic.message}`;
    if (reported.size < reported.add(key).size) report(diagnostic);
  });
  const byFile = new Map(
    set.units.filter(holdsTests).map(({ file, classes }) => [
      file,
      classes
        .map(({ symbol }) => symbol)
        .filter(mayBeSuite)
        .flatMap((symbol) => [jupiterSuite(symbol, obstacles) ?? [], vintageSuite(symbol, obstacles) ?? []].flat()),
    ]),
  );
  for (const { classes } of set.units.filter(holdsTests))
    for (const { symbol } of classes) warnOfTestNg(symbol, report);
  const suites = [...byFile.values()].flat().flatMap(withNested);
  const uses = suites.flatMap(valuesOf).flatMap(membersUsedBy);
  const movable = findMovable(suites, uses, set);
  const opened = new Set(uses);
  for (const method of movable) {
    visitMembers([set.methodOf(method)!], ["field", "call", "new"], (node) => {
      if (node.kind === "field") opened.add(node.symbol);
      else opened.add(node.method);
    });
  }
  const isOpened = (member: MemberSymbol): boolean =>
    opened.has(member) || (member.kind === "method" && set.overriddenBy(member).some((other) => opened.has(other)));
  const owners = new Set([...suites.map(({ symbol }) => symbol), ...uses.map(({ owner }) => owner)]);
  return {
    suitesOf: ({ file }) => byFile.get(file) ?? [],
    movable,
    opening: (facts) => ({
      ...facts,
      visibility: (member) => (isOpened(member) ? undefined : facts.visibility(member)),
      isExported: (symbol) => owners.has(symbol) || facts.isExported(symbol),
    }),
  };
}

function warnOfTestNg(symbol: ClassSymbol, report: Report): void {
  const marks = [symbol, ...symbol.methods].flatMap((each) => marksOn(each));
  const test = named(marks, "org.testng.annotations.Test");
  if (test) report(otherTestFramework(test.span, "TestNG"));
}

const mayBeSuite = ({ form, nesting, hasOuterInstance, isFragment }: ClassSymbol): boolean =>
  (form === "class" || form === "record") &&
  (nesting === "top" || nesting === "member") &&
  !hasOuterInstance &&
  !isFragment;

function findMovable(suites: readonly Suite[], uses: readonly MemberSymbol[], set: SourceSet): Set<MethodSymbol> {
  const counts = new Map<MemberSymbol, number>();
  for (const member of uses) counts.set(member, (counts.get(member) ?? 0) + 1);
  const isPlain = ({ member, body }: Step, { symbol }: Suite): boolean =>
    member?.kind === "method" &&
    member.owner === symbol &&
    counts.get(member) === 1 &&
    body?.kind === "use" &&
    body.args.every(({ kind }) => kind === "argument") &&
    canStandAlone(member, set);
  const movable = new Set(
    suites.flatMap((suite) =>
      suite.steps.filter((step) => isPlain(step, suite)).map(({ member }) => member as MethodSymbol),
    ),
  );
  for (const { members } of movable.size > 0 ? set.classes : []) {
    visitMembers(members, ["call"], (node) => {
      movable.delete(node.method);
      if (node.method.owner.binaryName !== "java.lang.Class" || !/Methods?$/.test(node.method.name)) return;
      // Reflection would miss the methods that have left.
      const asked = node.target?.type.kind === "class" ? node.target.type.args.at(0) : undefined;
      const type = asked?.kind === "variable" ? asked.bounds[0] : asked?.kind === "wildcard" ? asked.upper : asked;
      for (const method of type?.kind === "class" ? type.symbol.methods : []) movable.delete(method);
    });
  }
  return movable;
}

function canStandAlone(method: MethodSymbol, set: SourceSet): boolean {
  const { owner } = method;
  const body = set.methodOf(method)?.body;
  const isGeneric = (symbol?: ClassSymbol): boolean =>
    !!symbol && (symbol.typeParameters.length > 0 || isGeneric(symbol.enclosingClass));
  const hasNamesake = lineageOf(owner).some(({ methods }) =>
    methods.some((m) => m !== method && m.name === method.name && isStatic(m) === isStatic(method)),
  );
  return (
    !!body &&
    (method.returnType === VOID || !isStatic(method)) &&
    method.typeParameters.length === 0 &&
    !method.isVarargs &&
    !hasNamesake &&
    !isGeneric(owner) &&
    set.heirsOf(owner).length === 1 &&
    !contains(body, (node) => node.kind === "call" && !!node.viaSuper)
  );
}
