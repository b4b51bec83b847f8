/** The limits on one file, which docs/legacy.md states. They keep every later stage within its stack and heap. */
import { nestedTooDeeply, chainTooLong } from "../diagnostics/limits.ts";
import type * as ast from "./ast.ts";
import { fail } from "./failure.ts";
import type { ScannedFile } from "./scan.ts";
import type { Span } from "./source.ts";

export const MAX_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_TOKENS = 750_000;
export const MAX_NESTING = 500;
/** Inference solves nested calls as one problem, in more than linear time, and engines load few nested functions. */
export const MAX_CALL_NESTING = 200;
export const MAX_CHAIN = 5_000;

/** Refuses deep brackets before a tree is built, which spends dozens of frames on each. */
export function checkBrackets({ file, tokens }: ScannedFile): void {
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text, start, end } = tokens[index];
    if (text === ")" || text === "]" || text === "}") depth--;
    else if ((text === "(" || text === "[" || text === "{") && ++depth > MAX_NESTING) {
      fail(nestedTooDeeply({ file, start, end }, MAX_NESTING));
    }
  }
}

type Role = "link" | "level" | "call";

/** By a node's kind, the properties whose children are not on its own level. The braces of a body are its owner's. */
const ROLES: Readonly<Record<string, Readonly<Record<string, Role>> | undefined>> = {
  binary: { left: "link" },
  instanceof: { operand: "link" },
  fieldAccess: { target: "link" },
  arrayAccess: { array: "link", index: "level" },
  methodReference: { target: "link" },
  call: { target: "link", args: "call" },
  new: { outer: "link", args: "call", body: "level" },
  namedType: { qualifier: "link", typeArguments: "level" },
  arrayType: { element: "level" },
  parenthesized: { expression: "level" },
  unary: { operand: "level" },
  cast: { operand: "level" },
  assign: { value: "level" },
  conditional: { whenTrue: "level", whenFalse: "level" },
  lambda: { body: "call" },
  if: { whenTrue: "level", whenFalse: "level" },
  while: { body: "level" },
  do: { body: "level" },
  for: { body: "level" },
  forEach: { body: "level" },
  labeled: { body: "level" },
  block: { statements: "level" },
  arrayInitializer: { elements: "level" },
  switch: { cases: "level" },
  switchExpression: { cases: "call" },
  classDeclaration: { body: "level" },
};

const WITHOUT_CODE: ReadonlySet<string> = new Set(["span", "operatorSpan", "file", "trivia", "closingComments"]);

interface Part {
  readonly kind?: string;
  readonly span?: Span;
}

interface Place {
  readonly part: Part;
  readonly levels: number;
  readonly calls: number;
  readonly links: number;
}

function roleOf({ kind = "" }: Part, property: string, child: Part): Role | undefined {
  if (kind === "if" && property === "whenFalse" && child.kind === "if") return "link";
  return ROLES[kind]?.[property];
}

/** Each level takes a character, and each call two, so most statements and members cannot reach a limit. */
function isTooShort({ span }: Part, { levels, calls, links }: Place): boolean {
  const length = span === undefined ? Infinity : span.end - span.start;
  // An elided value is a chain of four links in as few as one character.
  return levels + length < MAX_NESTING && calls + length / 2 < MAX_CALL_NESTING && links + 4 * length < MAX_CHAIN;
}

/** Walks without recursion, since it is what makes recursion safe. */
export function checkDepth(unit: ast.CompilationUnit): void {
  const hasTrueSpans = !unit.classes[0]?.fragment;
  const pending: Place[] = [{ part: unit as Part, levels: 0, calls: 0, links: 0 }];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const { part, levels, calls, links } = place;
    if (part.span) {
      if (levels > MAX_NESTING) fail(nestedTooDeeply(part.span, MAX_NESTING));
      if (calls > MAX_CALL_NESTING) fail(nestedTooDeeply(part.span, MAX_CALL_NESTING, "Calls and lambdas are"));
      if (links > MAX_CHAIN) fail(chainTooLong(part.span, MAX_CHAIN));
    }
    for (const property in part) {
      const value: unknown = part[property as keyof Part];
      if (typeof value !== "object" || WITHOUT_CODE.has(property)) continue;
      for (const child of (Array.isArray(value) ? value : [value]) as (Part | null)[]) {
        if (typeof child !== "object" || child === null) continue;
        if ((property === "statements" || property === "members") && hasTrueSpans && isTooShort(child, place)) continue;
        const role = roleOf(part, property, child);
        pending.push({
          part: child,
          levels:
            levels + Number((role === "level" || role === "call") && (child.kind !== "block" || part.kind === "block")),
          calls: calls + Number(role === "call"),
          links: links + Number(role === "link"),
        });
      }
    }
  }
}
