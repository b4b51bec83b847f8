/** Registers suites with Vitest, which is handed in so that nothing here depends on it. */
import { hashCode } from "../../runtime/index.ts";
import { current } from "../../runtime/threads/strand.ts";
import {
  caseOf,
  methodNameOf,
  orFailure,
  parameterSets,
  subjectOf,
  type Case,
  type Declared,
  type Form,
} from "./cases.ts";
import { ClassRun, type AnySuiteOptions, type Hook } from "./class-run.ts";
import { isAbort, misconfigured } from "./failures.ts";
import type { AnyBody, Body, SuiteOptions, TestOptions } from "./options.ts";

/** The part of Vitest's `it` that suites use. */
export interface VitestIt {
  (
    title: string,
    options: { timeout: number; meta: object },
    body: (context: { skip(note?: string): unknown }) => void,
  ): void;
  describe(title: string, options: { concurrent: boolean; shuffle: boolean }, body: () => void): unknown;
  afterAll(hook: () => void, timeout: number): void;
}

export interface DeclareTest<Self extends unknown[]> {
  (title: string, body?: Body<Self>): void;
  (title: string, options: TestOptions<Self>, body?: Body<Self>): void;
}

export interface Describe<Outer extends unknown[]> {
  <T>(
    title: string,
    options: { create(...args: [...Outer, ...never[]]): T } & SuiteOptions<[NoInfer<T>]>,
    body: (test: Tests<[T]>) => void,
  ): void;
  (title: string, options: SuiteOptions<[]>, body: (test: Tests<[]>) => void): void;
}

export interface Tests<Self extends unknown[]>
  extends DeclareTest<Self>, Readonly<Record<Hook, (hook: Body<Self>) => void>> {
  readonly each: DeclareTest<Self>;
  readonly repeat: DeclareTest<Self>;
  readonly factory: DeclareTest<Self>;
  readonly describe: Describe<Self>;
}

type SuiteBody = (test: Tests<unknown[]>) => void;

/** Gives the `describe` for suites that follow JUnit's rules. */
export function junit(it: VitestIt): Describe<[]> {
  const describe = (title: string, options: AnySuiteOptions, body: SuiteBody): void =>
    registerSuite(it, title, options, body);
  return describe as Describe<[]>;
}

const IN_TURN = { concurrent: false, shuffle: false };

function registerSuite(it: VitestIt, title: string, options: AnySuiteOptions, body: SuiteBody, outer?: ClassRun): void {
  it.describe(title, IN_TURN, () => {
    const run = new ClassRun(title, options, outer);
    const tests: Declared[] = [];
    const nested: [string, AnySuiteOptions, SuiteBody][] = [];
    const declare =
      (form: Form) =>
      (name: string, ...rest: (TestOptions<unknown[]> | AnyBody | undefined)[]): void => {
        const own = rest.find((each) => typeof each === "object") ?? {};
        tests.push({
          form,
          title: name,
          options: own,
          body: rest.find((each) => typeof each === "function") ?? noBody,
        });
      };
    const hooks = Object.entries(run.hooks).map(([name, list]) => [name, (hook: AnyBody) => void list.push(hook)]);
    const forms = { each: declare("each"), repeat: declare("repeat"), factory: declare("factory") };
    const describe = (...suite: (typeof nested)[number]): void => void nested.push(suite);
    body(Object.assign(declare("test"), forms, { describe }, Object.fromEntries(hooks)));

    it.afterAll(() => run.finish(), 0);
    for (const [test, own] of casesOf(inOrder(tests, options.order), run)) registerCase(it, own, test, run);
    for (const suite of nested) registerSuite(it, ...suite, run);
  });
}

function noBody(): never {
  throw misconfigured("The test has no body.");
}

function casesOf(tests: readonly Declared[], run: ClassRun): (readonly [Declared, Case])[] {
  const { sources, disabled, unsupported } = run.options;
  if (!sources || disabled || unsupported !== undefined) return tests.map((test) => [test, caseOf(test, run)]);
  let sets: (readonly [Declared, Case])[] = [];
  const title = "initializationError";
  const result = orFailure(title, () => {
    sets = parameterSets(tests, run);
    return { title, cases: [] };
  });
  return "cases" in result ? sets : [[{ form: "test", title, options: {}, body: noBody }, result]];
}

function inOrder(tests: readonly Declared[], order: AnySuiteOptions["order"]): readonly Declared[] {
  if (order === "written") return tests;
  const levels = tests.map(({ options }) => options.inheritedFrom);
  const keyed = tests.map((test) => ({
    test,
    level: order === "random" ? Math.random() : levels.indexOf(test.options.inheritedFrom),
    hash: hashCode(methodNameOf(test)),
  }));
  return keyed.sort((a, b) => a.level - b.level || a.hash - b.hash).map(({ test }) => test);
}

const hasTests = (own: Case): boolean => !("cases" in own) || own.cases.some(hasTests);

function registerCase(it: VitestIt, own: Case, test: Declared, run: ClassRun): void {
  if ("cases" in own) {
    // Vitest fails a group without tests.
    if (!hasTests(own)) return;
    it.describe(own.title, IN_TURN, () => {
      if (own.finish) it.afterAll(() => own.finish?.(), 0);
      for (const each of own.cases) registerCase(it, each, test, run);
    });
    return;
  }
  const { className, version } = run.options;
  const method = test.options.method ?? test.title;
  const signature = version || method.endsWith(")") ? method : `${method}()`;
  const methodName =
    signature +
    own.path
      .slice(0, -1)
      .map((index) => `[${index}]`)
      .join("");
  const identity = { className, methodName, invocation: own.path.at(-1), tags: subjectOf(test, run).tags };
  // JUnit has no time limit unless a test asks for one.
  it(own.title, { timeout: 0, meta: { junit: identity } }, (context) => {
    try {
      own.run();
    } catch (thrown) {
      if (!isAbort(thrown)) throw thrown;
      context.skip(thrown.message);
    } finally {
      current.strand.isInterrupted = false;
    }
  });
}
