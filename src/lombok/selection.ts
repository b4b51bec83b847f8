/** Which members `toString`, `equals` and `hashCode` look at, and how they read them. */
import type * as ast from "../syntax/ast.ts";
import { getterNames, isLazy } from "./accessors.ts";
import { type Field, has, type Target } from "./target.ts";
import type { Use } from "./uses.ts";

export interface Selected {
  readonly name: string;
  readonly type: ast.TypeNode;
  /** What follows the dot: `size` or `getSize()`. */
  readonly read: string;
  readonly include?: Use;
}

/** In source order. */
export function select(target: Target, use: Use, feature: "ToString" | "EqualsAndHashCode"): Selected[] {
  const only = use.names("of");
  const excluded = use.names("exclude") ?? [];
  const methods = target.methods.flatMap((method) => {
    const include = target.usesOn(method, "method").get(`${feature}.Include`);
    if (!include) return [];
    if (method.parameters.length > 0) {
      target.refuse(include, "An included method cannot have parameters.", "Remove them, or the annotation.");
      return [];
    }
    const name = method.name.text;
    return { name, type: method.returnType, read: `${name}()`, include, start: method.span.start };
  });
  const replaced = methods.map(({ name, include }) => include.text("name") || include.text("replaces") || name);
  const isImplied = (field: Field): boolean =>
    !use.boolean("onlyExplicitlyIncluded") &&
    !replaced.includes(field.name) &&
    (only
      ? only.includes(field.name)
      : target.properties.includes(field) && (feature === "ToString" || !field.modifiers.has("transient")));
  const fields = target.fields.flatMap((field) => {
    const include = field.uses.get(`${feature}.Include`);
    if (field.uses.has(`${feature}.Exclude`) || excluded.includes(field.name)) return [];
    if (!include && !isImplied(field)) return [];
    const getter = use.boolean("doNotUseGetters") && !isLazy(field) ? undefined : getterOf(target, field);
    const read = getter ? `${getter.name.text}()` : field.name;
    return { name: field.name, type: getter?.returnType ?? field.type, read, include, start: field.start };
  });
  return [...fields, ...methods].sort((a, b) => a.start - b.start);
}

function getterOf(target: Target, field: Field): ast.MethodDeclaration | undefined {
  const names = getterNames(field).map((name) => name.toLowerCase());
  const getter = target.methods.find(
    (method) =>
      names.includes(method.name.text.toLowerCase()) && method.parameters.length === 0 && !has(method, "static"),
  );
  return getter && !target.plainGetters.has(getter.name.text) ? getter : undefined;
}

/** The method of `Arrays` that does for an array what `method` does for an object. */
export const arraysMethod = ({ element }: ast.ArrayTypeNode, method: "toString" | "equals" | "hashCode"): string =>
  `java.util.Arrays.${element.kind === "primitiveType" ? method : `deep${method[0].toUpperCase()}${method.slice(1)}`}`;
