import { expect, test, vi } from "vitest";
import { formatTypeScript } from "../../src/emit/format.ts";
import { printModule } from "../../src/emit/print.ts";
import type { Module, Statement } from "../../src/emit/tree.ts";
import { binary, block, call, comment, id, print, statement, trivia, type } from "./trees.ts";

const [a, b] = [id("a"), id("b")];
const [f, g] = [statement(call("f")), statement(call("g"))];

test("an else stays with its if", () => {
  const inner: Statement = { kind: "while", condition: b, body: { kind: "if", condition: b, whenTrue: f } };
  expect(print({ kind: "if", condition: a, whenTrue: inner, whenFalse: g })).toBe(
    "if (a) {\n  while (b)\n    if (b)\n      f();\n} else\n  g();",
  );
});

test("a long else-if chain stays flat", () => {
  let chain: Statement = block(g);
  for (let i = 0; i < 50_000; i++) chain = { kind: "if", condition: a, whenTrue: block(f), whenFalse: chain };
  expect(print(chain)).toBe(`${"if (a) {\n  f();\n} else ".repeat(50_000)}{\n  g();\n}`);
});

test("a comment never becomes code, and never swallows code", async () => {
  const comments = ["// x\u2028g();", "// x\ng();", "/* x */ g(); /* y */", "/*/", "// x", "/** x\n g(); */"];
  const noted = { trivia: trivia(comments, comments) };
  const body = { ...block({ ...f, ...noted }), ...noted };
  const text = print(
    { kind: "if", condition: a, whenTrue: { ...f, trivia: trivia([], comments) }, whenFalse: body, ...noted },
    { kind: "do", body, condition: b },
    { kind: "try", body, finalizer: body },
    { kind: "labeled", label: "x", body },
    statement({ kind: "call", callee: { kind: "arrow", parameters: [], body }, args: [] }),
  );
  for (const source of [text, await formatTypeScript(text)]) {
    const [calledF, calledG] = [vi.fn(), vi.fn()];
    new Function("a", "b", "f", "g", source)(true, false, calledF, calledG);
    expect([calledF.mock.calls.length, calledG.mock.calls.length]).toEqual([6, 0]);
  }
});

test("a comment never instructs tsc or a bundler", () => {
  const comments = ["// @ts-ignore", '/// <reference path="x" />', "/* @__PURE__ */"];
  expect(print({ ...f, trivia: trivia(comments) })).toBe(
    '// ts-ignore\n// <reference path="x" />\n/* __PURE__ */\nf();',
  );
});

test("each line knows its Java", () => {
  const at = (start: number) => ({ span: { file: { path: "A.java", text: "" }, start, end: start } });
  const arrow = call("run", { kind: "arrow", parameters: [], body: block({ ...f, ...at(5) }) });
  const whenFalse: Statement = { kind: "if", condition: b, whenTrue: { ...statement(arrow), ...at(4) }, ...at(3) };
  const items: Statement[] = [
    {
      kind: "if",
      condition: a,
      whenTrue: block({ ...g, ...at(2), trivia: trivia(["/* x\n\ny */"]) }),
      whenFalse,
      ...at(1),
    },
  ];
  const { text, lineSpans } = printModule({
    path: "A.ts",
    headerComments: [],
    imports: [],
    items,
    closingComments: [],
  });
  const startOf = (code: string) => lineSpans[text.split("\n").findIndex((line) => line.includes(code))]?.start;
  expect(["if (a)", "g()", "if (b)", "run(", "f()", "});"].map(startOf)).toEqual([1, 2, 3, 4, 5, 4]);
});

test("a module keeps its order, comments and blank lines, and is already as prettier lays it out", async () => {
  const imported = (name: string, isTypeOnly: boolean, exported = name) => ({
    exported,
    binding: { name },
    isTypeOnly,
  });
  const method = { kind: "method", modifiers: [], typeParameters: [], parameters: [] } as const;
  const declaration = { binding: { name: "Box" }, isExported: true, typeParameters: [{ binding: { name: "T" } }] };
  const module: Module = {
    path: "Box.ts",
    headerComments: [comment("// Header")],
    imports: [
      { from: "javats/runtime", names: [imported("Base", false), imported("int", true)] },
      { from: "./Item.js", names: [imported("Thing", true, "Item")] },
    ],
    items: [
      {
        ...declaration,
        kind: "interface",
        extends: [type("Thing")],
        members: [{ ...method, name: "new", result: type("T") }],
      },
      {
        ...declaration,
        kind: "class",
        isAbstract: true,
        superclass: { value: call("later", id("Base")), typeArguments: [type("T")] },
        implements: [type("Thing")],
        members: [
          {
            ...method,
            name: id("key"),
            trivia: trivia(["/**\n         * Doc.\n         */"]),
            body: block(
              statement({ kind: "template", parts: [binary(a, "/", b)] }),
              { kind: "for", body: { kind: "empty" }, trivia: trivia([], [], true) },
              {
                kind: "switch",
                selector: a,
                cases: [
                  { test: b, body: [block(f)] },
                  { body: [g, { kind: "break" }], trivia: trivia(["// else"]) },
                ],
              },
            ),
          },
          {
            kind: "property",
            modifiers: ["readonly", "private"],
            name: "items",
            isDefinite: true,
            type: { kind: "array", element: { kind: "union", parts: [type("T"), { kind: "keyword", name: "null" }] } },
            trivia: trivia([], ["// may be null"]),
          },
        ],
        closingComments: [comment("// End of Box")],
      },
      f,
    ],
    closingComments: [comment("// End")],
  };
  const { text } = printModule(module);
  expect(text).toMatchInlineSnapshot(`
    "// Header

    import { Base, type int } from "javats/runtime";
    import type { Item as Thing } from "./Item.js";

    export interface Box<T> extends Thing {
      "new"(): T;
    }
    export abstract class Box<T> extends later(Base)<T> implements Thing {
      /**
       * Doc.
       */
      [key]() {
        \`\${a / b}\`;

        for (;;) {}
        switch (a) {
          case b: {
            f();
          }
          // else
          default:
            g();
            break;
        }
      }

      private readonly items!: (T | null)[]; // may be null
      // End of Box
    }
    f();

    // End
    "
  `);
  expect(await formatTypeScript(text)).toBe(text);
});
