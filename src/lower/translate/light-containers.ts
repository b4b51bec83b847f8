/**
 * A light container lacks methods, and is no instance of the runtime's own interfaces. So only a program that is one
 * module, and that keeps its containers to itself, may import them.
 */
import type * as ts from "../../emit/tree.ts";
import { LIGHT_CONTAINERS, OMITTED_METHODS } from "../../jdk/light-containers.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import { visitNodes } from "./visit-nodes.ts";

/** Besides the omitted methods: what finds a class by its name. */
const UNSUITABLE_MEMBERS: ReadonlySet<string> = new Set([...OMITTED_METHODS, "forName", "loadClass"]);
/** They take a method's name as a string. */
const UNSUITABLE_IMPORTS = /^invoke/;

/** The runtime's types that can hold no container. */
const PLAIN_TYPE =
  /^(byte|short|char|int|long|float|double|JavaBoolean|Byte|Short|Character|Integer|Long|Float|Double)$/;
const PLAIN_BASE = /^(JavaObject|JavaRecord|Enum|Throwable|\w*(Exception|Error))$/;
const TYPED_ARRAY = /^(Int8|Int16|Uint16|Int32|BigInt64|Float32|Float64)Array$/;

/** For a module that imports `names` from the runtime, and nothing else. */
export function suitsLightContainers(
  names: ts.Import["names"],
  items: readonly ts.ModuleItem[],
  runtime: RuntimeLibrary,
): boolean {
  const values = names.filter(({ isTypeOnly }) => !isTypeOnly);
  const containers = values.filter(({ exported }) => LIGHT_CONTAINERS.has(exported));
  const suits = (name: string): boolean =>
    LIGHT_CONTAINERS.has(name) || (runtime.isContainerFree(name) && !UNSUITABLE_IMPORTS.test(name));
  return (
    containers.length > 0 &&
    // A library would put the copies into bundles that hold the classes too.
    items.some((item) => item.kind === "class" && item.members.some(({ name }) => name === "main")) &&
    values.every(({ exported }) => suits(exported)) &&
    hasPlainInterface(items, names) &&
    usesPlainly(new Set(containers.map(({ binding }) => binding)), items)
  );
}

/** Whether nothing that the module exports can take or give a container. */
function hasPlainInterface(items: readonly ts.ModuleItem[], names: ts.Import["names"]): boolean {
  const exported = items
    .filter((item) => item.kind === "class" || item.kind === "interface")
    .filter(({ isExported }) => isExported);
  const plain = new Set(
    [...exported, ...names.filter((name) => PLAIN_TYPE.test(name.exported))].map(({ binding }) => binding),
  );

  function isPlain(type: ts.Type): boolean {
    if (type.kind === "keyword") return type.name !== "unknown";
    if (type.kind === "array") return isPlain(type.element);
    if (type.kind === "union") return type.parts.every(isPlain);
    return (
      type.kind === "reference" &&
      type.args.length === 0 &&
      (plain.has(type.binding) || TYPED_ARRAY.test(type.binding.name))
    );
  }
  const isPlainValue = (value: ts.Expression): boolean =>
    value.kind === "new"
      ? value.callee.kind === "identifier" && plain.has(value.callee.binding)
      : value.kind === "number" || value.kind === "string" || value.kind === "keyword" || value.kind === "prefix";
  const holdsPlain = ({ type, initializer }: Pick<ts.Parameter, "type" | "initializer">): boolean =>
    type ? isPlain(type) : initializer !== undefined && isPlainValue(initializer);
  function isSealed(member: ts.Member): boolean {
    if (member.modifiers.includes("private")) return true;
    if (member.kind === "property") return holdsPlain(member);
    const takesPlain = member.name === "equals" || member.parameters.every(holdsPlain);
    return (
      takesPlain && (member.result ? isPlain(member.result) : member.name === "constructor" || !!member.isStaticBlock)
    );
  }
  const bases = new Set(
    [...exported, ...names.filter((name) => PLAIN_BASE.test(name.exported))].map(({ binding }) => binding),
  );
  const inheritsPlain = (item: ts.Class | ts.Interface): boolean =>
    item.kind === "interface"
      ? item.extends.every((type) => type.kind === "reference" && bases.has(type.binding))
      : item.superclass === undefined ||
        (item.superclass.value.kind === "identifier" && bases.has(item.superclass.value.binding));

  return (
    items.every((item) => !((item.kind === "function" || item.kind === "variables") && item.isExported)) &&
    exported.every((item) => inheritsPlain(item) && item.members.every(isSealed))
  );
}

/** Whether the container classes have no subclass, and no unsuitable member is named. */
function usesPlainly(containers: ReadonlySet<ts.Binding>, items: readonly ts.ModuleItem[]): boolean {
  let isPlain = true;
  const isContainer = (node: { kind: string; binding?: ts.Binding }): boolean =>
    node.kind === "identifier" && containers.has(node.binding!);
  visitNodes(items, (node) => {
    if (node.kind === "class" && node.superclass && isContainer(node.superclass.value)) isPlain = false;
    if (node.kind === "member" && UNSUITABLE_MEMBERS.has(node.name)) isPlain = false;
    return node;
  });
  return isPlain;
}
