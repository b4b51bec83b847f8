/** The rules that follow control flow, over classes that have been typed. */
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../syntax/source.ts";
import type { ClassDeclaration, CompilationUnit, Expression, Member } from "../tree.ts";
import type { Library } from "../typing/library.ts";
import { checkAssignments } from "./assignment.ts";
import { checkExceptions } from "./exceptions.ts";
import { checkReachability } from "./reachability.ts";
import { checkSwitchLabels } from "./switch-labels.ts";
import { classDeclaredBy, codeOf, forEachChild } from "./walk.ts";
import type { Node } from "./walk.ts";

export interface FlowContext {
  readonly library: Library;
  readonly report: Report;
  /** Members with an error of another kind, about whose flow nothing can be said. */
  readonly broken: ReadonlySet<Member>;
}

/** `known` are the errors found so far. */
export function checkFlow(
  units: readonly CompilationUnit[],
  library: Library,
  known: readonly Diagnostic[],
): Diagnostic[] {
  const errors = new Map<SourceFile, Span[]>(units.map(({ file }) => [file, []]));
  for (const { span, severity } of known) if (span && severity === "error") errors.get(span.file)?.push(span);
  const found: Diagnostic[] = [];
  for (const { file, classes } of units) {
    const broken = new Set<Member>();
    const context: FlowContext = { library, broken, report: (diagnostic) => void found.push(diagnostic) };
    for (const declaration of classes) {
      findBroken(declaration, errors.get(file) ?? [], broken);
      checkClassFlow(declaration, context);
    }
  }
  return found;
}

/** Whether any member is broken. An erroneous node may stem from an error that was reported elsewhere. */
function findBroken({ members }: ClassDeclaration, errors: readonly Span[], broken: Set<Member>): boolean {
  let hasBroken = false;
  for (const member of members) {
    if (member.kind === "classDeclaration") {
      if (findBroken(member, errors, broken)) hasBroken = true;
      continue;
    }
    const isImplicit = member.kind === "methodDeclaration" && member.isImplicit;
    let isBroken = !isImplicit && errors.some(({ start }) => start >= member.span.start && start < member.span.end);
    const visit = (node: Node): void => {
      const inner = classDeclaredBy(node);
      if ((inner && findBroken(inner, errors, broken)) || (node as Partial<Expression>).type?.kind === "error")
        isBroken = true;
      forEachChild(node, visit);
    };
    const code = codeOf(member);
    if (code) visit(code);
    if (isBroken) broken.add(member);
    hasBroken ||= isBroken;
  }
  return hasBroken;
}

/** Assignment and exceptions depend on the code around a local class, so those two passes descend into it themselves. */
function checkClassFlow(declaration: ClassDeclaration, context: FlowContext): void {
  checkAssignments(declaration, context);
  checkExceptions(declaration, context);
  checkMembers(declaration, context);
}

function checkMembers({ members }: ClassDeclaration, context: FlowContext): void {
  for (const member of members) {
    if (member.kind === "classDeclaration") checkMembers(member, context);
    const code = codeOf(member);
    if (!code) continue;
    const isBroken = context.broken.has(member);
    const visit = (node: Node): void => {
      const inner = classDeclaredBy(node);
      if (inner) (isBroken ? checkClassFlow : checkMembers)(inner, context);
      if (!isBroken && (node.kind === "switch" || node.kind === "switchExpression")) checkSwitchLabels(node, context);
      forEachChild(node, visit);
    };
    visit(code);
    if (!isBroken) checkReachability(member, context.report);
  }
}
