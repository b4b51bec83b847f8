/**
 * TypeScript's `private` ends at the class, not the file, and its `protected` leaves out the package.
 * A member keeps its modifier where every use in the source set obeys TypeScript's rule.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Expression } from "../../check/tree.ts";
import type { SuspensionFacts } from "../suspension/suspension.ts";
import { visitMembers } from "../tree/outline.ts";
import { isInterface, isStatic } from "../tree/queries.ts";
import { contains, visit } from "../tree/walk.ts";
import type { SourceSet } from "./source-set.ts";
import { hasUnknownUsers, isExternal } from "./external.ts";

export type Visibility = "private" | "protected" | undefined;

type MemberSymbol = FieldSymbol | MethodSymbol;

export function findVisibilities(
  set: SourceSet,
  { pauseAt, threadUse }: SuspensionFacts,
): (member: MemberSymbol) => Visibility {
  const { types } = set;
  const opened = new Set<MemberSymbol>();

  function noteUse(member: MemberSymbol, from: ClassSymbol, target: Expression | undefined): void {
    if (member.modifiers.has("private")) {
      if (from !== member.owner) opened.add(member);
    } else if (member.modifiers.has("protected")) {
      const throughOwnType = isStatic(member) || !target || types.asSuper(target.type, from) !== undefined;
      if (!types.isSubclass(from, member.owner) || !throughOwnType) opened.add(member);
    }
  }

  /** A generator function reaches the superclass's method through its prototype. */
  function openSuperCalls(code: Expression, owner: ClassSymbol): void {
    if (!threadUse(owner) || !contains(code, (node) => !!pauseAt(node))) return;
    visit(code, (node) => void (node.kind === "call" && node.viaSuper && opened.add(node.method)));
  }

  for (const { symbol, members } of set.classes) {
    visitMembers(members, ["lambda", "switchExpression", "field", "call", "constructorCall", "new"], (node) => {
      if (node.kind === "lambda" || node.kind === "switchExpression") openSuperCalls(node, symbol);
      else if (node.kind === "field") noteUse(node.symbol, symbol, node.target);
      else if (node.kind === "call" && node.viaSuper && node.target?.kind !== "this") opened.add(node.method);
      else if (node.kind === "call" && pauseAt(node)?.isDynamic) opened.add(node.method);
      else if (node.kind === "call") noteUse(node.method, symbol, node.target);
      else if (node.kind === "constructorCall") noteUse(node.method, symbol, undefined);
      else if (node.kind === "new" && node.method.owner !== symbol) opened.add(node.method);
    });
  }

  function visibilityOf(member: MemberSymbol): Visibility {
    if (opened.has(member) || member.owner.origin === "jdk" || isInterface(member.owner)) return undefined;
    if (member.modifiers.has("private")) return "private";
    if (!member.modifiers.has("protected")) return undefined;
    // A library's users may reach it from its package, or from a class nested in a subclass.
    if (hasUnknownUsers(set, member.owner) || isExternal(set, member.owner)) return undefined;
    // Neither an override nor a static that hides another may be more restricted than what it replaces.
    if (isStatic(member)) return member.owner.superclass?.symbol.origin === "source" ? undefined : "protected";
    const above = member.kind === "method" ? set.overriddenBy(member) : [];
    return above.every((other) => visibilityOf(other) === "protected") ? "protected" : undefined;
  }
  return visibilityOf;
}
