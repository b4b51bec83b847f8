import type { Report } from "../diagnostics/diagnostic.ts";
import { misusedLombok, unsupportedAnnotation, unsupportedOption } from "../diagnostics/lombok.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import { CATALOG, type Feature, isFeature, type OptionKind, type Place } from "./catalog.ts";
import { dotted, type Names } from "./names.ts";

/** The modifier that an `AccessLevel` stands for. */
export type Access = "public" | "protected" | "private" | "" | "none";

const ACCESS = new Map<string, Access>([
  ["PUBLIC", "public"],
  ["PROTECTED", "protected"],
  ["PRIVATE", "private"],
  ["PACKAGE", ""],
  ["MODULE", ""],
  ["NONE", "none"],
]);

const KEYWORDS =
  "abstract assert boolean break byte case catch char class const continue default do double else enum extends " +
  "false final finally float for goto if implements import instanceof int interface long native new null package " +
  "private protected public return short static strictfp super switch synchronized this throw throws transient " +
  "true try void volatile while _";

export const isIdentifier = (text: string): boolean =>
  /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(text) && !KEYWORDS.split(" ").includes(text);

const EXPECTED: Readonly<Record<OptionKind, string>> = {
  boolean: "true or false",
  integer: "an integer literal",
  text: "a string literal",
  name: "a string literal that holds a Java name",
  names: "string literals",
  access: "a constant of AccessLevel",
  classes: "class literals",
  ignored: "annotations",
};

/** One Lombok annotation as written. An option that is absent or malformed reads as undefined. */
export class Use {
  readonly feature: Feature;
  readonly span: Span;
  private readonly args: ast.Annotation["args"];

  constructor(feature: Feature, { span, args }: ast.Annotation) {
    this.feature = feature;
    this.span = span;
    this.args = args;
  }

  private value(option: string): ast.ElementValue | undefined {
    return this.args.find(({ name }) => (name?.text ?? "value") === option)?.value;
  }

  private list<Item>(option: string, read: (value: ast.ElementValue) => Item | undefined): Item[] | undefined {
    const value = this.value(option);
    const items = value && (value.kind === "elementArray" ? value.elements : [value]).map(read);
    return items?.every((item) => item !== undefined) ? items : undefined;
  }

  boolean(option: string): boolean | undefined {
    const value = this.value(option);
    return value?.kind === "literal" && value.type === "boolean" ? value.value : undefined;
  }

  integer(option: string): number | undefined {
    const value = this.value(option);
    const isNegated = value?.kind === "unary" && value.operator === "-";
    const digits = isNegated ? value.operand : value;
    return digits?.kind === "literal" && digits.type === "int" ? (isNegated ? -1 : 1) * digits.value : undefined;
  }

  text(option: string): string | undefined {
    return stringOf(this.value(option));
  }

  name(option: string): string | undefined {
    const text = this.text(option);
    const sample = option === "builderClassName" ? text?.replaceAll("*", "A") : text;
    return !sample || isIdentifier(sample) ? text : undefined;
  }

  names(option: string): string[] | undefined {
    return this.list(option, stringOf);
  }

  access(option: string): Access | undefined {
    const value = this.value(option);
    return value?.kind === "identifier" || value?.kind === "fieldAccess" ? ACCESS.get(value.name.text) : undefined;
  }

  classes(option: string): ast.NamedTypeNode[] | undefined {
    return this.list(option, (value) =>
      value.kind === "classLiteral" && value.type.kind === "namedType" ? value.type : undefined,
    );
  }
}

const stringOf = (value: ast.ElementValue | undefined): string | undefined =>
  value?.kind === "literal" && value.type === "string" ? value.value : undefined;

export type Uses = ReadonlyMap<Feature, Use>;

const shortName = (name: string): string => name.replace(/^(?:[a-z]\w*\.)+/, "");

/** The Lombok annotations of a declaration. Those that cannot be expanded are reported and left out. */
export function readUses(annotations: readonly ast.Annotation[], place: Place, names: Names, report: Report): Uses {
  const uses = new Map<Feature, Use>();
  for (const annotation of annotations) {
    const name = names.inLombok(dotted(annotation.name));
    if (name === undefined) continue;
    if (!isFeature(name)) {
      report(unsupportedAnnotation(annotation.span, shortName(name)));
    } else if (CATALOG[name].places.includes(place)) {
      const use = new Use(name, annotation);
      checkOptions(use, annotation, report);
      uses.set(name, use);
    } else {
      const message = `@${shortName(name)} cannot stand on this ${place}.`;
      report(misusedLombok(annotation.span, message, `Its places are: ${CATALOG[name].places.join(", ")}.`));
    }
  }
  return uses;
}

function checkOptions(use: Use, { args }: ast.Annotation, report: Report): void {
  const kinds = new Map(Object.entries(CATALOG[use.feature].options ?? {}));
  for (const { name, value } of args) {
    const option = name?.text ?? "value";
    const kind = kinds.get(option.replace(/^(on\w+)_$/, "$1"));
    if (!kind) report(unsupportedOption((name ?? value).span, shortName(use.feature), `the option ${option}`));
    else if (kind !== "ignored" && use[kind](option) === undefined)
      report(misusedLombok(value.span, `Lombok cannot read this value of ${option}.`, `Write ${EXPECTED[kind]}.`));
  }
}
