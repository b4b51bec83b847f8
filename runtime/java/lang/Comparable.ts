import { cast, castFailure } from "../../core/casts.ts";
import { comparedClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { infoOf, stringInfo, type ClassToken } from "../../core/type-info.ts";
import type { JavaObject } from "./Object.ts";

export interface Comparable<T> extends JavaObject {
  compareTo(other: T): int;
}
export abstract class Comparable<T> extends JavaInterface {
  static lambda<T>(compareTo: Comparable<T> | ((other: T) => int)): Comparable<T> {
    return typeof compareTo === "function" ? lambda<Comparable<T>>(Comparable, "compareTo", compareTo) : compareTo;
  }
}
defineInterface(Comparable, "java.lang.Comparable");

export function compareTo<T>(self: Comparable<T> | string, other: T): int {
  if (typeof self === "string") {
    if (typeof other !== "string") throw castFailure(nonNull(other), stringInfo);
    return compareStrings(self, other);
  }
  if (self.compareTo === undefined) throw castFailure(self, infoOf(Comparable));
  const compared = (self as { [comparedClass]?: ClassToken })[comparedClass];
  if (compared !== undefined) cast(other, compared);
  return self.compareTo(other);
}

function compareStrings(left: string, right: string): int {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const difference = left.charCodeAt(i) - right.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
