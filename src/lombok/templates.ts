import type * as ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { Span } from "../syntax/source.ts";
import { rewrite } from "./rewrite.ts";

type Embedded = ast.TypeNode | ast.Expression;

const PLACEHOLDER = "$lombok$";

/** Turns Java text into nodes that stand at an annotation. The user's own nodes go in whole, and keep their places. */
export class Templates {
  private readonly embedded = new Map<string, Embedded>();

  /** A name that stands for the node in a template. */
  embed(node: Embedded): string {
    const name = `${PLACEHOLDER}${this.embedded.size}`;
    this.embedded.set(name, node);
    return name;
  }

  /** `<K extends Bound, V>`, or nothing. */
  declare(parameters: readonly ast.TypeParameter[]): string {
    return angled(
      parameters.map(({ name, bounds }) =>
        bounds.length > 0 ? `${name.text} extends ${bounds.map((bound) => this.embed(bound)).join(" & ")}` : name.text,
      ),
    );
  }

  members(text: string, span: Span, className = "Template"): ast.Member[] {
    const unit = parse({ path: "Template.java", text: `class ${className} { int first;\n\n${text}\n}` }, (error) => {
      throw new Error(`${error.message} In Lombok's template: ${text}`);
    });
    return rewrite(
      unit?.classes[0].body.members.slice(1) ?? [],
      (node, descend) =>
        ((node.kind === "namedType" || node.kind === "identifier") && this.embedded.get(node.name.text)) ||
        descend(node),
      span,
    );
  }

  statements(text: string, span: Span): readonly ast.Statement[] {
    const [member] = this.members(`{ ${text} }`, span);
    return member.kind === "initializer" ? member.body.statements : [];
  }
}

export const angled = (items: readonly string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");

export const namesOf = (named: readonly { readonly name: ast.Name }[]): string[] => named.map(({ name }) => name.text);

export const quoted = (text: string): string => JSON.stringify(text);

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `wanted`, or a variant of it that is not taken. */
export const freeName = (wanted: string, taken: readonly string[]): string =>
  taken.includes(wanted) ? freeName(`${wanted}_`, taken) : wanted;
