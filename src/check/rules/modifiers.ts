/** Which modifiers a declaration may have, and whether a method has a body (JLS §8.1.1, §8.3.1, §8.4.3, §9). */
import { conflictingModifiers, forbiddenBody, illegalModifier } from "../../diagnostics/java-declarations.ts";
import { missingBody } from "../../diagnostics/java-declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import type { SourceClass } from "../declare/source-class.ts";
import type { Modifier } from "../symbols.ts";
import { isInterface } from "../typing/hierarchy.ts";

const ACCESS: readonly Modifier[] = ["public", "protected", "private"];

const CLASS_MODIFIERS: Readonly<Record<SourceClass["form"], readonly Modifier[]>> = {
  class: ["abstract", "final", "sealed", "non-sealed", "strictfp"],
  interface: ["abstract", "sealed", "non-sealed", "strictfp"],
  annotation: ["abstract", "strictfp"],
  enum: ["strictfp"],
  record: ["final", "strictfp"],
};

const CONCRETE: readonly Modifier[] = [...ACCESS, "static", "final", "synchronized", "strictfp"];

const METHOD_MODIFIERS: Readonly<Record<SourceClass["form"], readonly Modifier[]>> = {
  class: [...CONCRETE, "abstract", "native"],
  enum: [...CONCRETE, "abstract", "native"],
  record: [...CONCRETE, "abstract"],
  interface: ["public", "private", "abstract", "default", "static", "strictfp"],
  annotation: ["public", "abstract"],
};

type Conflicts = Partial<Record<Modifier, readonly Modifier[]>>;

const CONFLICTS: Conflicts = {
  public: ["protected", "private"],
  protected: ["private"],
  final: ["abstract", "volatile", "sealed", "non-sealed"],
  sealed: ["non-sealed"],
};

const METHOD_CONFLICTS: Conflicts = {
  ...CONFLICTS,
  abstract: ["private", "static", "default", "synchronized", "native", "strictfp"],
  default: ["private", "static"],
  native: ["strictfp"],
};

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

function allowedOnClass({ form, nesting, enclosingClass }: SourceClass): readonly Modifier[] {
  const own = CLASS_MODIFIERS[form];
  if (nesting === "top") return [...own, "public"];
  if (nesting !== "member") return own.filter((keyword) => keyword !== "sealed" && keyword !== "non-sealed");
  return [...own, "static", ...(enclosingClass && isInterface(enclosingClass) ? (["public"] as const) : ACCESS)];
}

export function checkModifiers(checker: Checker, owner: SourceClass): void {
  const judge = (
    { modifiers }: ast.Modified,
    { span }: ast.Name,
    what: string,
    allowed: readonly Modifier[],
    conflicts = CONFLICTS,
  ): boolean => {
    const written = modifiers.map(({ keyword }) => keyword);
    const illegal = written.find((keyword) => !allowed.includes(keyword));
    if (illegal) checker.report(illegalModifier(span, illegal, what));
    if (illegal) return false;
    return written.every((keyword) => {
      const other = conflicts[keyword]?.find((each) => written.includes(each));
      if (other) checker.report(conflictingModifiers(span, keyword, other));
      return !other;
    });
  };

  const { node, form, nesting } = owner;
  judge(node, node.name, `this ${nesting === "top" ? "top-level" : nesting} ${form}`, allowedOnClass(owner));
  const ofOwner = `of ${withArticle(form)}`;
  for (const member of node.body.members) {
    if (member.kind === "field") {
      const extra: readonly Modifier[] = isInterface(owner) ? ["public"] : [...ACCESS, "transient", "volatile"];
      judge(member, member.declarators[0].name, `a field ${ofOwner}`, ["static", "final", ...extra]);
    } else if (member.kind === "constructor") {
      judge(member, member.name, `a constructor ${ofOwner}`, form === "enum" ? ["private"] : ACCESS);
    } else if (member.kind === "method") {
      const isSound = judge(member, member.name, `a method ${ofOwner}`, METHOD_MODIFIERS[form], METHOD_CONFLICTS);
      // A signature alone can be converted, but not run.
      if (isSound && (member.body || node.fragment?.isRun !== false)) checkBody(checker, member, isInterface(owner));
    }
  }
}

function checkBody(checker: Checker, { name, body, modifiers }: ast.MethodDeclaration, isInInterface: boolean): void {
  const has = (...keywords: readonly Modifier[]): boolean =>
    modifiers.some(({ keyword }) => keywords.includes(keyword));
  const isAbstract = isInInterface ? !has("default", "static", "private") : has("abstract");
  if (!isAbstract && !has("native")) {
    if (!body) checker.report(missingBody(name.span, name.text, isInInterface));
  } else if (body) {
    checker.report(forbiddenBody(name.span, name.text, isAbstract ? "abstract" : "native", isInInterface));
  } else if (has("strictfp")) {
    checker.report(conflictingModifiers(name.span, "abstract", "strictfp"));
  }
}
