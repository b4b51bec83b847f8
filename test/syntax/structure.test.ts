import { readFileSync } from "node:fs";
import { parse as parseCst } from "java-parser";
import { describe, expect, test } from "vitest";
import { diagnosticsOf, expressionOf, membersOf, nodesOf, statementsOf, textOf, unitOf } from "./support.ts";

/** An expression with every operator's grouping in brackets. */
function grouped(node) {
  switch (node.kind) {
    case "binary":
      return `[${grouped(node.left)} ${node.operator} ${grouped(node.right)}]`;
    case "assign":
      return `[${grouped(node.target)} ${node.operator ?? ""}= ${grouped(node.value)}]`;
    case "unary":
      return `[${node.operator}${grouped(node.operand)}]`;
    case "increment":
      return node.position === "prefix"
        ? `[${node.operator}${grouped(node.target)}]`
        : `[${grouped(node.target)}${node.operator}]`;
    case "conditional":
      return `[${grouped(node.condition)} ? ${grouped(node.whenTrue)} : ${grouped(node.whenFalse)}]`;
    case "cast":
      return `[(${textOf(node.type)}) ${grouped(node.operand)}]`;
    case "instanceof":
      return `[${grouped(node.operand)} instanceof ${textOf(node.test)}]`;
    default:
      return textOf(node);
  }
}

describe("expressions", () => {
  test.each([
    [
      "a || b && c | d ^ e & f == g < h << i + j * k",
      "[a || [b && [c | [d ^ [e & [f == [g < [h << [i + [j * k]]]]]]]]]]",
    ],
    [
      "a * b + c >> d >= e != f & g ^ h | i && j || k",
      "[[[[[[[[[[a * b] + c] >> d] >= e] != f] & g] ^ h] | i] && j] || k]",
    ],
    ["a - b - c / d % e", "[[a - b] - [[c / d] % e]]"],
    ["a >>> b >> c > d", "[[[a >>> b] >> c] > d]"],
    ["a < b > c", "[[a < b] > c]"],
    ["a = b >>>= c ? d : e ? f : g", "[a = [b >>>= [c ? d : [e ? f : g]]]]"],
    ["x == a + b instanceof T t && c", "[[x == [[a + b] instanceof T t]] && c]"],
    ["- ~a+++ ++b", "[[-[~[a++]]] + [++b]]"],
    ["(int) -a + b", "[[(int) [-a]] + b]"],
    ["(a) - b", "[(a) - b]"],
    ["(Integer) ~-a", "[(Integer) [~[-a]]]"],
    ["(List<int[]>) a.b[0] == c", "[[(List<int[]>) a.b[0]] == c]"],
    ["1 + switch (a) { default -> 2; } * 3", "[1 + [switch (a) { default -> 2; } * 3]]"],
    ["non-sealed", "[non - sealed]"],
  ])("%s", (text, expected) => expect(grouped(expressionOf(text))).toBe(expected));

  test.each([
    ["a.b.c", { kind: "fieldAccess", target: { kind: "fieldAccess", target: { kind: "identifier" } } }],
    [
      "a.<T>f(1)",
      { kind: "call", name: { text: "f" }, typeArguments: [{ name: { text: "T" } }], args: [{ value: 1 }] },
    ],
    ["I.super.f()", { target: { kind: "super", qualifier: { name: { text: "I" } } } }],
    ["a.B.this", { kind: "this", qualifier: { qualifier: { name: { text: "a" } } } }],
    ["int[][].class", { kind: "classLiteral", type: { element: { element: { name: "int" } } } }],
    ["int[]::new", { target: { kind: "arrayType" }, name: { text: "new" } }],
    ["a.B::new", { target: { kind: "namedType" } }],
    ["a.B::f", { target: { kind: "fieldAccess" } }],
    ["B<T>::f", { target: { kind: "namedType", typeArguments: [{}] } }],
    ["a.new B<>() {}", { outer: { kind: "identifier" }, type: { typeArguments: [] }, body: { members: [] } }],
    ["new int[1][]", { type: { element: { element: { name: "int" } } }, dimensions: [{ value: 1 }] }],
    ["(A & B) () -> {}", { additionalBounds: [{ name: { text: "B" } }], operand: { kind: "lambda" } }],
    ["(var a, var _) -> a", { parameters: [{ name: { text: "a" } }, { name: { text: "_" } }] }],
    ["a instanceof P(var b, _)", { test: { components: [{ type: undefined }, { kind: "anyPattern" }] } }],
  ])("%s", (text, shape) => expect(expressionOf(text)).toMatchObject(shape));
});

describe("statements", () => {
  test.each([
    ["yield x;", "yield"],
    ["yield (x);", "yield"],
    ["yield ++x;", "yield"],
    ["yield++;", "expression"],
    ["yield = 1;", "expression"],
    ["yield: ;", "labeled"],
    ["a < b > c;", "localDeclaration"],
    ["record = 1;", "expression"],
    ["record R() {}", "localClass"],
  ])("%s is %s", (text, kind) => expect(statementsOf(text)[0].kind).toBe(kind));

  test.each(["ok", "(ok)", "c ? a : b", "(boolean) ok", "any(x -> x)"])("the guard %s is no lambda", (guard) => {
    const [only] = statementsOf(`switch (o) { case T t when ${guard} -> f(); }`)[0].cases;
    expect([textOf(only.guard), textOf(only.body[0])]).toEqual([guard, "f();"]);
  });

  test.each([
    ["super(1);", "super", undefined, 0],
    ["this(1);", "this", undefined, 0],
    ["<T>this(1);", "this", undefined, 1],
    ["new Outer().super(1);", "super", "new Outer()", 0],
    ["a.b.<T>super(1);", "super", "a.b", 1],
  ])("%s is a constructor call, first or later", (text, target, outer, typeArgumentCount) => {
    for (const call of [statementsOf(text)[0], statementsOf(`int i; ${text}`)[1]]) {
      expect(call).toMatchObject({ kind: "constructorCall", target, args: [{ value: 1 }] });
      expect([textOf(call), call.outer && textOf(call.outer), call.typeArguments.length]).toEqual([
        text,
        outer,
        typeArgumentCount,
      ]);
    }
  });

  test("an else belongs to the nearest if", () => {
    const [outer] = statementsOf("if (a) if (b) f(); else if (c) g(); else h(); else if (d) i();");
    expect(textOf(outer.whenTrue.whenFalse)).toBe("if (c) g(); else h();");
    expect(textOf(outer.whenFalse)).toBe("if (d) i();");
  });

  test("an arrow's expression is yielded only in a switch expression", () => {
    expect(expressionOf("switch (a) { default -> f(); }").cases[0].body[0].kind).toBe("yield");
    expect(statementsOf("switch (a) { default -> f(); }")[0].cases[0].body[0].kind).toBe("expression");
  });
});

describe("declarations", () => {
  test("brackets after a name join the type", () => {
    const depth = (type) => (type.kind === "arrayType" ? 1 + depth(type.element) : 0);
    const [field, method] = membersOf("int[] a[], b; int f(A this, int c[], int[]... d)[] {}");
    const types = [...field.declarators, ...method.parameters].map(({ type }) => type);
    expect([...types, method.returnType].map(depth)).toEqual([2, 1, 1, 2, 1]);
  });

  test("annotations keep their arguments", () => {
    expect(membersOf("@a.B(x = {1, @C(2)}) non-sealed class D {}")[0]).toMatchObject({
      modifiers: [{ keyword: "non-sealed" }],
      annotations: [
        { args: [{ name: { text: "x" }, value: { elements: [{ value: 1 }, { args: [{ value: { value: 2 } }] }] } }] },
      ],
    });
  });

  test("imports", () => {
    const { imports } = unitOf("import module java.base; import module.A; import static a.B.*;");
    expect(imports.map(({ form, name, isOnDemand }) => [form, name.map(textOf).join("."), isOnDemand])).toEqual([
      ["module", "java.base", false],
      ["type", "module.A", false],
      ["static", "a.B", true],
    ]);
  });

  test("a compact source file is one class, named after the file", () => {
    const { classes } = unitOf("record R() {} int i; void main() {}", "src/Hello.java");
    expect(classes).toMatchObject([{ isImplicit: true, name: { text: "Hello" }, body: { members: { length: 3 } } }]);
    expect(unitOf("void main() {}", "<stdin>").classes[0].name.text).toBe("Main");
  });

  test("module-info", () => {
    const { module } = unitOf("import a.B; @C open module m.n { requires static transitive; provides B with c.D, E; }");
    expect(module).toMatchObject({
      isOpen: true,
      directives: [
        { form: "requires", modifiers: ["static"], name: [{ text: "transitive" }] },
        { form: "provides", targets: [{ length: 2 }, { length: 1 }] },
      ],
    });
  });

  test("an empty file", () => expect(unitOf("").classes).toEqual([]));
});

describe("text", () => {
  test("Unicode escapes are read everywhere, and spans are those of the text as written", () => {
    const [{ declarators }] = membersOf("\\u0069nt \\uuu0061b\\u003b");
    expect([declarators[0].type.name, declarators[0].name.text, textOf(declarators[0].name)]).toEqual([
      "int",
      "ab",
      "\\uuu0061b",
    ]);
  });

  test("an escaped line feed ends a comment", () => expect(membersOf("// \\u000a int a;\n")).toHaveLength(1));
  test("a byte-order mark and a final Ctrl-Z", () =>
    expect(textOf(unitOf("\uFEFFclass A {}\x1A").classes[0])).toBe("class A {}"));
  test("ignorable characters are no part of a name", () => expect(expressionOf("a\u200Bb").name.text).toBe("ab"));
});

describe("size", () => {
  const depthOf = (node, key) => {
    let depth = 0;
    while ((node = node[key])) depth++;
    return depth;
  };

  test("a long sum", () => expect(depthOf(expressionOf("a" + " + a".repeat(5_000)), "left")).toBe(5_000));

  test("a long else-if chain", () => {
    expect(depthOf(statementsOf("if (a) f();" + " else if (a) f();".repeat(5_000))[0], "whenFalse")).toBe(5_000);
  });

  test("nesting beyond the limit is reported, and the next file is read as usual", () => {
    const { diagnostics } = diagnosticsOf(`int i = ${"(".repeat(50_000)}1${")".repeat(50_000)};`);
    expect(diagnostics.map(({ code }) => code)).toEqual(["JT1221"]);
    expect(grouped(expressionOf("a + b"))).toBe("[a + b]");
  });
});

test("odd but valid Java gives plain data in which each name's span is its text", () => {
  const unit = unitOf(readFileSync(new URL("Odd.java", import.meta.url), "utf8"));
  expect(structuredClone(unit)).toEqual(unit);
  const names = nodesOf(unit).filter((node) => node.span && node.text);
  expect(names.length).toBeGreaterThan(500);
  expect(names.map(textOf)).toEqual(names.map(({ text }) => text));
});

test("java-parser still works for others in the process", () => {
  diagnosticsOf("class A { int }");
  expect(parseCst("class B { int i; }").location.endOffset).toBe(17);
});
