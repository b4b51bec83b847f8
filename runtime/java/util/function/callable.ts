import { nonNull } from "../../../core/nulls.ts";

type Arrow = (...args: never[]) => unknown;

/** The plain function behind a value of a functional interface, which must not be null. */
export function callable<L extends object>(like: L, method: keyof Exclude<L, Arrow>): Extract<L, Arrow> {
  if (typeof nonNull(like) === "function") return like as Extract<L, Arrow>;
  return (Reflect.get(like, method) as Arrow).bind(like) as Extract<L, Arrow>;
}
