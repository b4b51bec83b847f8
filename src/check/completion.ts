import { unreachable } from "../unreachable.ts";
import type { Expression, Jump, Statement, SwitchStatement } from "./tree.ts";
import { isClassNamed } from "./types.ts";
import { primitiveOf } from "./typing/library.ts";

/** JLS §14.22. A statement that follows one that cannot complete is not looked at. */
export function canCompleteNormally(statement: Statement): boolean {
  return completion(statement, []).isNormal;
}

interface Completion {
  readonly isNormal: boolean;
  /** The reachable `break` and `continue` statements that leave the statement. */
  readonly jumps: readonly Jump[];
}

const NORMAL: Completion = { isNormal: true, jumps: [] };
const ABRUPT: Completion = { isNormal: false, jumps: [] };

/** `labels` are those that stand directly before the statement. */
function completion(statement: Statement, labels: readonly string[]): Completion {
  switch (statement.kind) {
    case "declare":
    case "expression":
    case "assert":
    case "constructorCall":
    case "localClass":
    case "empty":
      return NORMAL;
    case "return":
    case "throw":
    case "yield":
      return ABRUPT;
    case "break":
    case "continue":
      return { isNormal: false, jumps: [statement] };
    case "block":
      return sequence(statement.statements);
    case "synchronized":
      return sequence(statement.body.statements);
    case "if": {
      const { whenTrue, whenFalse } = statement;
      return either([completion(whenTrue, []), whenFalse ? completion(whenFalse, []) : NORMAL]);
    }
    case "labeled":
      return catchBreaks(completion(statement.body, [...labels, statement.label]), statement.label);
    case "while":
    case "do":
    case "for":
    case "forEach": {
      const body = completion(statement.body, []);
      const jumps = body.jumps.filter(({ kind, label }) => kind === "break" || (!!label && !labels.includes(label)));
      const reachesCondition = statement.kind !== "do" || body.isNormal || jumps.length < body.jumps.length;
      const canEnd = statement.kind === "forEach" || !isAlwaysTrue(statement.condition);
      return catchBreaks({ isNormal: reachesCondition && canEnd, jumps }, undefined);
    }
    case "switch": {
      const { cases } = statement;
      const ends = cases.map(({ body, isArrow }, index) => {
        const end = sequence(body);
        return isArrow || index === cases.length - 1 ? end : { ...end, isNormal: false };
      });
      return catchBreaks(either(isExhaustive(statement) ? ends : [...ends, NORMAL]), undefined);
    }
    case "try": {
      const blocks = [statement.body, ...statement.catches.map((clause) => clause.body)];
      const guarded = either(blocks.map((block) => sequence(block.statements)));
      const finalizer = sequence(statement.finalizer?.statements ?? []);
      return finalizer.isNormal ? { ...guarded, jumps: [...guarded.jumps, ...finalizer.jumps] } : finalizer;
    }
    default:
      return unreachable(statement);
  }
}

function sequence(statements: readonly Statement[]): Completion {
  const jumps: Jump[] = [];
  for (const statement of statements) {
    const end = completion(statement, []);
    jumps.push(...end.jumps);
    if (!end.isNormal) return { isNormal: false, jumps };
  }
  return { isNormal: true, jumps };
}

const either = (branches: readonly Completion[]): Completion => ({
  isNormal: branches.some((branch) => branch.isNormal),
  jumps: branches.flatMap((branch) => branch.jumps),
});

function catchBreaks(inner: Completion, label: string | undefined): Completion {
  const jumps = inner.jumps.filter((jump) => jump.kind !== "break" || jump.label !== label);
  return { isNormal: inner.isNormal || jumps.length < inner.jumps.length, jumps };
}

/** Whether a `break` leaves a loop's body for a place outside it, which keeps pattern bindings in (JLS §6.3.2.3). */
export const breaksOutOf = (body: Statement): boolean =>
  completion(body, []).jumps.some(({ kind }) => kind === "break");

const isAlwaysTrue = (condition: Expression | undefined): boolean => !condition || condition.constant === true;

/** It has a `default`, or is an enhanced switch, which must be exhaustive (JLS §14.11.2). */
function isExhaustive({ selector, cases }: SwitchStatement): boolean {
  const labels = cases.flatMap((each) => each.labels);
  if (labels.some((label) => label.kind !== "constant" || label.value.type.kind === "null")) return true;
  const { type } = selector;
  const isLegacy =
    type.kind !== "class" ||
    type.symbol.form === "enum" ||
    type.symbol.isPresumed ||
    !!primitiveOf(type) ||
    isClassNamed(type, "java.lang.String");
  return labels.length > 0 && !isLegacy;
}
