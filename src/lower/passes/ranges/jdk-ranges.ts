/** What the JDK's contracts say about the results and effects of its methods. */
import type * as java from "../../../check/tree.ts";
import type { Range } from "../../tree/notes.ts";

const LONGEST = 2n ** 31n - 3n;
const SIZE: Range = { min: 0n, max: 2n ** 31n - 1n };

const RESULTS: readonly (readonly [RegExp, Range])[] = [
  [/^java\.lang\.(String|\w*StringBuilder|StringBuffer)\.length$/, { min: 0n, max: LONGEST }],
  [/^java\.lang\.(String|StringBuilder|StringBuffer)\.(indexOf|lastIndexOf)$/, { min: -1n, max: LONGEST }],
  [/^java\.lang\.CharSequence\.length$|^java\.util\.\w*(Collection|List|Set|Map|Queue|Deque|Vector)\.size$/, SIZE],
  [/^java\.lang\.Enum\.ordinal$/, { min: 0n, max: 0xffffn }],
  [/^java\.lang\.(Integer|Long)\.(bitCount|numberOf(Leading|Trailing)Zeros)$/, { min: 0n, max: 64n }],
  [/^java\.lang\.(Integer|Long)\.(compare|signum)$/, { min: -1n, max: 1n }],
  [/^java\.lang\.Character\.charCount$/, { min: 1n, max: 2n }],
  [/^java\.lang\.Character\.digit$/, { min: -1n, max: 35n }],
  [/^java\.lang\.Byte\.toUnsigned(Int|Long)$/, { min: 0n, max: 255n }],
];

export const jdkNameOf = ({ method }: java.Call): string =>
  method.owner.origin === "jdk" ? `${method.owner.binaryName}.${method.name}` : "";

/** For a call with an integral result. Like an operator's, the range is the one before any wrapping. */
export function rangeOfCall(call: java.Call, argument: (index: number) => Range): Range | undefined {
  const name = jdkNameOf(call);
  switch (name) {
    case "":
      return undefined;
    case "java.lang.Math.min":
    case "java.lang.Math.max": {
      const pick = (x: bigint, y: bigint): bigint => (x < y === name.endsWith("min") ? x : y);
      const [a, b] = [argument(0), argument(1)];
      return { min: pick(a.min, b.min), max: pick(a.max, b.max) };
    }
    case "java.lang.Math.abs": {
      const { min, max } = argument(0);
      return { min: 0n, max: -min > max ? -min : max };
    }
    case "java.lang.Math.floorMod": {
      const { min, max } = argument(1);
      return min >= 0n && max > 0n ? { min: 0n, max: max - 1n } : undefined;
    }
    default:
      return RESULTS.find(([pattern]) => pattern.test(name))?.[1];
  }
}

/** Whether the call can neither run the program's code nor store into one of its fields or arrays of arrays. */
export const runsNoProgramCode = (call: java.Call): boolean =>
  /^java\.lang\.(Math\.|String\.(length|charAt|isEmpty|indexOf|substring|equals)$)/.test(jdkNameOf(call));
