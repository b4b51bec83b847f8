/** Expands a declared test into those that Vitest runs. Sources and factories are called here, during collection. */
import { DynamicContainer } from "../org/junit/jupiter/api/DynamicContainer.ts";
import { DynamicTest } from "../org/junit/jupiter/api/DynamicTest.ts";
import { Named } from "../org/junit/jupiter/api/Named.ts";
import { accessorOf } from "./accessor.ts";
import { checkSettings, type ClassRun } from "./class-run.ts";
import { convertArguments } from "./conversion.ts";
import { elementsOf } from "./elements.ts";
import { Failures, isAbort, misconfigured, Skipped } from "./failures.ts";
import type { AnyBody, Parameterization, TestOptions } from "./options.ts";
import { Scope, type Subject } from "./scope.ts";
import type { Row } from "./sources.ts";
import { invocationTitle, parameterSetTitle } from "./titles.ts";

export type Form = "test" | "each" | "repeat" | "factory";

export interface Declared {
  readonly form: Form;
  readonly title: string;
  readonly options: TestOptions<unknown[]>;
  readonly body: AnyBody;
}

/** A test, or a group of them. */
export type Case =
  | { readonly title: string; readonly path: readonly number[]; run(): void }
  | { readonly title: string; readonly cases: readonly Case[]; finish?(): void };

export const methodNameOf = ({ title, options }: Declared): string => (options.method ?? title).replace(/\(.*/, "");

export function subjectOf(test: Declared, run: ClassRun): Subject {
  const { className, version } = run.options;
  const isGenerated = test.options.method === undefined && !version && !test.title.endsWith(")");
  return {
    className,
    displayName: isGenerated ? `${test.title}()` : test.title,
    methodName: methodNameOf(test),
    tags: [...new Set([...run.tags, ...(test.options.tags ?? [])])],
  };
}

export function caseOf(test: Declared, run: ClassRun): Case {
  const { form, title, options, body } = test;
  const subject = subjectOf(test, run);
  if (form === "test") return { title, path: [], run: () => run.run(subject, options, body) };
  return orFailure(title, () => {
    run.checkEnabled();
    checkSettings(options, undefined);
    if (form === "factory") return dynamicTests(test, subject, run);
    // Conditions turn off the method as a whole.
    const conditions = [...(options.enabledIf ?? []), ...(options.disabledIf ?? [])];
    if (conditions.every(({ length }) => length === 0)) checkSettings(options, []);
    return { title, cases: form === "each" ? invocations(test, subject, run) : repetitions(test, subject, run) };
  });
}

/** What cannot be expanded is one test, which fails or is skipped. */
export function orFailure(title: string, expand: () => Case): Case {
  const failures = new Failures();
  let expanded: Case | undefined;
  failures.attempt(() => (expanded = expand()));
  return expanded && failures.isEmpty ? expanded : { title, path: [], run: () => failures.throwFirst() };
}

export function rowsOf({ sources = [], parameters = [] }: Parameterization<unknown[]>, run: ClassRun): Row[] {
  return sources.flatMap((source) => {
    if (source.runsTestCode && !run.options.version) run.start();
    const context = { className: run.options.className, parameters };
    return run.forClass((...self) => source.rows(context, ...self));
  });
}

function invocations({ options, body }: Declared, subject: Subject, run: ClassRun): Case[] {
  const rows = rowsOf(options, run);
  if (rows.length === 0 && !options.allowZeroInvocations)
    throw misconfigured("A parameterized test needs at least one set of arguments.");
  return rows.map((row, i) => {
    const { parameters = [] } = options;
    const title = invocationTitle(options.name, row, i + 1, subject.displayName, parameters.length);
    const values = row.values.map((value) => (value instanceof Named ? value.getPayload() : value));
    const own = { ...subject, displayName: title, accessor: accessorOf(values, i + 1) };
    const call: AnyBody = (...self) => body(...self, ...convertArguments(values, parameters));
    return { title, path: [i + 1], run: () => run.run(own, options, call) };
  });
}

function repetitions({ options, body }: Declared, subject: Subject, run: ClassRun): Case[] {
  const { times: total = 1, failureThreshold = 2 ** 31 - 1 } = options;
  if (total < 1) throw misconfigured("A repeated test must run at least once.");
  let failureCount = 0;
  return Array.from({ length: total }, (_, i) => {
    const title = (options.name ?? "repetition {currentRepetition} of {totalRepetitions}")
      .replaceAll("{displayName}", () => subject.displayName)
      .replaceAll("{currentRepetition}", String(i + 1))
      .replaceAll("{totalRepetitions}", String(total));
    const once = (): void => {
      if (failureCount >= failureThreshold) throw new Skipped(`Failure threshold [${failureThreshold}] exceeded`);
      const repetition = { current: i + 1, total, failureCount, failureThreshold };
      try {
        run.run({ ...subject, displayName: title, repetition }, options, body);
      } catch (thrown) {
        if (!isAbort(thrown)) failureCount++;
        throw thrown;
      }
    };
    return { title, path: [i + 1], run: once };
  });
}

/** The hooks run once, around all the tests that the factory makes. */
function dynamicTests({ title, options, body }: Declared, subject: Subject, run: ClassRun): Case {
  const { scope, self, environment } = run.open(subject, options);
  const casesOf = (nodes: unknown, above: readonly number[]): Case[] =>
    elementsOf(nodes).map((node, i): Case => {
      const path = [...above, i + 1];
      if (node instanceof DynamicContainer)
        return { title: node.getDisplayName(), cases: casesOf(node.getChildren(), path) };
      if (!(node instanceof DynamicTest)) throw misconfigured("A test factory must give dynamic tests or containers.");
      const execute = (): void => {
        const own = new Scope(subject);
        own.proceed(() => {
          own.enterEnvironment(environment);
          node.getExecutable().execute();
        });
        own.close();
      };
      return { title: node.getDisplayName(), path, run: execute };
    });
  let cases: Case[] = [];
  scope.proceed(() => {
    const made = body(...self);
    cases = casesOf(made instanceof DynamicTest || made instanceof DynamicContainer ? [made] : made, []);
  });
  if (!scope.failures.isEmpty || cases.length === 0) scope.close();
  scope.leaveEnvironment();
  return { title, cases, finish: () => scope.close() };
}

/** JUnit 4's parameterized class: all the tests for each set of arguments. */
export function parameterSets(tests: readonly Declared[], run: ClassRun): (readonly [Declared, Case])[] {
  const { name, parameters = [] } = run.options;
  return rowsOf(run.options, run).flatMap(({ values }, i) =>
    tests.map((test) => {
      const title = test.title + parameterSetTitle(name, values, i);
      const subject = { ...subjectOf(test, run), displayName: title };
      const execute = (): void => {
        if (values.length !== parameters.length && !test.options.disabled)
          throw misconfigured(`The class takes ${parameters.length} arguments, not ${values.length}.`);
        run.run(subject, test.options, test.body, convertArguments(values, parameters));
      };
      return [
        { ...test, title },
        { title, path: [], run: execute },
      ] as const;
    }),
  );
}
