/**
 * Follows TypeScript's control flow analysis, and notes at each read of a variable what it has been narrowed to.
 * That spares a `!` after a null test, and shows where TypeScript believes more than Java does: it keeps
 * `this.next === null` across a call that may change it.
 * Needs: every statement in its final shape.
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, erase, type JavaType } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import type { Narrowing, Slot } from "../../tree/notes.ts";
import { NEVER_NULL, nullSources } from "../../tree/null-sources.ts";
import { assignedVariable, hasEffects, isNullLiteral, isReference } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { contains, having, isExpression, mapChildren, mapCode, visit, type Node } from "../../tree/walk.ts";
import { isStringInterface } from "../../type-view.ts";
import { isNullTest, isTestNative } from "../values/type-tests.ts";
import { believedType, hasLiteralType, isOnlyNull, isTestRefused } from "./beliefs.ts";
import { assignedPaths, forget, join, learn, pathOf, pathOfSymbol, suspect, type FlowState } from "./flow-state.ts";

export const trackNarrowing = memberPass(
  "trackNarrowing",
  { needsGone: ["compound", "switchExpression", "assert", "synchronized", "cast"] },
  (member, scope) => mapCode(member, (code) => new FlowWalker(scope).walk(code)),
);

const NOT_NULL: Narrowing = { sources: NEVER_NULL };
const ONLY_NULL: Narrowing = { sources: { isNull: true, slots: [] }, isOnlyNull: true };
const LITERAL: Narrowing = { sources: NEVER_NULL, isLiteral: true };

interface Branches {
  readonly condition: java.Expression;
  readonly whenTrue: FlowState;
  readonly whenFalse: FlowState;
}

/** A statement that `break` can leave, and what is known at those breaks. */
interface Exit {
  readonly label?: string;
  state: FlowState;
}

class FlowWalker {
  private readonly scope: Scope;
  private state: FlowState = new Map();
  private exits: Exit[] = [];
  private assignedInLoops: readonly string[] = [];
  /** Locals that start from what a loop assigns, so that their narrowing depends on the loop too. */
  private readonly fedByLoops = new Set<Slot>();
  /** Paths whose narrowing a nested function keeps. */
  private readonly constants = new Set<string>();
  /** The test that each boolean constant holds, by which TypeScript narrows wherever the constant is tested. */
  private readonly aliases = new Map<string, java.Expression>();

  constructor(scope: Scope) {
    this.scope = scope;
    if (scope.member.kind === "methodDeclaration") {
      for (const parameter of scope.member.parameters)
        if (!scope.isReassigned(parameter)) this.constants.add(pathOfSymbol(parameter));
    }
  }

  walk<N extends Node>(node: N): N {
    return this.step(node) as N;
  }

  private step(node: Node): Node {
    switch (node.kind) {
      case "this":
      case "local":
      case "field": {
        const walked = this.walkChildren(node);
        const narrowing = this.state?.size ? this.state.get(pathOf(node) ?? "") : undefined;
        return narrowing ? { ...walked, narrowing } : walked;
      }
      case "assign": {
        const walked = having(having(node, "target", this.walkChildren(node.target)), "value", this.walk(node.value));
        this.assign(pathOf(node.target), walked.value, node.target.type);
        return walked;
      }
      case "declare":
        return this.declare(node);
      case "binary": {
        if (node.operator !== "&&" && node.operator !== "||") return this.walkChildren(node);
        const { condition, whenTrue, whenFalse } = this.branch(node);
        this.state = join(whenTrue, whenFalse);
        return condition;
      }
      case "if":
      case "conditional":
        return this.choose(node);
      case "lambda":
        return this.enterFunction(node);
      case "while":
      case "do":
      case "for":
      case "forEach":
        return this.loop(node);
      case "switch":
        return this.switch(node);
      case "labeled":
        return this.withExit(node.label, () => this.walkChildren(node));
      case "try":
        return this.try(node);
      case "break":
      case "continue":
      case "return":
      case "throw":
        return this.jump(node);
      default:
        return this.walkChildren(node);
    }
  }

  private readonly stepInto = (child: Node): Node => this.step(child);

  private walkChildren<N extends Node>(node: N): N {
    return mapChildren(node, this.stepInto);
  }

  private assign(path: string | undefined, value: java.Expression, declared: JavaType): void {
    if (path === undefined) return;
    this.state = forget(this.state, [path]);
    if (value.type === BOOLEAN && hasLiteralType(value)) this.state = learn(this.state, path, LITERAL);
    // `null!` has the type `never`, which narrows nothing that can be relied on.
    if (!isReference(value.type) || asOperation(value, "nonNull")) return;
    const believed = believedType(value);
    this.state = learn(this.state, path, {
      sources: nullSources(value, this.scope.runtime),
      isOnlyNull: isOnlyNull(value),
      // `CharSequence | string` is a union, which assignment narrows.
      subtype: isStringInterface(declared) && !isStringInterface(believed) && !isOnlyNull(value) ? believed : undefined,
    });
  }

  private declare(node: java.LocalDeclaration): java.LocalDeclaration {
    const walked = this.walkChildren(node);
    const { symbol, initializer } = walked;
    if (!initializer) return walked;
    const path = pathOfSymbol(symbol);
    this.assign(path, initializer, symbol.type);
    if (!this.scope.isReassigned(symbol)) {
      this.constants.add(path);
      if (node.isDereferenced && !isOnlyNull(initializer))
        this.state = learn(this.state, path, { ...this.state?.get(path), ...NOT_NULL });
      if (symbol.type === BOOLEAN && !hasEffects(initializer)) this.aliases.set(path, node.initializer!);
      if (hasLiteralType(initializer)) this.state = learn(this.state, path, { ...this.state?.get(path), ...LITERAL });
    }
    if (this.assignedInLoops.length + this.fedByLoops.size === 0) return walked;
    const loopInputs: Slot[] = [];
    visit(initializer, (inner) => {
      if (inner.kind !== "local" && inner.kind !== "field") return;
      if (this.assignedInLoops.includes(pathOf(inner) ?? "") || this.fedByLoops.has(inner.symbol))
        loopInputs.push(inner.symbol);
    });
    if (loopInputs.length > 0) this.fedByLoops.add(symbol);
    return { ...walked, loopInputs };
  }

  private branch(e: java.Expression): Branches {
    if (e.kind === "unary" && e.operator === "!") {
      const { condition, whenTrue, whenFalse } = this.branch(e.operand);
      return { condition: { ...e, operand: condition }, whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (e.kind === "binary" && (e.operator === "&&" || e.operator === "||")) {
      const isAnd = e.operator === "&&";
      const left = this.branch(e.left);
      this.state = isAnd ? left.whenTrue : left.whenFalse;
      const right = this.branch(e.right);
      return {
        condition: { ...e, left: left.condition, right: right.condition },
        whenTrue: isAnd ? right.whenTrue : join(left.whenTrue, right.whenTrue),
        whenFalse: isAnd ? join(left.whenFalse, right.whenFalse) : right.whenFalse,
      };
    }
    const condition = this.walk(e);
    const { state } = this;
    if (e.kind === "literal") return { condition, whenTrue: state, whenFalse: e.constant ? undefined : state };
    if (condition.kind === "instanceof" && isNullTest(condition, this.scope)) {
      const { operand } = condition;
      return { condition, whenTrue: this.excludeNull(operand), whenFalse: this.narrow(operand, ONLY_NULL) };
    }
    if (condition.kind === "instanceof") {
      const whenTrue = isTestNative(condition.pattern.type) ? this.narrowToSubtype(condition) : state;
      return { condition, whenTrue, whenFalse: this.excludeType(condition) };
    }
    if (condition.kind === "binary" && (condition.operator === "==" || condition.operator === "!=")) {
      const [equal, different] = this.compare(condition.left, condition.right) ??
        this.compare(condition.right, condition.left) ?? [state, state];
      return condition.operator === "=="
        ? { condition, whenTrue: equal, whenFalse: different }
        : { condition, whenTrue: different, whenFalse: equal };
    }
    const tested = this.narrow(condition, LITERAL);
    const alias = this.aliases.get(pathOf(e) ?? "");
    if (!alias) return { condition, whenTrue: tested, whenFalse: tested };
    // TypeScript follows only a few aliases in a row, and only to constants, so this proves nothing about null.
    this.aliases.delete(pathOf(e)!);
    const { whenTrue, whenFalse } = this.branch(alias);
    this.aliases.set(pathOf(e)!, alias);
    this.state = state;
    const isFixed = (path: string): boolean => this.constants.has(path) || finalFieldPaths(alias).includes(path);
    return { condition, whenTrue: suspect(tested, whenTrue, isFixed), whenFalse: suspect(tested, whenFalse, isFixed) };
  }

  /** The states where `tested` equals `other` and where it does not. */
  private compare(tested: java.Expression, other: java.Expression): [FlowState, FlowState] | undefined {
    if (isNullLiteral(other)) return [this.narrow(tested, ONLY_NULL), this.excludeNull(tested)];
    const path = pathOf(underlying(tested));
    if (path === undefined) return undefined;
    if (!hasLiteralType(other)) {
      const [subtype, { view }] = [believedType(other), this.scope];
      const isNarrower = isReference(subtype) && !view.isAssignable(believedType(tested), subtype);
      return isNarrower ? [this.narrow(tested, { ...this.state?.get(path), subtype }), this.state] : undefined;
    }
    return [this.narrow(tested, LITERAL), tested.type === BOOLEAN ? this.narrow(tested, LITERAL) : this.state];
  }

  private narrowToSubtype({ operand, pattern }: java.InstanceOf): FlowState {
    if (isOnlyNull(operand) || isTestRefused(operand, pattern.type, this.scope)) return this.state;
    return this.narrow(operand, { ...NOT_NULL, subtype: pattern.type });
  }

  /** A value that fails a test for the type that it is believed to have can only be null. */
  private excludeType({ operand, pattern }: java.InstanceOf): FlowState {
    const { types } = this.scope;
    if (!types.isSubtype(erase(believedType(operand)), erase(pattern.type))) return this.state;
    return this.narrow(operand, { sources: nullSources(operand, this.scope.runtime), isOnlyNull: true });
  }

  private excludeNull(tested: java.Expression): FlowState {
    const known = this.state?.get(pathOf(underlying(tested)) ?? "");
    return known?.isOnlyNull ? this.state : this.narrow(tested, { ...known, ...NOT_NULL });
  }

  private narrow(tested: java.Expression, fact: Narrowing): FlowState {
    const path = pathOf(underlying(tested));
    return path === undefined ? this.state : learn(this.state, path, fact);
  }

  private choose<N extends java.If | java.Conditional>(node: N): N {
    const { condition, whenTrue, whenFalse } = this.branch(node.condition);
    this.state = whenTrue;
    const first = this.step(node.whenTrue);
    const afterFirst = this.state;
    this.state = whenFalse ?? whenTrue;
    const second = node.whenFalse && this.step(node.whenFalse);
    this.state = join(afterFirst, this.state);
    return { ...node, condition, whenTrue: first, whenFalse: second };
  }

  private enterFunction(node: java.Lambda): java.Lambda {
    const { state, exits } = this;
    // Believing too much of null or a literal costs only a needless assertion, so those facts stay.
    const kept = [...(state ?? [])].filter(
      ([path, fact]) => this.constants.has(path) || fact.isLiteral || (fact.isOnlyNull && node.parameters.length === 0),
    );
    this.state = new Map(kept);
    this.exits = [];
    const walked = this.walkChildren(node);
    this.state = afterAssignments(state, node);
    this.exits = exits;
    return walked;
  }

  private withExit<N>(label: string | undefined, walk: () => N): N {
    const exit: Exit = { label, state: undefined };
    this.exits.push(exit);
    const walked = walk();
    this.exits.pop();
    this.state = join(this.state, exit.state);
    return walked;
  }

  private jump(node: java.Statement): Node {
    const walked = this.walkChildren(node);
    const exit = node.kind === "break" ? this.exits.findLast(({ label }) => label === node.label) : undefined;
    if (exit) exit.state = join(exit.state, this.state);
    this.state = undefined;
    return walked;
  }

  private loop(node: java.While | java.For | java.ForEach): Node {
    const start =
      node.kind === "for"
        ? { initializers: node.initializers.map((s) => this.walk(s)) }
        : node.kind === "forEach"
          ? { iterable: this.walk(node.iterable) }
          : {};
    const condition = node.kind === "forEach" ? undefined : node.condition;
    const assigned = assignedPaths([condition, node.body, ...(node.kind === "for" ? node.updates : [])]);
    const outer = this.assignedInLoops;
    this.assignedInLoops = [...outer, ...assigned];
    const before = this.state;
    const entry = suspect(
      forget(before, assigned),
      before,
      (path) => assigned.includes(path) && survives(node, path, before!.get(path)!),
    );
    const walked = this.withExit(undefined, () => {
      this.state = entry;
      if (node.kind === "do") return this.doLoop(node);
      const test = condition ? this.branch(condition) : undefined;
      const inside = test ? test.whenTrue : entry;
      // A loop's variable has the type of the elements.
      const isNarrower = node.kind === "forEach" && !this.scope.view.isSame(node.elementType, node.variable.type);
      this.state = isNarrower ? learn(inside, pathOfSymbol(node.variable), { subtype: node.elementType }) : inside;
      const body = this.walk(node.body);
      this.state = forget(inside, assignedPaths([node.body]));
      const rest = node.kind === "for" ? { updates: node.updates.map((e) => this.walk(e)) } : {};
      this.state = test ? test.whenFalse : node.kind === "forEach" ? entry : undefined;
      return { ...node, ...start, ...(test && { condition: test.condition }), ...rest, body } as Node;
    });
    this.assignedInLoops = outer;
    return walked;
  }

  private doLoop(node: java.While): java.While {
    const entry = this.state;
    const body = this.walk(node.body);
    if (!this.state || contains(body, ({ kind }) => kind === "continue")) this.state = entry;
    const { condition, whenFalse } = this.branch(node.condition);
    this.state = whenFalse;
    return { ...node, body, condition };
  }

  private switch(node: java.SwitchStatement): Node {
    const selector = this.walk(node.selector);
    const entry = forget(
      this.state,
      assignedPaths(
        node.cases.flatMap(({ labels }) => labels.map((l) => (l.kind === "constant" ? l.value : undefined))),
      ),
    );
    return this.withExit(undefined, () => {
      let fallingThrough: FlowState;
      // `switch (true)` narrows in its default by each test that failed.
      let unmatched = entry;
      const cases = node.cases.map((clause) => {
        this.state = entry;
        const labels = clause.labels.map((label) =>
          label.kind === "constant" ? { ...label, value: this.walk(label.value) } : label,
        );
        const isLiteral = labels.every((label) => label.kind === "constant" && hasLiteralType(label.value));
        this.state = unmatched;
        for (const label of labels)
          if (label.kind === "constant" && label.value.kind === "instanceof")
            this.state = this.excludeType(label.value);
        unmatched = this.state;
        this.state = labels.some(({ kind }) => kind === "default") ? unmatched : entry;
        this.state = join(isLiteral ? this.narrow(selector, LITERAL) : this.state, fallingThrough);
        const body = clause.body.map((statement) => this.walk(statement));
        fallingThrough = this.state;
        return { ...clause, labels, body };
      });
      const hasDefault = cases.some(({ labels }) => labels.some(({ kind }) => kind === "default"));
      this.state = hasDefault ? fallingThrough : join(fallingThrough, entry);
      return { ...node, selector, cases };
    });
  }

  private try(node: java.Try): Node {
    const entry = this.state;
    const body = this.walk(node.body);
    let after = this.state;
    const catches = node.catches.map((clause) => {
      this.state = afterAssignments(entry, node.body);
      const handler = this.walk(clause.body);
      after = join(after, this.state);
      return { ...clause, body: handler };
    });
    this.state = afterAssignments(entry, node);
    const finalizer = node.finalizer && this.walk(node.finalizer);
    const changed = assignedPaths([node.finalizer]);
    for (const exit of this.exits) exit.state = forget(exit.state, changed);
    this.state = forget(after, changed);
    return { ...node, body, catches, finalizer };
  }
}

/** The state once any of the code's assignments may have run. */
function afterAssignments(before: FlowState, code: Node): FlowState {
  const assigned = assignedPaths([code]);
  const isKept = (path: string): boolean => assigned.includes(path) && survives(code, path, before!.get(path)!);
  return suspect(forget(before, assigned), before, isKept);
}

/** Whether the code assigns the variable nothing but what it may hold already: null, or a boolean literal. */
function survives(code: Node, path: string, fact: Narrowing): boolean {
  if (!fact.isOnlyNull && !fact.isLiteral) return false;
  const readsItself = (value: java.Expression): boolean =>
    contains(value, (n) => isExpression(n) && pathOf(n) === path);
  const isAlike = (value: java.Expression): boolean =>
    fact.isOnlyNull ? isNullLiteral(value) : value.type === BOOLEAN && (hasLiteralType(value) || readsItself(value));
  return !contains(code, (node) => {
    const target = assignedVariable(node);
    return !!target && pathOf(target) === path && !(node.kind === "assign" && isAlike(node.value));
  });
}

function finalFieldPaths(root: java.Expression): string[] {
  const paths: string[] = [];
  visit(root, (node) => {
    const path = node.kind === "field" && node.symbol.modifiers.has("final") ? pathOf(node) : undefined;
    if (path !== undefined) paths.push(path);
  });
  return paths;
}

/** The variable that TypeScript narrows when this expression is tested. */
function underlying(e: java.Expression): java.Expression {
  if (e.kind === "assign") return e.target;
  return e.kind === "convert" ? underlying(e.operand) : e;
}
