/**
 * In `while (n-- > 0)`, the step overflows only when the test fails. If `n` is a local that nothing reads after the
 * loop, no one sees that.
 */
import type * as java from "../../../check/tree.ts";
import { INT } from "../../../check/types.ts";
import { isLoop } from "../../tree/queries.ts";
import { contains, visit, type Node } from "../../tree/walk.ts";

/** The step in the loop's test, if its overflow could not be seen. */
export function unseenCountdown(loop: java.While | java.For, code: Node): java.Increment | undefined {
  const test = loop.condition;
  if (test?.kind !== "binary" || test.operator !== ">" || test.left.kind !== "increment") return undefined;
  const step = test.left;
  if (step.operator !== "--" || step.position !== "postfix" || step.target.kind !== "local") return undefined;
  if (step.type !== INT || test.right.constant === undefined) return undefined;
  const { symbol } = step.target;
  const declaresIt = (node: Node): boolean => node.kind === "declare" && node.symbol === symbol;
  let isPast = false;
  let isSeen = false;
  visit(code, (node) => {
    if (node === loop) {
      isPast = true;
      return false;
    }
    const comesRoundAgain =
      isLoop(node) && contains(node, (inner) => inner === loop) && !contains(node.body, declaresIt);
    isSeen ||= comesRoundAgain || (isPast && node.kind === "local" && node.symbol === symbol);
    return !isSeen;
  });
  return isSeen ? undefined : step;
}
