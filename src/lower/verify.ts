import type { ClassDeclaration } from "../check/tree.ts";
import type { Pass } from "./pass.ts";
import { visitMembers, visitExpressions } from "./tree/outline.ts";
import { type Node } from "./tree/walk.ts";

/** What the checker and flattening leave none of. */
const GONE_AT_START: readonly Node["kind"][] = ["erroneous", "localClass"];

/** Throws unless every pass comes after those that it needs. */
export function verifyOrder(passes: readonly Pass[]): void {
  const gone = new Set(GONE_AT_START);
  for (const { name, needsGone = [], removes = [] } of passes) {
    const early = needsGone.find((kind) => !gone.has(kind));
    if (early) throw new Error(`${name} runs before any pass has removed ${early} nodes`);
    for (const kind of removes) gone.add(kind);
  }
}

/** Throws if the class holds a node that one of the passes promised to remove, or an expression of no known type. */
export function verifyClass({ symbol, members }: ClassDeclaration, done: readonly Pass[]): void {
  const gone = [...new Set([...GONE_AT_START, ...done.flatMap(({ removes = [] }) => removes)])];
  visitMembers(members, gone, ({ kind }) => {
    throw new Error(`A ${kind} node is left in ${symbol.binaryName}`);
  });
  visitExpressions(members, ({ kind, type }) => {
    if (type.kind === "error") throw new Error(`A ${kind} node in ${symbol.binaryName} has no type`);
  });
}
