/** Finds the tests, hooks and rules of a JUnit 4 class, and the tests of a JUnit 3 `TestCase`. */
import { compareText } from "../../compare-text.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { erase, VOID, type JavaType } from "../../check/types.ts";
import { invalidTest, unknownExtension } from "../../diagnostics/suites.ts";
import { lineageOf } from "../facts/source-set.ts";
import { isInterface, isStatic, isString } from "../tree/queries.ts";
import { contains } from "../tree/walk.ts";
import { marksOn, named, type Mark } from "./marks.ts";
import { bottomUp, byHash, fieldsOf, methodsSeenFrom, parameterNames, plainConstructor } from "./members.ts";
import type { Obstacles } from "./obstacles.ts";
import { plainTarget } from "./parameters.ts";
import { argument, constant, helper, lambda, list, listIfAny, optional, texts, typeValue, use } from "./plan.ts";
import type { Hook, Options, Step, Suite, Value } from "./plan.ts";

const PARAMETERIZED = "org.junit.runners.Parameterized";
const PLAIN_RUNNERS = ["org.junit.runners.JUnit4", "org.junit.runners.BlockJUnit4ClassRunner"];
/** They only gather classes, each of which is a suite of its own. */
const GATHERING_RUNNERS = ["org.junit.runners.Suite", "org.junit.experimental.runners.Enclosed"];

const extendsClass = (symbol: ClassSymbol, name: string): boolean =>
  lineageOf(symbol).some(({ binaryName }) => binaryName === name);

const isOfClass = (type: JavaType, name: string): boolean => {
  const erased = erase(type);
  return erased.kind === "class" && extendsClass(erased.symbol, name);
};

const isPublic = ({ modifiers }: ClassSymbol | FieldSymbol | MethodSymbol): boolean => modifiers.has("public");

/** The class, then its superclasses. JUnit 4 does not look at interfaces. */
const classesOf = (symbol: ClassSymbol): ClassSymbol[] => bottomUp(symbol).filter((type) => !isInterface(type));

export function vintageSuite(symbol: ClassSymbol, outer: Obstacles): Suite | undefined {
  if (!isPublic(symbol) || symbol.modifiers.has("abstract")) return undefined;
  const obstacles = outer.inner();
  const marks = classesOf(symbol).flatMap((type) => marksOn(type));
  const runWith = named(marks, "org.junit.runner.RunWith");
  const runner = runWith?.classes().at(0);
  if (GATHERING_RUNNERS.includes(runner?.binaryName ?? "")) return undefined;
  const isParameterized = runner?.binaryName === PARAMETERIZED;
  if (runWith && !isParameterized && !PLAIN_RUNNERS.includes(runner?.binaryName ?? ""))
    obstacles.add(unknownExtension(runWith.span, runner ? `the runner ${runner.name}` : "this runner"));

  const isTestCase = !runWith && extendsClass(symbol, "junit.framework.TestCase");
  const tests = isTestCase ? testCaseTests(symbol, obstacles) : annotatedTests(symbol, obstacles);
  if (tests.length === 0 && !runWith && !isTestCase) return undefined;
  if (tests.length === 0) {
    if (!obstacles.option) obstacles.add(invalidTest(symbol.span!, `${symbol.name} has no tests.`));
    tests.push({ form: "test", title: isTestCase ? "warning" : "initializationError" });
  }
  const isByName = named(marks, "org.junit.FixMethodOrder")?.text() === "NAME_ASCENDING";
  const hooks = isTestCase ? testCaseHooks(symbol, obstacles) : hooksOf(symbol, obstacles);
  const { create, ...parameters } = isParameterized
    ? parameterization(symbol, obstacles)
    : { create: creation(symbol, isTestCase, obstacles) };
  const options = {
    className: constant(symbol.binaryName),
    version: constant(isTestCase ? 3 : 4),
    order: optional(isByName ? "written" : undefined),
    ...parameters,
    ...settingsOf(marksOn(symbol)),
    unsupported: obstacles.option,
  };
  // Each level is sorted by itself.
  const level = (step: Step): number => classesOf(symbol).indexOf(step.member?.owner ?? symbol);
  if (isByName) tests.sort((a, b) => level(a) - level(b) || compareText(a.title!, b.title!));
  return { symbol, title: symbol.name, options, create, steps: [...hooks, ...tests], nested: [] };
}

function settingsOf(marks: readonly Mark[]): Options {
  const ignore = named(marks, "org.junit.Ignore");
  const categories = named(marks, "org.junit.experimental.categories.Category")?.classes() ?? [];
  return {
    disabled: optional(ignore && (ignore.text() || true)),
    tags: listIfAny(texts(categories.map(({ binaryName }) => binaryName))),
  };
}

/** Subclasses first. An override without the annotation still runs, in the place of the method that has it. */
function annotated(symbol: ClassSymbol, name: string, isSorted = true): MethodSymbol[] {
  const methods = classesOf(symbol)
    .flatMap((type) => (isSorted ? type.methods.toSorted(byHash) : type.methods))
    .filter((method) => method.annotations?.includes(name));
  return methods.filter((method, i) => methods.findIndex((other) => other.name === method.name) === i);
}

function isCallable(method: MethodSymbol, mustBeStatic: boolean, obstacles: Obstacles): boolean {
  const isPlain = isPublic(method) && method.returnType === VOID && method.parameterTypes.length === 0;
  if (isPlain && isStatic(method) === mustBeStatic) return true;
  const rule = `public, ${mustBeStatic ? "static" : "not static"} and void, without parameters`;
  obstacles.add(invalidTest(method.span!, `${method.name} must be ${rule}.`));
  return false;
}

const origin = (method: MethodSymbol, site: ClassSymbol): Options => ({
  inheritedFrom: optional(method.owner === site ? undefined : method.owner.name),
});

function annotatedTests(symbol: ClassSymbol, obstacles: Obstacles): Step[] {
  return annotated(symbol, "org.junit.Test", false).map((method) => {
    const marks = marksOn(method);
    const mark = named(marks, "org.junit.Test")!;
    const options = {
      ...origin(method, symbol),
      expected: mark.types("expected").map(typeValue).at(0),
      timeout: optional(mark.number("timeout") || undefined),
      ...settingsOf(marks),
    };
    const body = obstacles.option || !isCallable(method, false, obstacles) ? undefined : use(method);
    return { form: "test", member: method, title: method.name, options, body };
  });
}

function hooksOf(symbol: ClassSymbol, obstacles: Obstacles): Step[] {
  const hooks = (form: Hook, name: string): Step[] =>
    annotated(symbol, `org.junit.${name}`)
      .filter((method) => isCallable(method, name.endsWith("Class"), obstacles))
      .map((method) => ({ form, member: method, body: use(method) }));
  return [
    ...rulesOf(symbol, "classRule", obstacles),
    ...rulesOf(symbol, "rule", obstacles),
    ...hooks("beforeAll", "BeforeClass").reverse(),
    ...hooks("beforeEach", "Before").reverse(),
    ...hooks("afterEach", "After"),
    ...hooks("afterAll", "AfterClass"),
  ];
}

/** Innermost first. */
function rulesOf(symbol: ClassSymbol, form: "rule" | "classRule", obstacles: Obstacles): Step[] {
  const name = form === "rule" ? "org.junit.Rule" : "org.junit.ClassRule";
  const fields = classesOf(symbol)
    .flatMap((type) => type.fields.toSorted((a, b) => compareText(a.name, b.name)))
    .filter((field) => field.annotations?.includes(name));
  const orderOf = (member: FieldSymbol | MethodSymbol): number => named(marksOn(member), name)?.number("order") ?? -1;
  return [...annotated(symbol, name), ...fields]
    .sort((a, b) => orderOf(b) - orderOf(a))
    .flatMap((member) => {
      const type = member.kind === "field" ? member.type : member.returnType;
      const needed = form === "rule" ? "TestRule" : "ExternalResource";
      if (isOfClass(type, `org.junit.rules.${needed}`)) return [{ form, body: use(member) }];
      return obstacles.add(unknownExtension(member.span!, `the rule ${member.name}, which is no ${needed}`));
    });
}

function creation(symbol: ClassSymbol, isTestCase: boolean, obstacles: Obstacles): Value | undefined {
  const constructors = symbol.constructors.filter(isPublic);
  const takingName = constructors.find(
    ({ parameterTypes }) => parameterTypes.length === 1 && isString(parameterTypes[0]),
  );
  if (isTestCase && takingName) return lambda(use(takingName, [helper("testName")]));
  const plain = plainConstructor(symbol);
  if (plain && isPublic(plain) && (isTestCase || constructors.length === 1)) return lambda(use(plain));
  if (!obstacles.option)
    obstacles.add(invalidTest(symbol.span!, `${symbol.name} must have one public constructor, without parameters.`));
  return undefined;
}

function parameterization(symbol: ClassSymbol, obstacles: Obstacles): Options {
  const source = annotated(symbol, `${PARAMETERIZED}.Parameters`).find((method) => isStatic(method));
  const constructor = symbol.constructors.find(isPublic);
  if (!source || !constructor) {
    const message = `${symbol.name} must have a public constructor and a static @Parameters method.`;
    obstacles.add(invalidTest(symbol.span!, message));
    return {};
  }
  for (const name of ["BeforeParam", "AfterParam", "UseParametersRunnerFactory"]) {
    for (const marked of [symbol, ...symbol.methods]) {
      if (marked.annotations?.includes(`${PARAMETERIZED}.${name}`))
        obstacles.add(unknownExtension(marked.span!, `@${name}`));
    }
  }
  const indexOf = (field: FieldSymbol): number => named(marksOn(field), `${PARAMETERIZED}.Parameter`)?.number() ?? 0;
  const fields = fieldsOf(symbol)
    .filter((field) => field.annotations?.includes(`${PARAMETERIZED}.Parameter`))
    .sort((a, b) => indexOf(a) - indexOf(b));
  const types = fields.length > 0 ? fields.map(({ type }) => type) : constructor.parameterTypes;
  const assignments = fields.map((field, i): Value => ({ kind: "assign", field, value: argument(i) }));
  const names = parameterNames(constructor, obstacles.set);
  return {
    sources: list([helper("methodSource", lambda(use(source)))]),
    parameters: list(types.map((type) => plainTarget(type, obstacles))),
    name: optional(named(marksOn(source), `${PARAMETERIZED}.Parameters`)?.text("name")),
    create: lambda(
      use(
        constructor,
        names.map((_, i) => argument(i)),
      ),
      names,
    ),
    assign:
      fields.length > 0
        ? lambda(
            list(assignments),
            fields.map(({ name }) => name),
          )
        : undefined,
  };
}

function testCaseTests(symbol: ClassSymbol, obstacles: Obstacles): Step[] {
  return classesOf(symbol)
    .flatMap((owner) => methodsSeenFrom(symbol, owner, obstacles.set))
    .filter(
      ({ name, returnType, parameterTypes }) =>
        name.startsWith("test") && returnType === VOID && !parameterTypes.length,
    )
    .map((method) => {
      const own = obstacles.inner();
      if (!isPublic(method)) own.add(invalidTest(method.span!, `${method.name} must be public.`));
      const options = { ...origin(method, symbol), unsupported: own.option };
      return { form: "test", member: method, title: method.name, options, body: own.option ? undefined : use(method) };
    });
}

function testCaseHooks(symbol: ClassSymbol, obstacles: Obstacles): Step[] {
  const find = (name: string): MethodSymbol | undefined =>
    classesOf(symbol)
      .flatMap(({ methods }) => methods)
      .find((method) => method.name === name && method.parameterTypes.length === 0);
  for (const method of [find("runTest"), find("runBare"), find("suite")]) {
    if (method && !isOwnSuite(method, symbol, obstacles))
      obstacles.add(unknownExtension(method.span!, `a TestCase's own ${method.name} method`));
  }
  const hook = (form: Hook, method?: MethodSymbol): Step[] => (method ? [{ form, body: use(method) }] : []);
  return [...hook("beforeEach", find("setUp")), ...hook("afterEach", find("tearDown"))];
}

/** `return new TestSuite(Own.class);` asks for no more than the default. */
function isOwnSuite(method: MethodSymbol, symbol: ClassSymbol, { set }: Obstacles): boolean {
  const body = set.methodOf(method)?.body;
  return (
    method.name === "suite" &&
    !!body &&
    !contains(body, (node) => {
      if (node.kind === "classLiteral") return node.of.kind !== "class" || node.of.symbol !== symbol;
      if (node.kind === "new") return node.type.symbol.binaryName !== "junit.framework.TestSuite";
      return node.kind === "call" && !/^(setName|addTestSuite)$/.test(node.method.name);
    })
  );
}
