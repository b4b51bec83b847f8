/**
 * The parameters of a method reference take the names that the method gives them, where their types suggest none.
 *   before:  (a, b) -> new Shipped(a, b)
 *   after:   (sku, quantity) -> new Shipped(sku, quantity)
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isString } from "../../tree/queries.ts";
import { rewrite } from "../../tree/walk.ts";

export const nameReferenceParameters = expressionPass("nameReferenceParameters", { acts: on("lambda") }, (e, scope) => {
  if (e.kind !== "lambda" || !e.isMethodReference) return e;
  const names = e.parameters.map((parameter) => nameFor(parameter, e, scope));
  if (new Set(names).size < names.length || names.every((name, i) => name === e.parameters[i].name)) return e;
  const renamed = new Map(e.parameters.map((parameter, i) => [parameter, { ...parameter, name: names[i] }]));
  const body = rewrite(e.body, {
    expression: (inner) =>
      inner.kind === "local" && renamed.has(inner.symbol) ? { ...inner, symbol: renamed.get(inner.symbol)! } : inner,
  });
  return { ...e, parameters: [...renamed.values()], body: body as java.Lambda["body"] };
});

const unconverted = (e: java.Expression): java.Expression => (e.kind === "convert" ? unconverted(e.operand) : e);

function nameFor(parameter: LocalSymbol, { body }: java.Lambda, { facts }: Scope): string {
  const { name, type } = parameter;
  if (!/^(value|array|[a-f])$/.test(name)) return name;
  const invocation = body.kind === "block" ? body : unconverted(body);
  if (invocation.kind === "call" || invocation.kind === "new") {
    const index = invocation.args.map(unconverted).findIndex((e) => e.kind === "local" && e.symbol === parameter);
    const declared = index < 0 ? undefined : facts.parameterOf(invocation.method, index);
    if (declared) return declared.name;
    if (index >= 0 && name === "value" && invocation.method.owner.binaryName === "java.lang.Character") return "ch";
  }
  return name === "value" && isString(type) ? "text" : name;
}
