import type { Jump, Return, ValueJump } from "../tree.ts";

export type AnyJump = Jump | Return | ValueJump;

/** Tells whether a jump ends at some statement. */
export type Target = (jump: AnyJump) => boolean;

export const breaksTo =
  (label?: string): Target =>
  (jump) =>
    jump.kind === "break" && jump.label === label;

/** `labels` are those that stand directly before the loop. */
export const continuesTo =
  (labels: readonly string[]): Target =>
  (jump) =>
    jump.kind === "continue" && (jump.label === undefined || labels.includes(jump.label));

export const yields: Target = (jump) => jump.kind === "yield";

/** Removes and gives the pending jumps from index `start` on that end at the target. */
export function takeJumps<Exit extends { readonly jump: AnyJump }>(
  pending: Exit[],
  start: number,
  target: Target,
): Exit[] {
  const taken: Exit[] = [];
  for (const exit of pending.splice(start)) (target(exit.jump) ? taken : pending).push(exit);
  return taken;
}
