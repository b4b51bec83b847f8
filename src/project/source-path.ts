/**
 * The source path: files that are analysed with the input and never emitted. Their bodies count, since they decide
 * how a method is called and whether it returns null; one that has an error is left out.
 */
import { classDeclaredBy, codeOf, contains } from "../check/flow/walk.ts";
import type { ClassDeclaration, CompilationUnit, Expression, Member, Statement } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import { NULL, rawType } from "../check/types.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source.ts";

const MOST_BODIES_BLANKED = 20;

/** Leaves out the files that do not parse, and those that declare a class which the input or an earlier file has. */
export function parseSourcePath(
  files: readonly SourceFile[],
  input: readonly ast.CompilationUnit[],
): ast.CompilationUnit[] {
  const namesIn = (unit: ast.CompilationUnit): string[] =>
    unit.classes.map(({ name }) => [...(unit.package?.name ?? []), name].map(({ text }) => text).join("."));
  const taken = new Set(input.flatMap(namesIn));
  return files.flatMap((file) => {
    const unit = parseAroundErrors(file);
    if (!unit || unit.classes.some(({ isImplicit }) => isImplicit) || namesIn(unit).some((name) => taken.has(name)))
      return [];
    for (const name of namesIn(unit)) taken.add(name);
    return unit;
  });
}

function parseAroundErrors(original: SourceFile): ast.CompilationUnit | undefined {
  let file = original;
  for (let count = 0; count < MOST_BODIES_BLANKED; count++) {
    let position: number | undefined;
    const unit = parse(file, ({ severity, span }) => void (severity === "error" && (position ??= span?.start)));
    if (position === undefined) return unit;
    const text = withoutBodyAt(file.text, position);
    if (text === file.text) break;
    file = { ...file, text };
  }
  return undefined;
}

/** A comment or literal, a brace, or the end of a method's header with the brace that follows it. */
const LANDMARK =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\)\s*(?:throws[\w\s.,]+)?\{|[{}]/g;

function withoutBodyAt(text: string, position: number): string {
  let start = 0;
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(LANDMARK)) {
    if (depth === 0 && found.startsWith(")")) [start, depth] = [index + found.length, 1];
    else if (depth > 0 && /^[){]/.test(found)) depth++;
    else if (depth > 0 && found === "}" && --depth === 0 && start <= position && position <= index)
      return text.slice(0, start) + text.slice(start, index).replace(/\S/g, " ") + text.slice(index);
  }
  return text;
}

/** `diagnostics` are those of the unit's file. */
export function withoutBrokenCode(
  unit: CompilationUnit,
  diagnostics: readonly Diagnostic[],
  types: TypeSystem,
): CompilationUnit {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const isBroken = (member: Member): boolean => {
    if (member.kind === "classDeclaration") return member.members.some(isBroken);
    const code = codeOf(member);
    return (
      errors.some(({ span }) => span && span.start >= member.span.start && span.start < member.span.end) ||
      (!!code &&
        contains(
          code,
          (node) => ("type" in node && node.type.kind === "error") || !!classDeclaredBy(node)?.members.some(isBroken),
        ))
    );
  };
  const mend = (declaration: ClassDeclaration): ClassDeclaration => ({
    ...declaration,
    members: declaration.members.map((member) =>
      member.kind === "classDeclaration" ? mend(member) : isBroken(member) ? emptied(member, types) : member,
    ),
  });
  return { ...unit, classes: unit.classes.map(mend), isOnSourcePath: true };
}

function emptied(member: Exclude<Member, ClassDeclaration>, types: TypeSystem): Member {
  const { span } = member;
  const [method] = types.classNamed("java.lang.Object").constructors;
  const invocation = { method, typeArguments: [], parameterTypes: [], args: [], span };
  if (member.kind === "fieldDeclaration") {
    const { isEnumConstant, owner } = member.symbol;
    const constant: Expression = { kind: "new", ...invocation, method: owner.constructors[0], type: rawType(owner) };
    return { ...member, initializer: isEnumConstant ? constant : undefined };
  }
  const isConstructor = member.kind === "methodDeclaration" && member.symbol.name === "<init>";
  const statement: Statement = isConstructor
    ? { kind: "constructorCall", target: "super", ...invocation }
    : { kind: "throw", value: { kind: "literal", type: NULL, span }, span };
  return member.body ? { ...member, body: { kind: "block", statements: [statement], span } } : member;
}
