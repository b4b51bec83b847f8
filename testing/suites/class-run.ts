/** The lifecycle of a test class: its instances, and the hooks around its tests. */
import { AssertionError, caught, classOf, TimeoutException } from "../../runtime/index.ts";
import { failIfLate } from "../support/alarm.ts";
import type { Environment } from "./environment.ts";
import { isAbort, Skipped, untranslatedError } from "./failures.ts";
import type { AnyBody, Settings, SuiteOptions, TestOptions } from "./options.ts";
import { runUnderRules, startClassRule } from "./rules.ts";
import { Scope, type Subject } from "./scope.ts";

export type Hook = "beforeAll" | "afterAll" | "beforeEach" | "afterEach" | "rule" | "classRule";

export interface AnySuiteOptions extends SuiteOptions<unknown[]> {
  readonly create?: AnyBody;
}

/** An instance of the class and of each class around it, outermost first. Each is an empty list where there is none. */
type Instances = readonly unknown[][];

/** A test whose instances exist and whose hooks have run. */
export interface OpenTest {
  readonly scope: Scope;
  readonly self: unknown[];
  readonly environment: readonly Environment[];
}

export class ClassRun {
  readonly options: AnySuiteOptions;
  readonly hooks: Record<Hook, AnyBody[]> = {
    beforeAll: [],
    afterAll: [],
    beforeEach: [],
    afterEach: [],
    rule: [],
    classRule: [],
  };
  /** It and the classes around it, outermost first. */
  private readonly chain: readonly ClassRun[];
  private readonly title: string;
  private scope?: Scope;
  private shared?: Instances;

  constructor(title: string, options: AnySuiteOptions, outer?: ClassRun) {
    this.title = title;
    this.options = options;
    this.chain = [...(outer?.chain ?? []), this];
  }

  get tags(): string[] {
    return [...new Set(this.chain.flatMap(({ options }) => options.tags ?? []))];
  }

  /** Throws if the class is turned off or untranslated, without running its hooks. */
  checkEnabled(): void {
    for (const { options } of this.chain) checkSettings(options, undefined);
  }

  /** Runs the hooks before all tests, once. Each call throws what they threw. */
  start(): void {
    this.chain.at(-2)?.start();
    if (!this.scope) {
      const { options, hooks } = this;
      const scope = (this.scope = new Scope({
        className: options.className,
        displayName: this.title,
        tags: this.tags,
      }));
      scope.proceed(() => {
        checkSettings(options, undefined);
        if (options.perClass) this.shared = this.instantiate([]);
        checkSettings(options, this.sharedSelf);
        for (const rule of hooks.classRule.toReversed()) startClassRule(rule(), scope);
        for (const hook of hooks.afterAll.toReversed()) scope.defer(() => this.forClass(hook));
        for (const hook of hooks.beforeAll) this.forClass(hook);
      });
    }
    this.scope.failures.throwFirst();
  }

  /** Runs the hooks after all tests. A failure of those before them has failed the tests already. */
  finish(): void {
    const { scope } = this;
    if (!scope) return;
    const hasFailed = !scope.failures.isEmpty;
    try {
      scope.close();
    } catch (thrown) {
      if (!hasFailed && !isAbort(thrown)) throw thrown;
    } finally {
      this.scope = this.shared = undefined;
    }
  }

  get sharedSelf(): unknown[] {
    return this.shared?.at(-1) ?? [];
  }

  /** Runs code that belongs to no single test. */
  forClass<T>(work: (...self: unknown[]) => T): T {
    const restorers = this.environment.filter(({ coversClass }) => coversClass).map((each) => each.enter());
    try {
      return work(...this.sharedSelf);
    } finally {
      for (const restore of restorers.reverse()) restore();
    }
  }

  /** `classArgs` are those of a parameterized class. */
  run(subject: Subject, options: TestOptions<unknown[]>, body: AnyBody, classArgs: readonly unknown[] = []): void {
    const { version } = this.options;
    const timeout = options.timeout ?? this.chain.findLast((run) => run.options.timeout)?.options.timeout;
    const invoke = (self: unknown[]): void =>
      within(timeout, subject, () => expecting(options.expected, () => body(...self)));
    if (version === undefined) {
      const { scope, self } = this.open(subject, options);
      scope.proceed(() => invoke(self));
      return scope.close();
    }
    this.checkEnabled();
    checkSettings(options, undefined);
    this.start();
    const scope = new Scope(subject);
    scope.proceed(() => {
      const [self] = this.instantiate(classArgs);
      if (version === 3) (self[0] as { setName?(name: string): void }).setName?.(subject.displayName);
      const rules = this.hooks.rule.map((rule) => rule(...self));
      runUnderRules(rules, subject, () => {
        const inner = new Scope(subject);
        inner.proceed(() => this.setUp(self, inner));
        inner.proceed(() => invoke(self));
        inner.close();
      });
    });
    scope.close();
  }

  /** A failure of the hooks is kept in the scope. */
  open(subject: Subject, options: TestOptions<unknown[]>): OpenTest {
    this.checkEnabled();
    checkSettings(options, undefined);
    this.start();
    const scope = new Scope(subject);
    const environment = [...this.environment, ...(options.environment ?? [])];
    let instances: Instances = [];
    scope.proceed(() => {
      instances = this.instantiate([]);
      checkSettings(options, instances.at(-1));
      scope.enterEnvironment(environment);
      for (const [i, run] of this.chain.entries()) run.deferTearDown(instances[i], scope);
      for (const [i, run] of this.chain.entries()) for (const hook of run.hooks.beforeEach) hook(...instances[i]);
    });
    return { scope, self: instances.at(-1) ?? [], environment };
  }

  private get environment(): Environment[] {
    return this.chain.flatMap(({ options }) => options.environment ?? []);
  }

  /** JUnit 3 does not tear down what it failed to set up. */
  private setUp(self: unknown[], scope: Scope): void {
    if (this.options.version !== 3) this.deferTearDown(self, scope);
    for (const hook of this.hooks.beforeEach) hook(...self);
    if (this.options.version === 3) this.deferTearDown(self, scope);
  }

  private deferTearDown(self: unknown[], scope: Scope): void {
    for (const hook of this.hooks.afterEach.toReversed()) scope.defer(() => hook(...self));
  }

  private instantiate(args: readonly unknown[]): Instances {
    if (this.shared) return this.shared;
    const { create, assign } = this.options;
    const outer = this.chain.at(-2)?.instantiate([]) ?? [];
    const self = create ? [create(...(outer.at(-1) ?? []), ...args)] : [];
    (assign as AnyBody | undefined)?.(...self, ...args);
    return [...outer, self];
  }
}

/** Throws if the test or class must not run. Conditions wait until `self` is given. */
export function checkSettings(settings: Settings<unknown[]>, self: unknown[] | undefined): void {
  const { disabled, unsupported, enabledIf = [], disabledIf = [] } = settings;
  if (disabled) throw new Skipped(disabled === true ? "Disabled" : disabled);
  if (unsupported !== undefined) throw untranslatedError(unsupported);
  if (self && (!enabledIf.every((holds) => holds(...self)) || disabledIf.some((holds) => holds(...self))))
    throw new Skipped("Disabled by a condition");
}

function expecting(expected: TestOptions<[]>["expected"], body: () => unknown): void {
  if (!expected) return void body();
  try {
    body();
  } catch (thrown) {
    if (caught(thrown) instanceof expected) return;
    throw thrown;
  }
  throw new AssertionError(`Expected exception: ${classOf(expected).getName()}`);
}

function within(milliseconds: number | undefined, { methodName }: Subject, body: () => void): void {
  if (!milliseconds) return body();
  failIfLate(
    milliseconds,
    body,
    () => new TimeoutException(`${methodName}() timed out after ${milliseconds} milliseconds`),
  );
}
