/** `@ToString`: `Point(x=1, y=2)`. */
import type * as ast from "../syntax/ast.ts";
import { arraysMethod, select, type Selected } from "./selection.ts";
import type { Target } from "./target.ts";
import { quoted } from "./templates.ts";

export interface Shown {
  /** With its `=`, or empty. */
  readonly label: string;
  readonly value: string;
}

export const shownValue = (value: string, type: ast.TypeNode): string =>
  type.kind === "arrayType" ? `${arraysMethod(type, "toString")}(${value})` : value;

/** The expression for `PREFIX(label=value, ...)`. */
export function listing(prefix: string, parts: readonly Shown[]): string {
  if (parts.length === 0) return quoted(`${prefix}()`);
  const operands = parts.map(({ label, value }, i) => `${quoted((i === 0 ? `${prefix}(` : ", ") + label)} + ${value}`);
  return `${operands.join(" + ")} + ")"`;
}

export const toStringMethod = (text: string): string => `public java.lang.String toString() { return ${text}; }`;

const rank = ({ include }: Selected): number => include?.integer("rank") ?? 0;

export function addToString(target: Target): void {
  const use = target.uses.get("ToString") ?? target.uses.get("Data") ?? target.uses.get("Value");
  if (!use || target.hasMethod("toString", 0)) return;
  const parts = select(target, use, "ToString")
    .sort((a, b) => rank(b) - rank(a))
    .map(({ name, type, read, include }) => ({
      label: use.boolean("includeFieldNames") === false ? "" : `${include?.text("name") || name}=`,
      value: shownValue(`this.${read}`, type),
    }));
  if (use.boolean("callSuper")) parts.unshift({ label: "super=", value: "super.toString()" });
  if (target.header.form !== "enum") return target.add(use, toStringMethod(listing(target.displayName, parts)));
  const constant = `${quoted(`${target.displayName}.`)} + this.name()`;
  target.add(use, toStringMethod(parts.length > 0 ? `${constant} + ${listing("", parts)}` : constant));
}
