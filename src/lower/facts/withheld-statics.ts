/**
 * A static initializer that reaches a stub need not take its class down. The class goes on without it, and each field
 * that it could have set or changed throws when read. That is safe only if it changes nothing outside its class.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { CompilationUnit, Member } from "../../check/tree.ts";
import { erase } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import { visitMembers } from "../tree/outline.ts";
import { initializerParts, isStatic } from "../tree/queries.ts";
import { codeOf, visit, type Node } from "../tree/walk.ts";
import { mayBeStubbed } from "../untranslated/absent.ts";
import { isStub } from "../untranslated/stubs.ts";
import { append, lineageOf, memoized, type SourceSet } from "./source-set.ts";

const IMMUTABLE =
  /^java\.(lang\.(String|Boolean|Byte|Short|Character|Integer|Long|Float|Double|Class)|math\.\w+|time\.[\w.]+|util\.(Locale|UUID|regex\.Pattern)|nio\.charset\.Charset)$/;

const JDK_SETTINGS = /^java\.(lang\.System|util\.(Locale|TimeZone)|security\.Security)\.(set|clear|add|out$|err$)/;

/** What one member's own code does. */
interface Summary {
  mayFail: boolean;
  changesJdk: boolean;
  readonly runs: Set<Member>;
  /** Static fields, whether read or assigned. */
  readonly uses: Set<FieldSymbol>;
  readonly assigns: Set<FieldSymbol>;
}

const textOf = ({ file, start, end }: Span): string => file.text.slice(start, end);

const wordsIn = (span: Span): Set<string> => new Set(textOf(span).match(/[\p{L}\p{N}_$]+/gu));

const possibleClassNames = (span: Span): string[] => [
  ...wordsIn(span),
  ...(span.file.text.match(/(?<=\bimport\s+static\s[\w.]*\.)\w+(?=\.[\w*]+;)/g) ?? []),
];

export const isInSightOf = ({ file, packageName }: CompilationUnit, symbol: ClassSymbol): boolean =>
  symbol.packageName === packageName || file.text.includes(symbol.packageName);

/** The simple names of the classes that the code behind a file's stubs is taken to use. */
export const namesInLostCode = memoized(({ classes }: CompilationUnit): readonly string[] => {
  const spans: Span[] = [];
  for (const { members } of classes)
    visitMembers(members, ["synthetic"], (node) => void (isStub(node) && spans.push(node.span)));
  return [...new Set(spans.flatMap(possibleClassNames))];
});

/** By the span of a static field or block. Undefined if it reaches no stub, or if its class must fail with it. */
export function findWithheldStatics(set: SourceSet): (owner: ClassSymbol, part: Span) => FieldSymbol[] | undefined {
  if (!set.runtime.stubsMissing) return () => undefined;
  const owners = new Map<Member, ClassSymbol>();
  const fields = new Map<FieldSymbol, Member>();
  const overriders = new Map<MethodSymbol, Member[]>();
  const byName = new Map<string, ClassSymbol[]>();
  for (const { symbol, members } of set.classes) {
    append(byName, symbol.name, symbol);
    for (const member of members) {
      owners.set(member, symbol);
      if (member.kind === "fieldDeclaration") fields.set(member.symbol, member);
      if (member.kind !== "methodDeclaration") continue;
      for (const above of set.overriddenBy(member.symbol))
        if (above.owner.origin === "source") append(overriders, above, member);
    }
  }

  const summaryOf = memoized((member: Member): Summary => {
    const summary: Summary = {
      mayFail: false,
      changesJdk: false,
      runs: new Set(),
      uses: new Set(),
      assigns: new Set(),
    };
    const code = codeOf(member);
    if (code) visit(code, (node) => note(node, summary, owners.get(member)!));
    return summary;
  });

  function noteCall(method: MethodSymbol, { runs }: Summary): void {
    const declaration = set.methodOf(method);
    if (!declaration) return;
    const parts = method.name === "<init>" ? initializerParts(set.declarationOf(method.owner)!, "instance") : [];
    for (const member of [declaration, ...parts, ...(overriders.get(method) ?? [])]) runs.add(member);
  }

  function note(node: Node, summary: Summary, owner: ClassSymbol): void {
    summary.mayFail ||= mayBeStubbed(node, set.runtime);
    if (isStub(node)) return noteLostCode(node.span, summary, owner);
    const used = node.kind === "field" ? node.symbol : node.kind !== "lambda" && "method" in node && node.method;
    if (used) {
      summary.changesJdk ||= JDK_SETTINGS.test(`${used.owner.binaryName}.${used.name}`);
      if (used.kind === "method") noteCall(used, summary);
      else if (isStatic(used) && fields.has(used)) summary.uses.add(used);
    }
    const isWrite = node.kind === "assign" || node.kind === "compound" || node.kind === "increment";
    if (isWrite && node.target.kind === "field") summary.assigns.add(node.target.symbol);
  }

  /** Of code that a stub has replaced only the text is left, so it may use whatever it names. */
  function noteLostCode(span: Span, summary: Summary, owner: ClassSymbol): void {
    const text = textOf(span);
    const words = wordsIn(span);
    summary.changesJdk ||= /\b(System|Locale|TimeZone|Security)\s*\.\s*(set|clear|add|out\b|err\b)/.test(text);
    const unit = set.unitOf(owner)!;
    const named = possibleClassNames(span).flatMap((word) => byName.get(word) ?? []);
    const neighbours = unit.classes.map(({ symbol }) => symbol);
    const reached = new Set([...neighbours, ...named.filter((symbol) => isInSightOf(unit, symbol))]);
    for (const symbol of reached) {
      if (symbol.origin !== "source") continue;
      // A member class is inherited from any package.
      for (const next of [...lineageOf(symbol), ...symbol.memberClasses.filter((each) => named.includes(each))])
        reached.add(next);
      for (const method of symbol.methods) if (words.has(method.name)) noteCall(method, summary);
      if (words.has(symbol.name)) for (const method of symbol.constructors) noteCall(method, summary);
      for (const field of symbol.fields.filter((each) => isStatic(each) && words.has(each.name))) {
        summary.uses.add(field);
        if (!field.modifiers.has("final") || !initializerOf(field)) summary.assigns.add(field);
      }
    }
  }

  function initializerOf(field: FieldSymbol): Node | undefined {
    const declaration = fields.get(field);
    return declaration && codeOf(declaration);
  }

  function holdsState(field: FieldSymbol): boolean {
    const type = erase(field.type);
    const value = initializerOf(field);
    if (value?.kind === "lambda") return false;
    if (value?.kind === "newArray" && (value.elements?.length ?? value.dimensions[0].constant) === 0) return false;
    if (type.kind !== "class") return type.kind === "array";
    return type.symbol.form !== "enum" && !IMMUTABLE.test(type.symbol.binaryName);
  }

  function reach(start: Member, next: (summary: Summary) => Iterable<Member>): Summary[] {
    const members = new Set([start]);
    for (const member of members) for (const other of next(summaryOf(member))) members.add(other);
    return [...members].map(summaryOf);
  }

  /** A field that is withheld fails its readers in turn. */
  const runsOrReads = ({ runs, uses }: Summary): Member[] => [
    ...runs,
    ...[...uses].flatMap((field) => [
      ...(fields.has(field) ? [fields.get(field)!] : []),
      ...initializerParts(set.declarationOf(field.owner)!, "static").filter(({ kind }) => kind === "initializer"),
    ]),
  ];

  return (owner, span) => {
    const parts = initializerParts(set.declarationOf(owner)!, "static");
    const part = parts.find((each) => each.span === span);
    if (!part) return undefined;
    const runs = (each: Member): Summary[] => reach(each, (summary) => summary.runs);
    const readsOwn = runs(part).some(({ uses }) => [...uses].some((f) => f.owner === owner && holdsState(f)));
    const mayFail = (each: Member): boolean => reach(each, runsOrReads).some((summary) => summary.mayFail);
    if (!(readsOwn ? parts.slice(0, parts.indexOf(part) + 1) : [part]).some(mayFail)) return undefined;
    const summaries = runs(part);
    const changed = summaries.flatMap(({ uses, assigns }) => [...uses].filter((f) => assigns.has(f) || holdsState(f)));
    if (summaries.some(({ changesJdk }) => changesJdk) || changed.some((f) => f.owner !== owner)) return undefined;
    return [...new Set([...(part.kind === "fieldDeclaration" ? [part.symbol] : []), ...changed])];
  };
}
