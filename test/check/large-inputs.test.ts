import { expect, test } from "vitest";
import { showType } from "../../src/check/typing/show.ts";
import { checkFiles, codes, declaration, program } from "./support.ts";

const repeat = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join("\n");

test("each of hundreds of variables is found, and none may be declared twice", () => {
  const locals = repeat(200, (index) => `${index % 2 ? "long" : "int"} v${index} = 0;`);
  const uses = repeat(200, (index) => `int u${index} = v${index};`);
  expect(codes(program(locals + uses))).toHaveLength(100);
  const again = checkFiles(program(locals + repeat(200, (index) => `{ int v${index}; }`)));
  expect(again.diagnostics).toHaveLength(200);
});

test("a name is sought once in each interface of a lattice", () => {
  const lattice = repeat(40, (n) =>
    ["I", "J"].map((name) => `interface ${name}${n + 1} extends I${n}, J${n} {}`).join(""),
  );
  const members = `interface I0 { long X = 1; } interface J0 {} ${lattice}`;
  expect(showType(declaration("var x = I40.X;", members).symbol.type)).toBe("long");
});

test("type arguments reach a distant superclass, with and without wildcards", () => {
  const chain = repeat(30, (n) => `class C${n + 1}<A, B> extends C${n}<B, A> {}`);
  const members = `class C0<A, B> { A first; } ${chain}`;
  const typeOf = (owner) => showType(declaration(`${owner} owner = null; var x = owner.first;`, members).symbol.type);
  expect(typeOf("C30<String, Long>")).toBe("String");
  expect(typeOf("C29<String, Long>")).toBe("Long");
  expect(typeOf("C29<String, ? extends Number>")).toBe("Number");
  expect(typeOf("C29")).toBe("Object");
});
