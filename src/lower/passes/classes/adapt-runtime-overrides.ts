/**
 * A call that is bound to a runtime method may pass a bare arrow function, so an override must take one too.
 *   before:  void forEach(Consumer<T> action) { ... }
 *   after:   void forEach(Consumer<T> actionLike) { Consumer<T> action = Consumer.lambda(actionLike); ... }
 * Also reports the methods that cannot be translated at all.
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type { Member } from "../../../check/tree.ts";
import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import { cannotOverride, nativeMethod } from "../../../diagnostics/translation.ts";
import { memberPass } from "../../pass.ts";
import { declare, newLocal, prepend, read } from "../../tree/build.ts";
import { operation } from "../../tree/synthetic.ts";
import { readsLocal } from "../../tree/queries.ts";
import { stubBody } from "../../untranslated/stubs.ts";

export const adaptRuntimeOverrides = memberPass("adaptRuntimeOverrides", {}, (member, scope) => {
  const { facts, runtime, report, types } = scope;
  if (member.kind !== "methodDeclaration") return member;
  const { symbol, span, body } = member;
  const refuse = (diagnostic: Diagnostic): Member => {
    report(diagnostic);
    const isStubbed = runtime.stubsMissing && !symbol.modifiers.has("abstract");
    return isStubbed ? { ...member, body: stubBody(diagnostic, span, types) } : member;
  };
  if (symbol.modifiers.has("native") && !body) return refuse(nativeMethod(symbol.span ?? span, symbol));

  const arrows = new Set<LocalSymbol>();
  for (const overridden of facts.overriddenBy(symbol)) {
    const implementation = overridden.owner.origin === "jdk" ? runtime.findMethod(overridden) : undefined;
    if (implementation?.isShared || implementation?.takesRest)
      return refuse(cannotOverride(symbol.span ?? span, overridden));
    implementation?.parameters.forEach(({ acceptsArrow }, i) => acceptsArrow && arrows.add(member.parameters[i]));
  }
  if (arrows.size === 0) return member;

  const used = [...arrows].filter((parameter) => body && readsLocal(body, parameter));
  const incoming = new Map(used.map((parameter) => [parameter, newLocal(`${parameter.name}Like`, parameter.type)]));
  const adapters = [...incoming].map(([parameter, like]) =>
    declare(parameter, operation("functional", "", [read(like, span)], read(like, span)), span),
  );
  const replace = (parameter: LocalSymbol): LocalSymbol => incoming.get(parameter) ?? parameter;
  return {
    ...member,
    parameters: member.parameters.map(replace),
    arrowParameters: [...arrows].map(replace),
    body: body && prepend(adapters, body),
  };
});
