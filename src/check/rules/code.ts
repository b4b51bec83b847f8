/** The rules for expressions that depend on where in its class the code stands, or on types alone. */
import { earlyEnumStatic, forwardReference, redundantSuper } from "../../diagnostics/java-declarations.ts";
import type { Checker } from "../checker.ts";
import { codeOf, forEachNode } from "../flow/walk.ts";
import type { Call, ClassDeclaration, Expression, FieldAccess, Member } from "../tree.ts";
import type { ClassSymbol } from "../symbols.ts";
import { declaredSupertypes, isInterface, isSubclass } from "../typing/hierarchy.ts";
import { isStatic, memberMethods } from "../typing/members.ts";
import { checkPatternIsTestable } from "./patterns.ts";
import { checkIntersection } from "./supertypes.ts";

/** Gives the classes that are declared directly inside. */
export function checkCode(checker: Checker, { symbol: owner, members }: ClassDeclaration): ClassDeclaration[] {
  const classes: ClassDeclaration[] = [];
  for (const member of members) {
    if (member.kind === "classDeclaration") classes.push(member);
    const code = codeOf(member);
    if (!code) continue;
    // A target comes directly after its assignment.
    let assigned: Expression | undefined;
    forEachNode(code, (node) => {
      switch (node.kind) {
        case "localClass":
          return void classes.push(node.declaration);
        case "new":
          return node.body && void classes.push(node.body);
        case "assign":
          return void (assigned = node.target);
        case "field":
          return checkFieldUse(checker, owner, member, node, node === assigned);
        case "call":
          return checkSuperCall(checker, owner, node);
        case "instanceof":
          return checkPatternIsTestable(checker, node.pattern, node.operand.type);
        case "switch":
        case "switchExpression":
          for (const label of node.cases.flatMap(({ labels }) => labels)) {
            if (label.kind === "pattern") checkPatternIsTestable(checker, label.pattern, node.selector.type);
          }
          return;
        case "cast":
          if (node.type.kind !== "intersection" || !isWrittenCast(node)) return;
          return checkIntersection(
            checker,
            node.type.parts.map((part) => [part, node.span]),
            node.span,
          );
        default:
          return;
      }
    });
  }
  return classes;
}

const isWrittenCast = ({ span }: Expression): boolean => span.file.text[span.start] === "(";

const isSimpleName = ({ span }: FieldAccess): boolean => !span.file.text.slice(span.start, span.end).includes(".");

/** Forward references (JLS §8.3.3), and the static fields of an enum that is being made (§8.9.2). */
function checkFieldUse(
  checker: Checker,
  owner: ClassSymbol,
  member: Member,
  use: FieldAccess,
  isAssigned: boolean,
): void {
  const { symbol: field, span } = use;
  const isMethod = member.kind === "methodDeclaration";
  if (isMethod && member.symbol.name !== "<init>") return;
  const isStaticCode = member.kind === "initializer" ? member.isStatic : isStatic(member.symbol);
  if (isStatic(field) !== isStaticCode) {
    const isOwnEnum = field.owner.form === "enum" && isSubclass(owner, field.owner);
    if (isOwnEnum && !isStaticCode && field.constant === undefined) checker.report(earlyEnumStatic(span, field.name));
  } else if (!isMethod && !isAssigned && field.owner === owner && field.span) {
    const isOwn = member.kind === "fieldDeclaration" && member.symbol === field;
    const isEarly = isOwn || span.start < field.span.start;
    const isEnumStatic = owner.form === "enum" && isStaticCode && field.constant === undefined;
    if (isEarly && (isEnumStatic || isSimpleName(use))) checker.report(forwardReference(span, field.name, isOwn));
  }
}

/** `I.super.m()` may not skip what another direct supertype makes of `I` or of `m` (JLS §15.12.1, §15.12.3). */
function checkSuperCall(checker: Checker, owner: ClassSymbol, { viaSuper, method, span }: Call): void {
  if (!viaSuper || !isInterface(viaSuper)) return;
  const closer = declaredSupertypes(owner).find(({ symbol }) => {
    if (symbol === viaSuper) return false;
    if (isSubclass(symbol, viaSuper)) return true;
    const inheritsIt = isInterface(method.owner) && isSubclass(symbol, method.owner);
    return inheritsIt && !memberMethods(symbol, method.name).includes(method);
  });
  if (closer) checker.report(redundantSuper(span, viaSuper.name, closer.symbol.name));
}
