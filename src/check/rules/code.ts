/** The rules for expressions that depend on where in its class the code stands, or on types alone. */
import { earlyEnumStatic, forwardReference, redundantSuper } from "../../diagnostics/java-declarations.ts";
import type { Checker } from "../checker.ts";
import type { Call, ClassDeclaration, Expression, FieldAccess, Member, Statement } from "../tree.ts";
import type { ClassSymbol } from "../symbols.ts";
import { declaredSupertypes, isInterface, isSubclass } from "../typing/hierarchy.ts";
import { isStatic, memberMethods } from "../typing/members.ts";
import { checkPatternIsTestable } from "./patterns.ts";
import { checkIntersection } from "./supertypes.ts";

type Node = Expression | Statement | ClassDeclaration;

/** Every property of the typed tree that leads to code. Case labels are constants, and are left out. */
const CHILD_KEYS = new Set(
  `target array index args outer dimensions elements operand left right parts value condition whenTrue whenFalse bound
   body selector cases guard statements initializer expression initializers updates iterable resources catches
   finalizer lock detail declaration`.split(/\s+/),
);

/** Visits without recursion, since a chain of operators is as deep as it is long. Classes are not entered. */
export function visit(root: object, enter: (node: Node) => void): void {
  const pending = [root];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const node = part as Node;
    enter(node);
    if (node.kind === "classDeclaration") continue;
    for (const key in node) {
      const child: unknown = CHILD_KEYS.has(key) ? node[key as keyof Node] : undefined;
      if (Array.isArray(child)) for (const each of child) pending.push(each);
      else if (typeof child === "object" && child) pending.push(child);
    }
  }
}

/** Gives the classes that are declared directly inside. */
export function checkCode(checker: Checker, { symbol: owner, members }: ClassDeclaration): ClassDeclaration[] {
  const classes: ClassDeclaration[] = [];
  for (const member of members) {
    const assigned = new Set<Expression>();
    visit(member, (node) => {
      switch (node.kind) {
        case "classDeclaration":
          return void classes.push(node);
        case "assign":
          return void assigned.add(node.target);
        case "field":
          return checkFieldUse(checker, owner, member, node, assigned.has(node));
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
