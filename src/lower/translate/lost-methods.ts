/** Where an absent superclass is skipped, the abstract methods that it implemented need bodies again. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as ts from "../../emit/tree.ts";
import { lineageOf } from "../facts/source-set.ts";
import { absence, isAbsent } from "../untranslated/absent.ts";
import { stubBody } from "../untranslated/stubs.ts";
import { inheritedSignature } from "./members.ts";
import { translateBlock } from "./statements.ts";
import type { Translation } from "./translation.ts";

export function translateLostMethods(
  written: ClassSymbol,
  { owner, facts, runtime, types }: Translation,
  insideInherited: (method: MethodSymbol) => Translation,
): ts.Method[] {
  const { symbol, span } = owner;
  const skipped = symbol.superclass!.symbol;
  if (!isAbsent(skipped, runtime)) return [];
  const covered = new Set(
    [symbol, ...lineageOf(written)].flatMap(({ methods }) => methods.flatMap((method) => facts.overriddenBy(method))),
  );
  const body = stubBody(absence(symbol.span ?? span, skipped), span, types);
  return lineageOf(written)
    .flatMap(({ methods }) => methods)
    .filter((method) => method.modifiers.has("abstract") && !covered.has(method) && runtime.findMethod(method))
    .map((method) => {
      const t = insideInherited(method);
      const signature = inheritedSignature(method, facts.methodNames(method)[0], t);
      return { ...signature, modifiers: ["override"], body: translateBlock(body, t) };
    });
}
