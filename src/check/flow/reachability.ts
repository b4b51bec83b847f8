/** Unreachable statements, and bodies that must or must not complete normally (JLS §14.22, §8.4.7, §15.28.1). */
import type { Report } from "../../diagnostics/diagnostic.ts";
import { abruptInitializer, missingReturn, missingYield, unreachableStatement } from "../../diagnostics/java-flow.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import type { For, ForEach, Member, Statement, SwitchExpression, SwitchStatement, Try, While } from "../tree.ts";
import { showMethod, showType } from "../typing/show.ts";
import { breaksTo, continuesTo, takeJumps } from "./jumps.ts";
import type { AnyJump, Target } from "./jumps.ts";
import { mustBeExhaustive } from "./switch-labels.ts";
import { firstCharacter, forEachChild, lastCharacter, writtenStatements } from "./walk.ts";
import type { Node } from "./walk.ts";

/** Code after an unreachable statement is excused: it is neither unreachable again nor in want of a `return`. */
type Reach = "reachable" | "excused" | "unreachable";

const either = (a: Reach, b: Reach): Reach => (a === "reachable" || b === "unreachable" ? a : b);

export function checkReachability(member: Member, report: Report): void {
  const analysis = new Reachability(report);
  if (member.kind === "fieldDeclaration" && member.initializer) {
    analysis.visit(member.initializer);
  } else if (member.kind === "initializer") {
    if (analysis.statement(member.body, "reachable") === "unreachable") {
      report(abruptInitializer(firstCharacter(member.span)));
    }
  } else if (member.kind === "methodDeclaration" && member.body) {
    const { symbol, body } = member;
    const end = analysis.sequence(writtenStatements(member), "reachable");
    if (end === "reachable" && symbol.returnType.kind !== "void" && symbol.name !== SCRIPT) {
      report(missingReturn(lastCharacter(body.span), showMethod(symbol), showType(symbol.returnType)));
    }
  }
}

class Reachability {
  private readonly report: Report;
  private readonly pending: { readonly jump: AnyJump }[] = [];

  constructor(report: Report) {
    this.report = report;
  }

  /** Finds the statements inside an expression. */
  readonly visit = (node: Node): void => {
    if (node.kind === "block") this.statement(node, "reachable");
    else if (node.kind === "switchExpression") this.switchExpression(node);
    else forEachChild(node, this.visit);
  };

  sequence(statements: readonly Statement[], before: Reach): Reach {
    let reach = before;
    for (const statement of statements) reach = this.statement(statement, reach);
    return reach;
  }

  /** Gives the reach of the statement's end. */
  statement(node: Statement, before: Reach, labels: readonly string[] = []): Reach {
    if (before === "unreachable") {
      this.report(unreachableStatement((node.kind === "declare" && node.symbol.span) || node.span));
    }
    const reach = before === "unreachable" ? "excused" : before;
    const start = this.pending.length;
    switch (node.kind) {
      case "block":
        return this.sequence(node.statements, reach);
      case "synchronized":
        this.visit(node.lock);
        return this.statement(node.body, reach);
      case "if": {
        this.visit(node.condition);
        const end = this.statement(node.whenTrue, reach);
        return either(end, node.whenFalse ? this.statement(node.whenFalse, reach) : reach);
      }
      case "labeled":
        return this.arrive(this.statement(node.body, reach, [...labels, node.label]), start, breaksTo(node.label));
      case "while":
      case "do":
      case "for":
      case "forEach":
        return this.arrive(this.loop(node, reach, labels), start, breaksTo());
      case "switch":
        return this.arrive(this.switchStatement(node, reach), start, breaksTo());
      case "try":
        return this.tryStatement(node, reach);
      case "break":
      case "continue":
        this.pending.push({ jump: node });
        return "unreachable";
      case "return":
      case "throw":
      case "yield":
        forEachChild(node, this.visit);
        return "unreachable";
      default:
        forEachChild(node, this.visit);
        return reach;
    }
  }

  private arrive(reach: Reach, start: number, target: Target): Reach {
    return takeJumps(this.pending, start, target).length > 0 ? "reachable" : reach;
  }

  private loop(node: While | For | ForEach, reach: Reach, labels: readonly string[]): Reach {
    const start = this.pending.length;
    forEachChild(node, (child) => child === node.body || this.visit(child));
    const constant = node.kind === "forEach" ? undefined : node.condition ? node.condition.constant : true;
    const entry = constant === false && node.kind !== "do" ? "unreachable" : reach;
    const end = this.arrive(this.statement(node.body, entry), start, continuesTo(labels));
    return constant === true ? "unreachable" : node.kind === "do" ? end : reach;
  }

  private switchStatement(node: SwitchStatement, reach: Reach): Reach {
    this.visit(node.selector);
    let after = mustBeExhaustive(node) ? "unreachable" : reach;
    for (const each of node.cases) {
      if (each.guard) this.visit(each.guard);
      const end = this.sequence(each.body, reach);
      if (each.isArrow || each === node.cases.at(-1)) after = either(after, end);
    }
    return after;
  }

  private switchExpression({ selector, cases, span }: SwitchExpression): void {
    this.visit(selector);
    for (const each of cases) {
      if (each.guard) this.visit(each.guard);
      if (this.sequence(each.body, "reachable") !== "reachable") continue;
      if (each.isArrow || each === cases.at(-1))
        this.report(missingYield(lastCharacter(each.isArrow ? each.span : span)));
    }
  }

  private tryStatement({ resources, body, catches, finalizer }: Try, reach: Reach): Reach {
    const start = this.pending.length;
    this.sequence(resources, reach);
    let end = this.statement(body, reach);
    for (const clause of catches) end = either(end, this.statement(clause.body, reach));
    const guarded = this.pending.length - start;
    if (!finalizer || this.statement(finalizer, reach) !== "unreachable") return end;
    this.pending.splice(start, guarded);
    return "unreachable";
  }
}
