import type { Report } from "../diagnostics/diagnostic.ts";
import { misusedLombok } from "../diagnostics/lombok.ts";
import type * as ast from "../syntax/ast.ts";
import type { Place } from "./catalog.ts";
import { type Names, withoutFragment } from "./names.ts";
import { angled, namesOf, type Templates } from "./templates.ts";
import { readUses, type Use, type Uses } from "./uses.ts";
import { isMarkedNonNull } from "./non-null.ts";

/** What the expansion of one file shares. */
export interface Context {
  readonly names: Names;
  readonly templates: Templates;
  readonly report: Report;
}

/** A field, record component or parameter. */
export interface Variable {
  readonly name: string;
  readonly type: ast.TypeNode;
  readonly uses: Uses;
  readonly isNonNull: boolean;
}

/** As Lombok sees it: features may rewrite the declaration afterwards. */
export interface Field extends Variable {
  readonly start: number;
  readonly modifiers: ReadonlySet<ast.ModifierKeyword>;
  readonly initializer?: ast.VariableInitializer;
}

export const has = ({ modifiers }: ast.Modified, keyword: ast.ModifierKeyword): boolean =>
  modifiers.some((modifier) => modifier.keyword === keyword);

export const withModifier = <Node extends ast.Modified>(node: Node, keyword: ast.ModifierKeyword, use: Use): Node =>
  has(node, keyword) ? node : { ...node, modifiers: [...node.modifiers, { keyword, span: use.span }] };

/** A class while its members are generated. */
export class Target {
  readonly context: Context;
  readonly name: string;
  readonly uses: Uses;
  /** The classes that it is a member of, outermost first. */
  readonly enclosing: readonly ast.ClassDeclaration[];
  /** Its body is stale: `members` is current. */
  header: ast.ClassDeclaration;
  members: ast.Member[];
  /** Generated getters that only return their field, and that nothing can override. */
  readonly plainGetters = new Set<string>();
  private knownFields?: readonly Field[];

  constructor(context: Context, header: ast.ClassDeclaration, uses: Uses, enclosing: readonly ast.ClassDeclaration[]) {
    this.context = context;
    this.header = header;
    this.name = header.name.text;
    this.uses = uses;
    this.enclosing = enclosing;
    this.members = [...header.body.members];
  }

  get declaration(): ast.ClassDeclaration {
    return { ...this.header, body: { ...this.header.body, members: this.members } };
  }

  /** `Pair<K, V>` */
  get type(): string {
    return this.name + angled(namesOf(this.header.typeParameters));
  }

  /** `Outer.Inner`, as `toString` shows it. */
  get displayName(): string {
    return namesOf(withoutFragment([...this.enclosing, this.header])).join(".");
  }

  /** Read once, so modifiers must be settled by then. */
  get fields(): readonly Field[] {
    return (this.knownFields ??= [
      ...this.header.components.map((component): Field => ({
        ...this.variable(component, component, "field"),
        start: component.span.start,
        modifiers: new Set(["private", "final"]),
      })),
      ...this.members
        .filter((member) => member.kind === "field")
        .flatMap((member) =>
          member.declarators.map((declarator) => ({
            ...this.variable(declarator, member, "field"),
            start: declarator.span.start,
            modifiers: new Set(member.modifiers.map(({ keyword }) => keyword)),
            initializer: declarator.initializer,
          })),
        ),
    ]);
  }

  /** The fields that an annotation on the class applies to. */
  get properties(): Field[] {
    return this.fields.filter(({ name, modifiers }) => !modifiers.has("static") && !name.startsWith("$"));
  }

  /** The parameters of a constructor for all arguments. */
  get assignable(): Field[] {
    return this.properties.filter(
      ({ modifiers, initializer, uses }) => !modifiers.has("final") || !initializer || uses.has("Builder.Default"),
    );
  }

  get methods(): ast.MethodDeclaration[] {
    return this.members.filter((member) => member.kind === "method");
  }

  get constructors(): ast.ConstructorDeclaration[] {
    return this.members.filter((member) => member.kind === "constructor");
  }

  variable({ name, type }: ast.Declarator, owner: ast.Modified, place: Place): Variable {
    const isNonNull = isMarkedNonNull(owner, this.context.names);
    const uses = new Map(this.usesOn(owner, place));
    // It has no effect without a builder on the class.
    if (!this.uses.has("Builder")) uses.delete("Builder.Default");
    return { name: name.text, type, uses, isNonNull };
  }

  usesOn({ annotations }: ast.Modified, place: Place): Uses {
    return readUses(annotations, place, this.context.names, this.context.report);
  }

  /** Lombok compares names without regard to case, and counts parameters without regard to their types. */
  hasMethod(name: string, arity?: number): boolean {
    return this.methods.some(
      ({ name: { text }, parameters }) =>
        text.toLowerCase() === name.toLowerCase() &&
        (arity === undefined ||
          (parameters.at(-1)?.isVarargs ? arity >= parameters.length - 1 : arity === parameters.length)),
    );
  }

  embed(node: ast.TypeNode | ast.Expression): string {
    return this.context.templates.embed(node);
  }

  /** A field's initializer as an expression. */
  embedValue(type: ast.TypeNode, value: ast.VariableInitializer): string {
    if (value.kind !== "arrayInitializer") return this.embed(value);
    const { span } = value;
    // Braces for another type are an error, which the checker then reports.
    const arrayType: ast.ArrayTypeNode = type.kind === "arrayType" ? type : { kind: "arrayType", span, element: type };
    return this.embed({ kind: "newArray", span, type: arrayType, dimensions: [], initializer: value });
  }

  /** Fields and constructors join those of their kind; the rest goes last. */
  add(use: Use, text: string): void {
    for (const member of this.context.templates.members(text, use.span, this.name)) {
      const precedes = ({ kind }: ast.Member): boolean =>
        kind === "enumConstant" || kind === "field" || kind === member.kind;
      if (member.kind === "field") this.members.splice(this.members.findLastIndex(precedes) + 1, 0, packed(member));
      else if (member.kind === "constructor") this.members.splice(this.members.findLastIndex(precedes) + 1, 0, member);
      else this.members.push(member);
    }
  }

  /** Takes the initializer off a field, which then has its default value until it is assigned. */
  removeInitializer({ name }: Field, keepsFinal: boolean): void {
    this.members = this.members.map((member) => {
      if (member.kind !== "field" || !namesOf(member.declarators).includes(name)) return member;
      return {
        ...member,
        modifiers: member.modifiers.filter(({ keyword }) => keepsFinal || keyword !== "final"),
        declarators: member.declarators.map((each) =>
          each.name.text === name ? { ...each, initializer: undefined } : each,
        ),
      };
    });
  }

  refuse(use: Use, message: string, hint: string): void {
    this.context.report(misusedLombok(use.span, message, hint));
  }
}

const packed = (field: ast.FieldDeclaration): ast.FieldDeclaration => ({ ...field, trivia: undefined });
