/** Finds the tests and hooks of a JUnit 5 class. */
import { compareText } from "../../compare-text.ts";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import { VOID } from "../../check/types.ts";
import { invalidTest, unknownExtension } from "../../diagnostics/suites.ts";
import { isPrivate, isStatic } from "../tree/queries.ts";
import { marksOn, named, type Mark } from "./marks.ts";
import { bottomUp, byHash, fieldsOf, methodsSeenFrom, signatureOf, topDown } from "./members.ts";
import type { Obstacles } from "./obstacles.ts";
import { passingTo, temporaryDirectory } from "./parameters.ts";
import { argument, constant, helper, lambda, list, listIfAny, optional, use } from "./plan.ts";
import type { Hook, Step, Suite, Value } from "./plan.ts";
import { API, refuseExtensions, settingsOf } from "./settings.ts";
import { sourcesOf } from "./sources.ts";

const FORMS: Readonly<Partial<Record<string, Step["form"]>>> = {
  [`${API}Test`]: "test",
  [`${API}TestTemplate`]: "test",
  [`${API}RepeatedTest`]: "repeat",
  [`${API}TestFactory`]: "factory",
  "org.junit.jupiter.params.ParameterizedTest": "each",
  "org.junitpioneer.jupiter.RetryingTest": "test",
  "org.junitpioneer.jupiter.cartesian.CartesianTest": "test",
};

const DEFAULT_ORDER = 2 ** 30 - 1;

interface TestClass {
  readonly symbol: ClassSymbol;
  readonly isPerClass: boolean;
  /** Those of the class, its supertypes and the classes around it, nearest first. */
  readonly marks: readonly Mark[];
  readonly obstacles: Obstacles;
}

/** `around` holds the marks of the enclosing classes of a `@Nested` one. */
export function jupiterSuite(symbol: ClassSymbol, outer: Obstacles, around: readonly Mark[] = []): Suite | undefined {
  if (symbol.modifiers.has("private") || symbol.modifiers.has("abstract")) return undefined;
  const obstacles = outer.inner();
  const own = marksOn(symbol);
  const inherited = bottomUp(symbol).flatMap((type) => marksOn(type));
  const marks = [...inherited, ...around];
  const isPerClass = named(inherited, `${API}TestInstance`)?.text() === "PER_CLASS";
  const testClass = { symbol, isPerClass, marks, obstacles };
  const tests = topDown(symbol)
    .flatMap((owner) => methodsSeenFrom(symbol, owner, obstacles.set))
    .flatMap((method) => testsOf(method, testClass));
  const nested = nestedClasses(testClass).flatMap((inner) => jupiterSuite(inner, outer, marks) ?? []);
  if (tests.length + nested.length === 0) return undefined;

  const { order, sorted } = inOrder(tests, testClass);
  const steps = [
    ...hooksOf("beforeAll", testClass),
    ...hooksOf("beforeEach", testClass),
    ...hooksOf("afterEach", testClass),
    ...hooksOf("afterAll", testClass),
    ...sorted,
  ];
  const create = creation(testClass);
  const options = {
    className: constant(symbol.binaryName),
    perClass: optional(isPerClass || undefined),
    order: optional(order),
    ...settingsOf(own, inherited, symbol, obstacles),
    unsupported: obstacles.option,
  };
  return { symbol, title: displayName(symbol.name, own, marks), options, create, steps, nested };
}

function displayName(name: string, own: readonly Mark[], marks: readonly Mark[]): string {
  const generator = named(marks, `${API}DisplayNameGeneration`)?.classes().at(0)?.name;
  const generated = generator === "ReplaceUnderscores" ? name.replaceAll("_", " ") : name;
  return named(own, `${API}DisplayName`)?.text()?.trim() || generated;
}

function creation({ symbol, obstacles }: TestClass): Value | undefined {
  const [constructor, ...others] = symbol.constructors;
  if (others.length > 0) obstacles.add(invalidTest(symbol.span!, `${symbol.name} must have a single constructor.`));
  const { args } = passingTo(constructor, false, obstacles);
  if (obstacles.option) return undefined;
  return symbol.hasOuterInstance
    ? lambda(use(constructor, [argument(0), ...args]), ["outer"])
    : lambda(use(constructor, args));
}

function testsOf(method: MethodSymbol, testClass: TestClass): Step[] {
  if (!method.annotations?.length || isStatic(method) || isPrivate(method) || method.modifiers.has("abstract"))
    return [];
  const marks = marksOn(method);
  // A method with two such annotations runs once for each.
  return [...new Map(marks.map((mark) => [mark.name, mark])).values()].flatMap((mark) => {
    const form = FORMS[mark.name];
    return form && (form === "factory") !== (method.returnType === VOID) ? testOf(method, form, mark, testClass) : [];
  });
}

function testOf(method: MethodSymbol, form: Step["form"], mark: Mark, testClass: TestClass): Step {
  const { symbol: site, isPerClass } = testClass;
  const obstacles = testClass.obstacles.inner();
  const marks = marksOn(method);
  const settings = settingsOf(marks, marks, site, obstacles);
  const { args, names, targets } = passingTo(method, form === "each", obstacles);
  const sources = marks.flatMap((each) =>
    form === "each" ? sourcesOf(each, { method, site, isPerClass, obstacles }) : [],
  );
  const name = method.parameterTypes.length > 0 ? signatureOf(method) : method.name;
  const title = displayName(name, marks, testClass.marks);
  const options = {
    method: optional(title === name ? undefined : name),
    inheritedFrom: optional(method.owner === site ? undefined : method.owner.name),
    times: optional(form === "repeat" ? mark.number() : undefined),
    failureThreshold: optional(mark.number("failureThreshold")),
    name: optional(mark.text("name")),
    sources: form === "each" ? list(sources) : undefined,
    parameters: listIfAny(targets),
    allowZeroInvocations: optional(mark.constants("allowZeroInvocations").at(0)),
    ...settings,
    unsupported: obstacles.option,
  };
  return {
    form,
    member: method,
    title,
    options,
    parameters: names,
    body: obstacles.option ? undefined : use(method, args),
  };
}

function hooksOf(form: Hook, testClass: TestClass): Step[] {
  const { symbol, isPerClass, obstacles } = testClass;
  const annotation = form[0].toUpperCase() + form.slice(1);
  const isForAll = form.endsWith("All");
  const methods = (form.startsWith("before") ? topDown(symbol) : bottomUp(symbol))
    .flatMap((owner) => methodsSeenFrom(symbol, owner, obstacles.set).sort(byHash))
    .filter((method) => method.annotations?.length && named(marksOn(method), API + annotation));
  const hooks = methods.flatMap((method): Step[] => {
    if (method.returnType !== VOID || (isForAll ? !isStatic(method) && !isPerClass : isStatic(method))) {
      const rule = method.returnType !== VOID ? "return void" : isForAll ? "be static" : "not be static";
      return obstacles.add(invalidTest(method.span!, `The @${annotation} method ${method.name} must ${rule}.`));
    }
    const { args } = passingTo(method, false, obstacles);
    return args.length === method.parameterTypes.length ? [{ form, member: method, body: use(method, args) }] : [];
  });
  const fields = fieldsOf(symbol).filter((field) => field.annotations?.length && isStatic(field) === isForAll);
  const fieldSteps = fields.flatMap((field): Step[] => {
    const marks = marksOn(field);
    refuseExtensions(marks, obstacles);
    if (form.startsWith("after")) {
      const mark = named(marks, `${API}AutoClose`);
      if (!mark) return [];
      return [{ form, body: helper("autoClose", use(field), ...mark.texts().map((name) => constant(name))) }];
    }
    const value = temporaryDirectory(marks, field.type, obstacles);
    if (value && field.modifiers.has("final"))
      return obstacles.add(invalidTest(field.span!, `The @TempDir field ${field.name} must not be final.`));
    return value ? [{ form, body: { kind: "assign", field, value } }] : [];
  });
  return form.startsWith("before") ? [...fieldSteps, ...hooks] : [...hooks, ...fieldSteps];
}

const orderOf = (symbol: ClassSymbol | MethodSymbol): number =>
  named(marksOn(symbol), `${API}Order`)?.number() ?? DEFAULT_ORDER;

/** Tests stay in the author's order where the suite can find JUnit's own by itself. */
function inOrder(
  tests: readonly Step[],
  { symbol, marks, obstacles }: TestClass,
): { order?: string; sorted: readonly Step[] } {
  const mark = named(marks, `${API}TestMethodOrder`);
  const orderer = mark?.classes().at(0);
  const methodOf = (step: Step): MethodSymbol => step.member as MethodSymbol;
  const depth = (step: Step): number => topDown(symbol).indexOf(methodOf(step).owner);
  const by = (compare: (a: Step, b: Step) => number): { order: string; sorted: Step[] } => ({
    order: "written",
    sorted: tests.toSorted((a, b) => compare(a, b) || depth(a) - depth(b) || byHash(methodOf(a), methodOf(b))),
  });
  if (!mark || !orderer) return { sorted: tests };
  switch (orderer.origin === "jdk" && orderer.name) {
    case "OrderAnnotation":
      return by((a, b) => orderOf(methodOf(a)) - orderOf(methodOf(b)));
    case "MethodName":
    case "Alphanumeric":
      return by((a, b) => compareText(signatureOf(methodOf(a)), signatureOf(methodOf(b))));
    case "DisplayName":
      return by((a, b) => compareText(a.title!, b.title!));
    case "Random":
      return { order: "random", sorted: tests };
    case "Default":
      return { sorted: tests };
    default:
      obstacles.add(unknownExtension(mark.span, `the method orderer ${orderer.name}`));
      return { sorted: tests };
  }
}

function nestedClasses({ symbol, marks, obstacles }: TestClass): ClassSymbol[] {
  const isAround = (inner: ClassSymbol, outer?: ClassSymbol): boolean =>
    !!outer && (inner === outer || isAround(inner, outer.enclosingClass));
  const classes = topDown(symbol)
    // The JVM lists the member classes last first.
    .flatMap(({ memberClasses }) => memberClasses.toReversed())
    .filter((inner) => inner.hasOuterInstance && named(marksOn(inner), `${API}Nested`) && !isAround(inner, symbol));
  const mark = named(marks, `${API}TestClassOrder`);
  const orderer = mark?.classes().at(0);
  const title = (inner: ClassSymbol): string => displayName(inner.name, marksOn(inner), marks);
  if (orderer?.origin === "source") obstacles.add(unknownExtension(mark!.span, `the class orderer ${orderer.name}`));
  if (orderer?.name === "OrderAnnotation") return classes.sort((a, b) => orderOf(a) - orderOf(b));
  if (orderer?.name === "ClassName") return classes.sort((a, b) => compareText(a.binaryName, b.binaryName));
  return orderer?.name === "DisplayName" ? classes.sort((a, b) => compareText(title(a), title(b))) : classes;
}
