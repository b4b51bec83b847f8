import type { Random } from "./random.ts";
import type { ValueType } from "./types.ts";

export interface Variable {
  /** How to name it from here: `v1`, `super.x`. */
  readonly text: string;
  readonly type: ValueType;
  readonly isFinal?: boolean;
  /** A local that is assigned somewhere, which a lambda or an inner class may not use. */
  readonly isChangingLocal?: boolean;
}

export interface Method {
  readonly text: string;
  readonly parameters: readonly ValueType[];
  readonly result: ValueType;
}

/** What code at one place may use. */
export interface Scope {
  readonly random: Random;
  readonly variables: readonly Variable[];
  /** With the type of their elements. */
  readonly arrays: readonly Variable[];
  /** Only methods that never lead back here, so that every program ends. */
  readonly methods: readonly Method[];
  /** The `break` and `continue` statements that have a target. */
  readonly jumps: readonly string[];
  /** How to leave with a value. */
  readonly exit?: { readonly keyword: "return" | "yield"; readonly type: ValueType };
}

export const emptyScope = (random: Random): Scope => ({ random, variables: [], arrays: [], methods: [], jumps: [] });

export const withVariables = (scope: Scope, ...added: readonly Variable[]): Scope => ({
  ...scope,
  variables: [...scope.variables, ...added],
});

export const withJumps = (scope: Scope, ...added: readonly string[]): Scope => ({
  ...scope,
  jumps: [...scope.jumps, ...added],
});

export function insideLambda(scope: Scope): Scope {
  const capturable = (variables: readonly Variable[]): Variable[] => variables.filter((v) => !v.isChangingLocal);
  return {
    ...scope,
    variables: capturable(scope.variables),
    arrays: capturable(scope.arrays),
    jumps: [],
    exit: undefined,
  };
}

/** In a class body, `this` and `super` mean another object. */
export function insideClass(scope: Scope): Scope {
  const outer = insideLambda(scope);
  const keepsMeaning = ({ text }: { text: string }): boolean => !/(?<!\.)\bthis\b|\bsuper\b/.test(text);
  return { ...outer, variables: outer.variables.filter(keepsMeaning), methods: outer.methods.filter(keepsMeaning) };
}

export const block = (head: string, lines: readonly string[], tail = ""): string =>
  `${head}${head && " "}{\n${lines.map((line) => `${line.replace(/^/gm, "    ")}\n`).join("")}}${tail}`;
