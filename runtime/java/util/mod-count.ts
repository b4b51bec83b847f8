import type { int } from "../../core/primitives.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";

export function checkModCount(actual: int, expected: int): void {
  if (actual !== expected) throw new ConcurrentModificationException();
}
