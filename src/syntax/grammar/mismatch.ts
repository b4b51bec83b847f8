/** Words the place where the grammar stopped, and points where javac does. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import {
  bareTry,
  expected,
  misplacedDeclaration,
  missingReturnType,
  mixedCases,
  mixedLambdaParameters,
  modifierNotAllowed,
  orphanedKeyword,
  reservedName,
  unexpectedEnd,
} from "../../diagnostics/syntax.ts";
import { type ScannedFile, type Token, words } from "../scan.ts";
import type { Span } from "../source.ts";
import type { Lookahead } from "./lookahead.ts";

export interface Mismatch {
  /** Of the token that does not fit. */
  readonly index: number;
  /** The rules being read, outermost first, each with the index of its first token. */
  readonly rules: readonly { readonly name: string; readonly first: number }[];
  /** The text of the one token that would fit, or "name". Absent where several would. */
  readonly wanted?: string;
}

const ORPHANS = words("else catch finally case default");
const STATEMENT_LISTS = words("block constructorBody switchBlock");
const MEMBER_LISTS = words("classBody interfaceBody recordBody annotationInterfaceBody");

/** What a choice among alternatives is looking for. Any other is looking for an expression. */
const CHOICES: readonly (readonly [rules: ReadonlySet<string>, wanted: string])[] = [
  [words("variableDeclaratorId recordComponent primarySuffix fqnOrRefTypePartCommon methodReferenceSuffix"), "a name"],
  [words("conciseLambdaParameter"), "a name"],
  [words("unannType result typeArgumentsOrDiamond"), "a type"],
  [words("methodBody"), "'{' or ';'"],
  [words("switchLabel"), "'case', 'default' or '}'"],
  [words("componentPattern"), "a pattern"],
  [words("typeDeclaration classMemberDeclaration interfaceMemberDeclaration"), "a declaration"],
  [words("annotationInterfaceMemberDeclaration"), "a declaration"],
];

export function describeMismatch({ file, tokens }: ScannedFile, ahead: Lookahead, mismatch: Mismatch): Diagnostic {
  const { index, rules, wanted } = mismatch;
  const rule = rules[rules.length - 1];
  const token = tokens[index];
  const at = ({ start, end }: Token): Span => ({ file, start, end });
  const previousEnd = index > 0 ? tokens[index - 1].end : token.start;
  const afterPrevious: Span = { file, start: previousEnd, end: previousEnd };
  const found = token.kind === "string" || token.kind === "textBlock" ? "a string" : `'${token.text}'`;
  const choice = CHOICES.find(([names]) => names.has(rule.name))?.[1] ?? "an expression";
  const what = wanted === undefined ? choice : wanted === "name" ? "a name" : `'${wanted}'`;

  if (token.kind === "end") return unexpectedEnd(afterPrevious, what);
  if (rule.name.endsWith("Modifier")) return modifierNotAllowed(at(token), token.text);
  if (rule.name === "tryStatement") return bareTry(at(tokens[rule.first]));
  if (token.text === "_") return reservedName(at(token), "_", "used as a name here");
  if (/^switch(Rule|BlockStatementGroup)$/.test(rule.name) && (token.text === ":" || token.text === "->")) {
    return mixedCases(at(tokens[rule.first]));
  }
  if (what === "a declaration") {
    const name = ahead.skipModifiers(index);
    if (ahead.text(name + 1) === "(") return missingReturnType(at(tokens[name]), ahead.text(name));
  }
  if (wanted === "}" && STATEMENT_LISTS.has(rule.name)) {
    return ORPHANS.has(token.text) ? orphanedKeyword(at(token), token.text) : expected(at(token), "a statement", found);
  }
  if (wanted === "}" && MEMBER_LISTS.has(rule.name)) return expected(at(token), "a declaration", found);
  if (wanted === "}" && rule.name === "enumBody") return expected(afterPrevious, "',', ';' or '}'", found);

  const statement = rules.findLast(({ name }) => name === "statement");
  if (statement !== undefined && ahead.isLocalVariable(statement.first)) {
    return misplacedDeclaration(at(tokens[Math.max(ahead.skipToName(statement.first), statement.first)]));
  }
  const parameters = rules.findLast(({ name }) => name === "lambdaParametersWithBraces");
  if (parameters !== undefined && (ahead.isIdentifier(index) || /^[,)]$/.test(token.text))) {
    return mixedLambdaParameters(at(tokens[parameters.first]));
  }
  if (what === "a type" && rules.at(-3)?.name === "typeDeclaration") return expected(at(token), "a declaration", found);
  if (wanted === "name" && index === rule.first && /^(?:unannC|c)lassType$/.test(rule.name)) {
    return expected(at(token), "a type", found);
  }
  if (wanted === ")" && ahead.text(index - 1) === "(" && token.text !== ";" && token.text !== "{") {
    return expected(at(token), rule.name.endsWith("Declarator") ? "a parameter or ')'" : "an expression or ')'", found);
  }
  if (wanted === ">" || (wanted === "(" && !rule.name.endsWith("Statement"))) return expected(at(token), what, found);
  const isMissing = wanted !== undefined || what === "a name" || rule.name === "methodBody";
  return expected(isMissing ? afterPrevious : at(token), what, found);
}
