/** `@EqualsAndHashCode`, with Lombok's hash values. */
import type * as ast from "../syntax/ast.ts";
import { arraysMethod, select, type Selected } from "./selection.ts";
import { has, type Target } from "./target.ts";
import { angled, freeName } from "./templates.ts";

const BOXES = ["Boolean", "Byte", "Character", "Double", "Float", "Integer", "Long", "Short"];

/** What is cheap to compare comes first, in the hash too. */
function rank({ type, include }: Selected): number {
  const isBox = type.kind === "namedType" && BOXES.includes(type.name.text);
  return include?.integer("rank") ?? (type.kind === "primitiveType" ? 1000 : isBox ? 800 : 0);
}

export function addEqualsAndHashCode(target: Target): void {
  const use = target.uses.get("EqualsAndHashCode") ?? target.uses.get("Data") ?? target.uses.get("Value");
  if (!use || target.hasMethod("equals", 1) || target.hasMethod("hashCode", 0)) return;
  const { header } = target;
  const isRoot = !header.superclass || header.superclass.name.text === "Object";
  const callsSuper = !!use.boolean("callSuper");
  if (callsSuper && isRoot)
    return target.refuse(use, "callSuper needs a superclass other than Object.", "Remove the option.");
  const members = select(target, use, "EqualsAndHashCode").sort((a, b) => rank(b) - rank(a));
  const asksOther = !isRoot || !has(header, "final");
  const type = wildcardType(header, target.enclosing);
  const tests = [
    ...(asksOther ? ["other.canEqual(this)"] : []),
    ...(callsSuper ? ["super.equals(other)"] : []),
    ...members.map(equality),
  ];
  target.add(
    use,
    `public boolean equals(java.lang.Object o) {
      if (o == this) return true;
      if (!(o instanceof ${type} other)) return false;
      return ${tests.join(" && ") || "true"};
    }`,
  );
  if (asksOther && !target.hasMethod("canEqual", 1))
    target.add(use, `protected boolean canEqual(java.lang.Object other) { return other instanceof ${type}; }`);
  const seed = callsSuper ? "super.hashCode()" : "1";
  const locals = ["result", "java"];
  const steps = members.map((member) => hashStep(member, locals)).join("\n");
  const body = steps ? `int result = ${seed}; ${steps} return result;` : `return ${seed};`;
  target.add(use, `public int hashCode() { ${body} }`);
}

/** `Outer<?>.Inner<?>` */
function wildcardType(declaration: ast.ClassDeclaration, enclosing: readonly ast.ClassDeclaration[]): string {
  const own = declaration.name.text + angled(declaration.typeParameters.map(() => "?"));
  const outer = enclosing.at(-1);
  const isInner = outer && outer.form !== "interface" && declaration.form === "class" && !has(declaration, "static");
  return isInner && !outer.isImplicit ? `${wildcardType(outer, enclosing.slice(0, -1))}.${own}` : own;
}

function equality({ type, read }: Selected): string {
  const both = `this.${read}, other.${read}`;
  if (type.kind === "arrayType") return `${arraysMethod(type, "equals")}(${both})`;
  if (type.kind === "namedType") return `java.util.Objects.equals(${both})`;
  if (type.name === "float") return `java.lang.Float.compare(${both}) == 0`;
  if (type.name === "double") return `java.lang.Double.compare(${both}) == 0`;
  return `this.${read} == other.${read}`;
}

function hashStep({ name, type, read }: Selected, locals: string[]): string {
  const step = (hash: string): string => `result = result * 59 + ${hash};`;
  const ofObject = (object: string): string => step(`(${object} == null ? 43 : ${object}.hashCode())`);
  const value = `this.${read}`;
  if (type.kind === "arrayType") return step(`${arraysMethod(type, "hashCode")}(${value})`);
  if (type.kind === "namedType") {
    if (read === name) return ofObject(value);
    const local = freeName(name, locals);
    locals.push(local);
    return `var ${local} = ${value}; ${ofObject(local)}`;
  }
  if (type.name === "boolean") return step(`(${value} ? 79 : 97)`);
  const box = BOXES.find((each) => each.toLowerCase() === type.name);
  return step(box === "Long" || box === "Float" || box === "Double" ? `java.lang.${box}.hashCode(${value})` : value);
}
