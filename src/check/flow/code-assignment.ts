/** Definite assignment through expressions and statements (JLS §16.1, §16.2). */
import type { FinalUser } from "../../diagnostics/java-flow.ts";
import { bindingsOf, patternBindings } from "../attribute/patterns.ts";
import { canCompleteNormally } from "../completion.ts";
import type * as java from "../tree.ts";
import { BOOLEAN } from "../types.ts";
import { breaksTo, continuesTo, takeJumps, yields } from "./jumps.ts";
import type { AnyJump, Target } from "./jumps.ts";
import { mustBeExhaustive } from "./switch-labels.ts";
import { join, UNREACHED } from "./variables.ts";
import type { State, Variables } from "./variables.ts";
import { forEachChild } from "./walk.ts";
import type { Node } from "./walk.ts";

type Loop = java.While | java.For | java.ForEach;

type Outcomes = readonly [whenTrue: State, whenFalse: State];

interface Exit {
  readonly jump: AnyJump;
  readonly state: State;
  /** A `yield` leaves twice: once for each outcome of its value. */
  readonly outcome?: boolean;
}

const joinAll = (exits: readonly Exit[], first: State): State =>
  exits.reduce((all, { state }) => join(all, state), first);

export class CodeAssignments {
  /** The jumps whose target has not been reached yet. */
  readonly pending: Exit[] = [];
  private readonly variables: Variables;
  private readonly classBody: (declaration: java.ClassDeclaration) => void;
  /** What each loop is known to assign before it repeats, which keeps nested loops from doubling the work. */
  private readonly assignedInLoop = new Map<Loop, bigint>();

  constructor(variables: Variables, classBody: (declaration: java.ClassDeclaration) => void) {
    this.variables = variables;
    this.classBody = classBody;
  }

  /** Visits code that does not run here, and so leaves no trace on the code after it. */
  apart(kind: FinalUser, work: () => void): void {
    const { variables } = this;
    const { state, nextBit, touched, region, fields } = variables;
    const start = this.pending.length;
    variables.region = { kind };
    work();
    variables.state = state;
    variables.nextBit = nextBit;
    variables.touched = touched;
    variables.region = region;
    variables.fields = fields;
    this.pending.length = start;
  }

  readonly visit = (node: Node): void => {
    const { variables } = this;
    switch (node.kind) {
      case "local":
        return variables.read(node);
      case "field":
        if (node.target) this.visit(node.target);
        return variables.read(node);
      case "assign":
      case "compound":
      case "increment":
        if (node.kind === "assign") forEachChild(node.target, this.visit);
        else this.visit(node.target);
        if (node.kind !== "increment") this.visit(node.value);
        if (node.target.kind !== "element") variables.write(node.target);
        return;
      case "binary":
        if (node.operator !== "&&" && node.operator !== "||") return forEachChild(node, this.visit);
        variables.state = join(...this.condition(node));
        return;
      case "conditional":
      case "if":
        return this.branch(node);
      case "instanceof":
        this.visit(node.operand);
        return variables.declareAssigned(patternBindings(node.pattern));
      case "switchExpression":
        variables.state = join(...this.switchExpression(node));
        return;
      case "lambda":
        if (node.bound) this.visit(node.bound.value);
        return this.apart("a lambda", () => {
          variables.declareAssigned(node.parameters);
          this.visit(node.body);
        });
      case "new":
        forEachChild(node, this.visit);
        return node.body && this.classBody(node.body);
      case "localClass":
        return this.classBody(node.declaration);
      case "declare": {
        const bit = variables.declare(node.symbol, !node.initializer);
        if (!node.initializer) return;
        this.visit(node.initializer);
        return variables.markAssigned(bit);
      }
      case "block":
      case "labeled":
      case "while":
      case "do":
      case "for":
      case "forEach":
      case "switch":
      case "try":
        return this.compound(node, []);
      case "break":
      case "continue":
      case "return":
      case "throw":
      case "yield":
        return this.jump(node);
      case "assert":
        return this.assertion(node);
      default:
        return forEachChild(node, this.visit);
    }
  };

  private after(before: State, node: Node | undefined): State {
    this.variables.state = before;
    if (node) this.visit(node);
    return this.variables.state;
  }

  private condition(node: java.Expression, before: State = this.variables.state): Outcomes {
    this.variables.state = before;
    if (node.constant === true) return [before, UNREACHED];
    if (node.constant === false) return [UNREACHED, before];
    if (node.kind === "unary" && node.operator === "!") {
      const [whenTrue, whenFalse] = this.condition(node.operand);
      return [whenFalse, whenTrue];
    }
    if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
      const left = this.condition(node.left);
      const right = this.condition(node.right, node.operator === "&&" ? left[0] : left[1]);
      return node.operator === "&&" ? [right[0], join(left[1], right[1])] : [join(left[0], right[0]), right[1]];
    }
    if (node.kind === "conditional" && isWrittenAsBoolean(node.whenTrue) && isWrittenAsBoolean(node.whenFalse)) {
      const [whenTrue, whenFalse] = this.condition(node.condition);
      const [first, second] = [this.condition(node.whenTrue, whenTrue), this.condition(node.whenFalse, whenFalse)];
      return [join(first[0], second[0]), join(first[1], second[1])];
    }
    if (node.kind === "switchExpression") return this.switchExpression(node);
    const state = this.after(before, node);
    return [state, state];
  }

  private branch(node: java.If | java.Conditional): void {
    const [whenTrue, whenFalse] = this.condition(node.condition);
    this.variables.state = join(this.after(whenTrue, node.whenTrue), this.after(whenFalse, node.whenFalse));
  }

  private assertion({ condition, detail }: java.Assert): void {
    const before = this.variables.state;
    const [whenTrue, whenFalse] = this.condition(condition);
    this.after(whenFalse, detail);
    this.variables.state = { assigned: before.assigned, unassigned: before.unassigned & whenTrue.unassigned };
  }

  private jump(jump: AnyJump): void {
    if (jump.kind === "yield") {
      const [whenTrue, whenFalse] = this.condition(jump.value);
      this.pending.push({ jump, state: whenTrue, outcome: true }, { jump, state: whenFalse, outcome: false });
    } else {
      forEachChild(jump, this.visit);
      if (jump.kind !== "throw") this.pending.push({ jump, state: this.variables.state });
    }
    this.variables.state = UNREACHED;
  }

  private arrive(state: State, start: number, target: Target): State {
    return joinAll(takeJumps(this.pending, start, target), state);
  }

  /** A statement that is a scope or the target of jumps. `labels` are those that stand directly before it. */
  private compound(node: java.Statement, labels: readonly string[]): void {
    const { variables } = this;
    const { nextBit } = variables;
    const start = this.pending.length;
    switch (node.kind) {
      case "labeled":
        this.compound(node.body, [...labels, node.label]);
        variables.state = this.arrive(variables.state, start, breaksTo(node.label));
        break;
      case "while":
      case "do":
      case "for":
      case "forEach":
        variables.state = this.arrive(this.loop(node, labels), start, breaksTo());
        break;
      case "switch":
        variables.state = this.arrive(this.cases(node), start, breaksTo());
        break;
      case "try":
        this.tryStatement(node);
        break;
      case "block":
        forEachChild(node, this.visit);
        break;
      default:
        this.visit(node);
    }
    variables.nextBit = nextBit;
  }

  /** Gives the state when the loop ends without a `break`. A second round is needed only if the first assigns. */
  private loop(node: Loop, labels: readonly string[]): State {
    const { variables } = this;
    if (node.kind === "for") node.initializers.forEach(this.visit);
    if (node.kind === "forEach") {
      this.visit(node.iterable);
      variables.declareAssigned([node.variable]);
    }
    const { state: before, inScope } = variables;
    const start = this.pending.length;
    for (;;) {
      const known = this.assignedInLoop.get(node) ?? 0n;
      const entry = { assigned: before.assigned, unassigned: before.unassigned & ~known };
      const [repeat, end] = this.round(node, entry, continuesTo(labels));
      const assigned = entry.unassigned & ~repeat.unassigned & inScope;
      if (assigned === 0n) return end;
      this.assignedInLoop.set(node, known | assigned);
      this.pending.length = start;
    }
  }

  /** Gives the states in which the loop repeats and ends. */
  private round(node: Loop, entry: State, continues: Target): Outcomes {
    const start = this.pending.length;
    const afterBody = (before: State): State => this.arrive(this.after(before, node.body), start, continues);
    if (node.kind === "forEach") return [afterBody(entry), entry];
    if (node.kind === "do") return this.condition(node.condition, afterBody(entry));
    const [whenTrue, whenFalse] = node.condition ? this.condition(node.condition, entry) : [entry, UNREACHED];
    this.variables.state = afterBody(whenTrue);
    if (node.kind === "for") node.updates.forEach(this.visit);
    return [this.variables.state, whenFalse];
  }

  /** Gives the state when the switch ends without a jump. */
  private cases(node: java.SwitchStatement | java.SwitchExpression): State {
    const { variables } = this;
    this.visit(node.selector);
    const { state, inScope } = variables;
    // A jump to a label skips the declarations in the cases before it.
    const selected = { assigned: state.assigned & inScope, unassigned: state.unassigned | ~inScope };
    let end = mustBeExhaustive(node) ? UNREACHED : selected;
    let falling = UNREACHED;
    for (const { labels, guard, body, isArrow } of node.cases) {
      for (const label of labels)
        if (label.kind === "pattern") variables.declareAssigned(patternBindings(label.pattern));
      variables.state = join(guard ? this.guard(guard, selected) : selected, falling);
      body.forEach(this.visit);
      if (isArrow) end = join(end, variables.state);
      else falling = variables.state;
    }
    return join(end, falling);
  }

  private guard(guard: java.Expression, before: State): State {
    const { variables } = this;
    const { region } = variables;
    variables.region = { kind: "a guard" };
    const [whenTrue] = this.condition(guard, before);
    variables.region = region;
    variables.declareAssigned(bindingsOf(guard, true));
    return whenTrue;
  }

  private switchExpression(node: java.SwitchExpression): Outcomes {
    const { nextBit } = this.variables;
    const start = this.pending.length;
    this.cases(node);
    this.variables.nextBit = nextBit;
    const exits = takeJumps(this.pending, start, yields);
    const when = (outcome: boolean): State =>
      joinAll(
        exits.filter((exit) => exit.outcome === outcome),
        UNREACHED,
      );
    return [when(true), when(false)];
  }

  private tryStatement({ resources, body, catches, finalizer }: java.Try): void {
    const { variables } = this;
    const { state: before, touched, inScope } = variables;
    const start = this.pending.length;
    const interrupted = (): State => ({
      assigned: before.assigned,
      unassigned: before.unassigned & ~variables.touched,
    });
    variables.touched = 0n;
    for (const resource of resources) {
      this.visit(resource);
      const named = resource.kind === "expression" ? resource.expression : undefined;
      if (named?.kind === "local" || named?.kind === "field") variables.useAsResource(named);
    }
    let end = this.after(variables.state, body);
    variables.touched |= before.unassigned & ~end.unassigned & inScope;
    const beforeCatch = interrupted();
    for (const clause of catches) {
      variables.declareAssigned([clause.parameter]);
      end = join(end, this.after(beforeCatch, clause.body));
    }
    if (finalizer) {
      const exits = this.pending.splice(start);
      const last = this.after(interrupted(), finalizer);
      const through = ({ assigned, unassigned }: State): State => ({
        assigned: assigned | last.assigned,
        unassigned: unassigned & last.unassigned,
      });
      const completes = canCompleteNormally(finalizer);
      if (completes) for (const exit of exits) this.pending.push({ ...exit, state: through(exit.state) });
      end = completes ? through(end) : UNREACHED;
    }
    variables.state = end;
    variables.touched |= touched;
  }
}

const isWrittenAsBoolean = ({ kind, type }: java.Expression): boolean => type === BOOLEAN && kind !== "convert";
