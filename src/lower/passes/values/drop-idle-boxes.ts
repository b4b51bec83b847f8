/**
 * A box that is unboxed at once, or only printed, has an identity that no one can see (JLS §5.1.7).
 *   before:  String.format("%d of %s", Integer.valueOf(count), name)      Integer.valueOf(x).intValue()
 *   after:   String.format("%d of %s", count, name)                       x
 * The runtime boxes a bare argument of a format by its specifier, so only those go bare that get the same box back.
 * No subclass can see the arguments on their way, since overriding `printf` is refused.
 * Needs: boxing lowered.
 */
import type * as java from "../../../check/tree.ts";
import { DOUBLE, INT, LONG, type JavaType } from "../../../check/types.ts";
import { expressionPass } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { jdkNameOf } from "../ranges/jdk-ranges.ts";

export const dropIdleBoxes = expressionPass("dropIdleBoxes", { acts: on("call") }, (e) => {
  if (e.kind === "concat") return { ...e, parts: e.parts.map((part) => contentOf(part) ?? part) };
  if (e.kind !== "call") return e;
  const content = e.target && contentOf(e.target);
  if (content?.type === e.type && e.method.name.endsWith("Value")) return content;
  return withBareArguments(e);
});

/** The primitive that the expression boxes. */
export function contentOf(e: java.Expression): java.Expression | undefined {
  if (e.kind !== "call" || e.args.length !== 1 || e.method.parameterTypes[0].kind !== "primitive") return undefined;
  const isBoxing = /^java\.lang\.(Integer|Long|Double|Float|Short|Byte|Character|Boolean)\.valueOf$/.test(jdkNameOf(e));
  return isBoxing ? e.args[0] : undefined;
}

const BARE_CONVERSIONS = new Map<JavaType, string>([
  [INT, "dxXosSc"],
  [LONG, "dxXosS"],
  [DOUBLE, "feEgG"],
]);

const SPECIFIER = /%[-#+ 0,(]*\d*(?:\.\d+)?([^tT])?/g;

function withBareArguments(call: java.Call): java.Call {
  const list = call.args.at(-1);
  if (list?.kind !== "newArray" || !list.isVarargs) return call;
  const name = jdkNameOf(call);
  const isFormatted = name === "java.lang.String.formatted";
  const takesFormat =
    name === "java.lang.String.format" || (name === "java.io.PrintStream.printf" && call.args.length === 2);
  const format = isFormatted ? call.target!.constant : takesFormat ? call.args.at(-2)!.constant : undefined;
  if (typeof format !== "string") return call;
  const conversions = [...format.matchAll(SPECIFIER)]
    .map(([, letter]) => letter ?? "$")
    .filter((c) => !"n%".includes(c));
  if (!conversions.every((letter) => /[a-z]/i.test(letter))) return call;
  const elements = list.elements!.map((argument, i) => {
    const content = contentOf(argument);
    return content && i < conversions.length && BARE_CONVERSIONS.get(content.type)?.includes(conversions[i])
      ? content
      : argument;
  });
  return { ...call, args: [...call.args.slice(0, -1), { ...list, elements }] };
}
