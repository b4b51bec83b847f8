import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";

const isBare = (argument: unknown): boolean => typeof argument === "number" || typeof argument === "bigint";

/** Boxes the bare numbers among a format's arguments. A whole number is an `Integer` unless its specifier is floating. */
export function boxArguments<A extends readonly unknown[]>(format: string, args: A): A | unknown[] {
  if (!args.some(isBare)) return args;
  const conversions = format.match(/%[^a-z%]*[a-z%]/gi)?.filter((specifier) => !/[n%]$/.test(specifier)) ?? [];
  return args.map((argument, i) => {
    if (typeof argument === "bigint") return Long.valueOf(argument);
    if (typeof argument !== "number") return argument;
    const isFloating = (argument | 0) !== argument || /[aefg]$/i.test(conversions[i] ?? "");
    return isFloating ? Double.valueOf(argument) : Integer.valueOf(argument | 0);
  });
}
