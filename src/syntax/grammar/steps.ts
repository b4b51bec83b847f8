/** Links the parts of each rule into steps that one loop can follow. */
import { type Decision, DECISIONS, type Gate, GATES } from "./decisions.ts";
import { GRAMMAR } from "./java-parser.ts";
import type { Part } from "./rules.ts";

/** One class for all kinds, so that the loop sees one shape. */
export class Step {
  readonly kind: "token" | "rule" | "choice" | "end";
  /** Of the token type or the rule. */
  readonly name: string;
  /** What follows the token or the rule. For a choice, where to go if no branch is taken; none is an error. */
  readonly next: Step | undefined;
  /** What an error calls the token. */
  wanted = "";
  /** By token type, the number of the branch that it begins, plus one. A token has one branch. */
  branchByType: readonly number[] = NO_TYPES;
  /** The first steps of a choice's branches. */
  branches: readonly Step[] = [];
  /** The first step of the rule, once it has been called. */
  entry: Step | undefined = undefined;
  decide: Decision | undefined = undefined;
  gate: Gate | undefined = undefined;

  constructor(kind: Step["kind"], name: string, next: Step | undefined) {
    this.kind = kind;
    this.name = name;
    this.next = next;
  }
}

const TYPE_COUNT = Math.max(...GRAMMAR.tokenTypes.map(({ number }) => number)) + 1;
const NO_TYPES: readonly number[] = Array.from({ length: TYPE_COUNT }, () => 0);
const END = new Step("end", "", undefined);
const entries = new Map<string, Step>();

/** A rule is linked when it is first needed. */
export function entryOf(rule: string): Step {
  let entry = entries.get(rule);
  if (entry === undefined) entries.set(rule, (entry = linkAll(GRAMMAR.rules[rule], END)));
  return entry;
}

const linkAll = (parts: readonly Part[], next: Step): Step => parts.reduceRight(link, next);

function link(next: Step, part: Part): Step {
  if (typeof part === "string") return new Step("rule", part, next);
  if ("token" in part) {
    const token = new Step("token", part.token, next);
    token.wanted = part.text;
    token.branchByType = byType([part.types]);
    return token;
  }
  const { call, place, branches, starts } = part;
  const choice = new Step("choice", place, call === "OR" ? undefined : next);
  choice.branches = branches.map((branch) => linkAll(branch, call === "MANY" ? choice : next));
  choice.branchByType = byType(starts);
  choice.decide = DECISIONS[place];
  choice.gate = GATES[place];
  return choice;
}

function byType(starts: readonly (readonly number[])[]): readonly number[] {
  const table = NO_TYPES.slice();
  starts.forEach((types, branch) => types.forEach((type) => (table[type] = branch + 1)));
  return table;
}
