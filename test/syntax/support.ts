import { parse } from "../../src/syntax/parse.ts";

export function unitOf(text, path = "A.java") {
  return parse({ path, text }, ({ code, message, span }) => {
    throw new Error(`${code} ${message} at: ${text.slice(span.start, span.start + 40)}`);
  });
}

export const membersOf = (text) => unitOf(`class A { ${text} }`).classes[0].body.members;
export const statementsOf = (text) => membersOf(`A() { ${text} }`)[0].body.statements;
export const expressionOf = (text) => statementsOf(`return ${text};`)[0].value;
export const textOf = ({ span }) => span.file.text.slice(span.start, span.end);

export function diagnosticsOf(text) {
  const diagnostics = [];
  const unit = parse({ path: "A.java", text }, (diagnostic) => diagnostics.push(diagnostic));
  return { unit, diagnostics };
}

/** Every object in a tree, spans aside. */
export function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === "object" && value !== null && key !== "file" && !/span$/i.test(key)) nodes.push(value);
    }
  }
  return nodes;
}
