/**
 * Notes the range of each integer, and which steps cannot overflow and which indexes are in bounds, so that later
 * passes emulate Java's arithmetic (JLS §4.2.2) and checks (§15.10.4) only where they could show.
 *   for (int i = 1; i < a.length; i++) a[i - 1] = a[i];      no `| 0`, and neither index is checked
 * The analysis is an abstract interpretation of one member. It assumes nothing of parameters, fields or the results of
 * the program's methods, and forgets every field that is not final wherever other code can run. It learns from
 * assignments, tests, and from indexes and allocations that did not throw. A loop is followed until what is known at
 * its head holds after a further turn, and only that turn's notes are kept. A handler knows only what its `try` cannot
 * have changed.
 */
import type * as java from "../../../check/tree.ts";
import { memberPass } from "../../pass.ts";
import { read } from "../../tree/build.ts";
import { mapCode } from "../../tree/walk.ts";
import { plus } from "./arithmetic.ts";
import { unseenCountdown } from "./countdowns.ts";
import { ExpressionRanges, constantValue } from "./expression-ranges.ts";
import { LENGTH_RANGE } from "./intervals.ts";
import { assumeAtMost, forget, join, relateCounters, valueAt, valueWithout, widen } from "./knowledge.ts";
import type { Knowledge } from "./knowledge.ts";
import { SHARED, markOf, marksChangedBy } from "./terms.ts";

export const markRanges = memberPass(
  "markRanges",
  { needsGone: ["compound", "switchExpression", "assert", "synchronized"] },
  (member, scope) => mapCode(member, (code) => new StatementRanges(code, scope).walk(code)),
);

/** Nested loops multiply the work. Past this much, a loop just forgets what it assigns. */
const WORK_LIMIT = 20_000;

interface Departure {
  readonly jump: java.Jump;
  readonly known: Knowledge;
}

type Loop = java.While | java.For | java.ForEach;

/** One turn of a loop, which leaves the knowledge for the next. */
interface Turn<L> {
  readonly loop: L;
  readonly exit: Knowledge;
}

class StatementRanges extends ExpressionRanges {
  /** The jumps whose targets have yet to be reached. */
  private departures: Departure[] = [];
  private labels: readonly string[] = [];

  protected run(s: java.Statement): java.Statement {
    if (!this.known) return s;
    switch (s.kind) {
      case "block": {
        const block = this.withChildren(s);
        this.leaveScope(s.statements);
        return block;
      }
      case "declare":
        if (s.initializer) return { ...s, initializer: this.initialize(read(s.symbol, s.span), s.initializer)[0] };
        this.change([markOf(s.symbol)]);
        return s;
      case "expression":
        return this.withChildren(s);
      case "if":
        return this.runIf(s);
      case "while":
      case "do":
      case "for":
      case "forEach":
        return this.runLoop(s);
      case "switch":
        return this.runSwitch(s);
      case "labeled": {
        const [start, outer] = [this.departures.length, this.labels];
        this.labels = [...outer, s.label];
        const labeled = this.withChildren(s);
        this.labels = outer;
        this.arrive(start, ({ kind, label }) => kind === "break" && label === s.label);
        this.departures = this.departures.filter(({ jump }, i) => i < start || jump.label !== s.label);
        return labeled;
      }
      case "break":
      case "continue":
        this.departures.push({ jump: s, known: this.known });
        this.known = undefined;
        return s;
      case "return":
      case "throw": {
        const leaving = this.withChildren(s);
        this.known = undefined;
        return leaving;
      }
      case "try":
        return this.runTry(s);
      case "empty":
        return s;
      default:
        return this.inAnyOrder(s);
    }
  }

  private leaveScope(statements: readonly java.Statement[]): void {
    this.change(statements.flatMap((s) => (s.kind === "declare" ? [markOf(s.symbol)] : [])));
  }

  /** Joins the jumps since `start` that end here. One with a label stays until its labeled statement ends. */
  private arrive(start: number, endsHere: (jump: java.Jump) => boolean): void {
    for (const departure of this.departures.splice(start)) {
      const isHere = endsHere(departure.jump);
      if (isHere) this.known = join(this.known, departure.known);
      if (!isHere || departure.jump.label !== undefined) this.departures.push(departure);
    }
  }

  private runIf(s: java.If): java.If {
    const [condition, ifTrue, ifFalse] = this.branch(s.condition);
    this.known = ifTrue;
    const whenTrue = this.run(s.whenTrue);
    const afterTrue = this.known;
    this.known = ifFalse;
    const whenFalse = s.whenFalse && this.run(s.whenFalse);
    this.known = join(afterTrue, this.known);
    return { ...s, condition, whenTrue, whenFalse };
  }

  private runLoop(s: Loop): Loop {
    const { labels } = this;
    this.labels = [];
    const runBody = (): java.Statement => {
      const start = this.departures.length;
      const body = this.run(s.body);
      this.arrive(start, ({ kind, label }) => kind === "continue" && (label === undefined || labels.includes(label)));
      return body;
    };
    const loop = s.kind === "forEach" ? this.runForEach(s, runBody) : this.runTestedLoop(s, runBody);
    this.labels = labels;
    return loop;
  }

  private runTestedLoop(s: java.While | java.For, runBody: () => java.Statement): Loop {
    this.unseenSteps.add(unseenCountdown(s, this.code));
    const initializers = s.kind === "for" ? s.initializers.map((first) => this.run(first)) : [];
    const loop = this.repeat(s, marksChangedBy(s), () => {
      const firstBody = s.kind === "do" ? runBody() : undefined;
      const [condition, whenTrue, exit] = s.condition ? this.branch(s.condition) : [undefined, this.known, undefined];
      this.known = whenTrue;
      const body = firstBody ?? runBody();
      const header = s.kind === "for" ? { initializers, updates: s.updates.map((e) => this.evaluate(e)[0]) } : {};
      return { loop: { ...s, ...header, condition, body } as Loop, exit };
    });
    this.leaveScope(initializers);
    return loop;
  }

  /** A loop over an array has a hidden index, which bounds the counters that go up with it. */
  private runForEach(s: java.ForEach, runBody: () => java.Statement): Loop {
    const [iterable] = this.evaluate(s.iterable);
    const index = { term: markOf(s), whole: LENGTH_RANGE };
    const isArray = s.iterable.type.kind === "array";
    const length = valueWithout(this.lengthValue(s.iterable), marksChangedBy(s));
    if (isArray) this.store(index, constantValue(0n), index.term);
    const loop = this.repeat(s, [...marksChangedBy(s), index.term], () => {
      this.change(isArray ? [markOf(s.variable)] : [markOf(s.variable), SHARED]);
      const exit = this.known;
      if (isArray) this.known = assumeAtMost(exit, valueAt(exit, index), length, -1n);
      const body = runBody();
      if (isArray) this.store(index, plus(valueAt(this.known, index), constantValue(1n)), index.term);
      return { loop: { ...s, iterable, body }, exit };
    });
    this.change([index.term]);
    return loop;
  }

  private repeat(s: Loop, changed: readonly string[], turn: () => Turn<Loop>): Loop {
    if (!this.known) return s;
    const start = this.departures.length;
    for (let head = relateCounters(this.known, changed); ;) {
      const isLast = this.work > WORK_LIMIT;
      this.known = isLast ? forget(head, changed) : head;
      this.departures.length = start;
      const { loop, exit } = turn();
      const widened = isLast ? head : widen(head, this.known);
      if (widened === head) {
        this.known = exit;
        this.arrive(start, isPlainBreak);
        return loop;
      }
      head = widened;
    }
  }

  private runSwitch(s: java.SwitchStatement): java.SwitchStatement {
    const [selector] = this.evaluate(s.selector);
    const labels = s.cases.flatMap((clause) => clause.labels);
    for (const label of labels) {
      if (label.kind === "constant" && label.value.constant === undefined) this.change(marksChangedBy(label.value));
    }
    const [entry, start] = [this.known, this.departures.length];
    this.known = undefined;
    const cases = s.cases.map((clause) => {
      this.known = join(this.known, entry);
      return { ...clause, body: clause.body.map((statement) => this.run(statement)) };
    });
    if (!labels.some(({ kind }) => kind === "default")) this.known = join(this.known, entry);
    this.arrive(start, isPlainBreak);
    return { ...s, selector, cases };
  }

  private runTry(s: java.Try): java.Try {
    const [entry, start] = [this.known, this.departures.length];
    this.tryDepth++;
    const body = this.run(s.body) as java.Block;
    let completed = this.known;
    const catches = s.catches.map((clause) => {
      this.known = forget(entry, marksChangedBy(s.body));
      const handler = this.run(clause.body) as java.Block;
      completed = join(completed, this.known);
      return { ...clause, body: handler };
    });
    this.tryDepth--;
    this.known = completed;
    if (!s.finalizer) return { ...s, body, catches };

    const changed = marksChangedBy(s.finalizer);
    const passing = this.departures.splice(start).map(({ jump, known }) => ({ jump, known: forget(known, changed) }));
    this.departures.push(...passing);
    this.known = forget(entry, marksChangedBy(s));
    const finalizer = this.run(s.finalizer) as java.Block;
    this.known = forget(completed, changed);
    return { ...s, body, catches, finalizer };
  }
}

const isPlainBreak = ({ kind, label }: java.Jump): boolean => kind === "break" && label === undefined;
