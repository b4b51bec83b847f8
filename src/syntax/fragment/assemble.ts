/**
 * Makes a class of a fragment, for the checker and the passes; the output shows none of it. Its methods, classes and
 * shared variables are static members, and its statements are the body of one more method, the script.
 */
import type {
  ClassDeclaration,
  FieldDeclaration,
  Member,
  MethodDeclaration,
  Modifier,
  Statement,
  TypeNode,
} from "../ast.ts";
import { joinSpans } from "../build/context.ts";
import { implicitClass } from "../build/unit.ts";
import { words } from "../scan.ts";
import type { Span } from "../source.ts";
import { impliedFields, impliedSuperclass } from "./constructed.ts";
import { mentionsIn } from "./names.ts";
import { declaratorsIn, isDeclaration, shareVariables, type Step } from "./variables.ts";

export type Item = Statement | Member;

export const SCRIPT = "<script>";

const has = (item: Item, wanted: string): boolean =>
  "modifiers" in item && item.modifiers.some(({ keyword }) => keyword === wanted);

export const isMain = (item: Item): boolean =>
  item.kind === "method" && item.name.text === "main" && item.parameters.length <= 1 && !has(item, "private");

export function fragmentClass(
  written: readonly Item[],
  span: Span,
  fragment: NonNullable<ClassDeclaration["fragment"]>,
): ClassDeclaration {
  const items = withConstructedClass(written);
  const hasThreads = (): boolean => [...mentionsIn(items).all].some((name) => STARTS_THREADS.test(name));
  const members = items.flatMap((item): Member[] =>
    item.kind === "method" || item.kind === "classDeclaration"
      ? [asStatic(item.kind === "method" && has(item, "synchronized") && hasThreads() ? withMonitor(item) : item)]
      : [],
  );
  const steps = items.flatMap((item): Step[] => {
    if (item.kind === "initializer") return [{ ...item.body, trivia: item.trivia }];
    const isMember = item.kind === "method" || item.kind === "classDeclaration";
    return isMember || item.kind === "constructor" || item.kind === "enumConstant" ? [] : [item];
  });
  const { fields, statements } = shareVariables(withFieldsInTime(steps, members), members);
  const usesArguments =
    mentionsIn(statements).variables.has("args") &&
    !steps.flatMap(declaratorsIn).some(({ name }) => name.text === "args");
  if (usesArguments) fields.push(programArguments({ ...span, end: span.start }));
  const all = [...fields, ...members].sort((a, b) => a.span.start - b.span.start);
  return { ...implicitClass([...all, script(statements, span)], span), fragment };
}

/** A constructor names the class that the instance members around it were taken from. */
function withConstructedClass(items: readonly Item[]): readonly Item[] {
  const constructor = items.find((item) => item.kind === "constructor");
  if (!constructor) return items;
  const firstStatement = items.findIndex((item) => !("modifiers" in item) && item.kind !== "initializer");
  const lastMember = items.findLastIndex(
    (item) => item.kind === "constructor" || (item.kind === "method" && !has(item, "static")),
  );
  const isOnlyMembers = firstStatement === -1;
  // `Account.open()` shows that the static members are the class's too.
  const hasStatics = isOnlyMembers || mentionsIn(items).variables.has(constructor.name.text);
  const belongs = (item: Item, index: number): boolean => {
    if (item.kind === "localDeclaration") return index < lastMember || isOnlyMembers;
    if (item.kind === "method") return !has(item, "static") || (hasStatics && !isMain(item));
    return item.kind === "constructor" || (item.kind === "field" && (hasStatics || !has(item, "static")));
  };
  const taken = items.filter((item, index) => belongs(item, index) && !isInferred(item));
  const members = taken.map((item) => (item.kind === "localDeclaration" ? { ...item, kind: "field" } : item) as Member);
  const declaration: ClassDeclaration = {
    ...implicitClass(
      [...impliedFields(members), ...members],
      joinSpans(members[0].span, members[members.length - 1].span),
    ),
    superclass: impliedSuperclass(members),
    isImplicit: false,
    name: constructor.name,
    modifiers: members.some((member) => has(member, "abstract"))
      ? [{ keyword: "abstract", span: constructor.span }]
      : [],
  };
  return items.flatMap((item) => (item === taken[0] ? [declaration] : taken.includes(item) ? [] : [item]));
}

const isInferred = (item: Item): boolean => item.kind === "localDeclaration" && !item.declarators[0].type;

const KEPT_ON_METHODS = words("public native");
const DROPPED_FROM_CLASSES = words("private protected static");

const STARTS_THREADS = /^(start|startVirtualThread|execute|submit|invoke(All|Any)|fork|schedule\w*|\w+Async)$/;

/** The output has no class whose monitor a loose method could hold, so all of them share that of `Object`. */
function withMonitor(method: MethodDeclaration): MethodDeclaration {
  const { body } = method;
  if (!body) return method;
  const span = { ...body.span, end: body.span.start };
  const type: TypeNode = { kind: "namedType", name: { text: "Object", span }, span };
  const guarded: Statement = {
    kind: "synchronized",
    lock: { kind: "classLiteral", type, span },
    body,
    span: body.span,
  };
  return { ...method, body: { ...body, statements: [guarded], closingComments: [] } };
}

function asStatic(member: MethodDeclaration | ClassDeclaration): Member {
  const isKept = ({ keyword }: Modifier): boolean =>
    member.kind === "method" ? KEPT_ON_METHODS.has(keyword) : !DROPPED_FROM_CLASSES.has(keyword);
  return {
    ...member,
    modifiers: [...member.modifiers.filter(isKept), { keyword: "static", span: member.name.span }],
    annotations: member.annotations.filter(({ name }) => name.at(-1)?.text !== "Override"),
  };
}

/** A class sets its fields before `main` runs. So a field that is declared below a statement that needs it moves up. */
function withFieldsInTime(steps: readonly Step[], members: readonly Member[]): readonly Step[] {
  const names = (chosen: readonly Step[]): string[] => chosen.flatMap(declaratorsIn).map(({ name }) => name.text);
  const locals = names(steps.filter(({ kind }) => kind === "localDeclaration"));
  const reached = new Set<string>();
  const reach = (code: unknown, into: Set<string>): Set<string> => {
    for (const name of mentionsIn(code).all) {
      if (into.has(name)) continue;
      into.add(name);
      reach(
        members.filter((member) => "name" in member && member.name.text === name),
        into,
      );
    }
    return into;
  };
  const isLate = steps.some((step) => {
    if (step.kind === "field") return names([step]).some((name) => reached.has(name));
    reach(isDeclaration(step) ? step.declarators : step, reached);
    return false;
  });
  if (!isLate) return steps;
  const canMove = (step: Step): boolean => {
    if (step.kind !== "field") return false;
    const needed = reach(step.declarators, new Set());
    if (!locals.some((name) => needed.has(name))) return true;
    locals.push(...names([step]));
    return false;
  };
  const moved = steps.filter(canMove);
  return [...moved, ...steps.filter((step) => !moved.includes(step))];
}

/** Statements are often the body of a `main`. This field has no text, and `run` supplies its value. */
function programArguments(span: Span): FieldDeclaration {
  const type: TypeNode = {
    kind: "arrayType",
    element: { kind: "namedType", name: { text: "String", span }, span },
    span,
  };
  const declarators = [{ name: { text: "args", span }, type, span }];
  return { kind: "field", modifiers: [{ keyword: "static", span }], annotations: [], declarators, span };
}

function script(statements: readonly Statement[], span: Span): MethodDeclaration {
  return {
    kind: "method",
    modifiers: [{ keyword: "static", span }],
    annotations: [],
    typeParameters: [],
    returnType: { kind: "primitiveType", name: "void", span },
    name: { text: SCRIPT, span: { ...span, end: span.start } },
    parameters: [],
    throws: [],
    body: { kind: "block", statements, closingComments: [], span },
    span,
  };
}
