import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSettings } from "../../src/config/settings.ts";
import { compile } from "../../src/project/compile.ts";
import { folderWith } from "../support/folders.ts";

const filesOf = (sources) => Object.entries(sources).map(([path, text]) => ({ path, text }));
const build = (sources, linkage, options) => compile(filesOf(sources), "unformatted", { linkage, ...options });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

async function manifestOf(sources, library = { name: "shop" }) {
  const compilation = await build(sources, { library });
  expect(compilation.diagnostics).toEqual([]);
  return JSON.parse(compilation.manifest);
}

const VERSION_1 = readFileSync(join(import.meta.dirname, "fixtures/version-1.json"), "utf8");

describe("a manifest", () => {
  const A = `package shop;
    public class A {
      public int size;
      public int f() { return new B().g(); }
      public interface Top { String peek(); }
      public interface Told { int message(); }
      public interface Retold { default int message(int times) { return times; } }
    }`;
  const B = "package shop; public class B { public int g() { return 1; } }";

  test("shows neither the order, the place, the comments nor the code of the sources", async () => {
    const first = await build({ "A.java": A, "B.java": B }, { library: { name: "shop" } });
    const edited = `/** Changed. */ ${B.replace("return 1", "return 2")}`;
    const second = await build({ "/other/B.java": edited, "/other/A.java": A }, { library: { name: "shop" } });
    expect(second.manifest).toBe(first.manifest);
    expect(Object.keys(JSON.parse(first.manifest).modules)).toEqual(["shop/A", "shop/B"]);
  });

  test("tells which methods can suspend, and which can see other threads", async () => {
    const { modules } = await manifestOf({
      "Oven.java": `public class Oven {
        public static void heat() throws Exception { Thread.sleep(1); }
        public void bake() throws Exception { heat(); }
      }`,
      "Lamp.java": "public class Lamp { private volatile boolean lit; public boolean isLit() { return lit; } }",
    });
    expect(modules.Oven.classes.Oven).toMatchObject({
      threads: "waits",
      members: { "heat()": { suspends: "promise" }, "bake()": { suspends: "blocking" } },
    });
    expect(modules.Lamp.classes.Lamp).toEqual({ members: { "isLit()": { observes: true } } });
  });

  test("leaves out the tests", async () => {
    const { manifest } = await build(
      { "A.java": A, "B.java": B, "T.java": "class T {}" },
      { library: { name: "shop" } },
      { testSources: ["T.java"] },
    );
    expect(Object.keys(JSON.parse(manifest).modules)).toEqual(["shop/A", "shop/B"]);
  });

  test("of version 1 is obeyed, even where this javats would choose otherwise", async () => {
    const user = `class Main extends shop.Basket {
      int count = 1;
      @Override public void add(String name) { super.add(name); }
      static int f(shop.Basket basket) {
        shop.Basket.each(() -> {});
        shop.Basket.Rule rule = () -> true;
        return basket.coupon().length() + shop.Basket.LIMIT + new shop.Basket(basket.coupon()).hashCode();
      }
    }`;
    const { modules, diagnostics } = await build({ "Main.java": user }, { manifests: [JSON.parse(VERSION_1)] });
    expect(diagnostics).toEqual([]);
    expect(modules).toHaveLength(1);
    for (const expected of [
      'import { Basket, BasketRule } from "@acme/shop/shop/Basket.js";',
      "override addNamed(name: string): void",
      "declare _count: int",
      "Basket.each(() => {",
      "BasketRule.lambda(",
      "basket.coupon()!.length",
      "initialize(new.target)",
      "new Basket(Basket.$String, basket.coupon())",
    ])
      expect(modules[0].text).toContain(expected);
  });

  test.each([
    [
      "inherits two members of one name",
      "abstract class M extends shop.A implements java.util.List<String> {}",
      ["JT3600"],
    ],
    ["is an exception with its message()", "abstract class M extends Error implements shop.A.Told {}", ["JT3600"]],
    [
      "joins two of its interfaces in a lambda",
      "class M { Object o = (shop.A.Told & shop.A.Retold) () -> 1; }",
      ["JT3600"],
    ],
    [
      "inherits a result that may be null",
      "class M extends java.util.ArrayDeque<String> implements shop.A.Top {}",
      ["JT3603"],
    ],
    ["declares a member of a taken name", "class M extends shop.A { int size() { return size; } }", []],
    ["reflects on its class", "class M { Object o = shop.A.class.getFields(); }", ["JT3601"]],
    ["reflects on any class", "class M { Object o = getClass().getFields(); }", ["JT3602"]],
    ["reflects on a class of its own", "class M { Object o = M.class.getFields(); }", []],
    ["declares its class again", B, ["JT5223"]],
  ])("and a user that %s", async (_, user, codes) => {
    const manifests = [await manifestOf({ "A.java": A, "B.java": B })];
    expect(codesOf(await build({ "B.java": user }, { manifests }))).toEqual(codes);
  });

  test("carries what Lombok adds, and libraries and users that all log share a logger", async () => {
    const logging = (name) =>
      `@lombok.extern.slf4j.Slf4j @lombok.Data class ${name} { int size; void f() { log.info(""); } }`;
    const manifests = [
      await manifestOf({ "A.java": logging("A") }, { name: "a" }),
      await manifestOf({ "B.java": logging("B") }, { name: "b" }),
    ];
    const user = `${logging("M")} class N { int size = new A().getSize() + new B().getSize(); }`;
    const { modules, diagnostics } = await build({ "M.java": user }, { manifests });
    expect(diagnostics).toEqual([]);
    expect(modules.map(({ path }) => path)).toEqual(["M.ts"]);
    expect(modules[0].text).toContain('"a/org/slf4j/LoggerFactory.js"');
  });

  test("keeps a type that its own users could not name", async () => {
    const manifests = [
      await manifestOf({
        "Base.java": "package shop; class Base { public static class Part { public int size; } }",
        "Maker.java":
          "package shop; public class Maker extends Base { private static class Hidden extends Part {} public Hidden make() { return null; } }",
        "Far.java": "package far; public class Far { public static shop.Maker.Part part; }",
      }),
    ];
    const user = "class M { shop.Maker.Part made = new shop.Maker().make(); int half = far.Far.part.size / 2; }";
    const { modules, diagnostics } = await build({ "M.java": user }, { manifests });
    expect(diagnostics).toEqual([]);
    expect(modules[0].text).toContain("(Far.part!.size / 2) | 0");
  });

  test("lets users reflect if the library describes itself", async () => {
    const manifests = [await manifestOf({ "B.java": B }, { name: "shop", reflection: true })];
    expect(
      codesOf(await build({ "M.java": "class M { Object o = shop.B.class.getFields(); }" }, { manifests })),
    ).toEqual([]);
  });
});

describe("finding libraries", () => {
  const manifest = (name, rest) => JSON.stringify({ version: 1, name, modules: {}, ...rest });
  const load = (configuration, files) =>
    loadSettings({ folder: folderWith({ "javats.config.json": JSON.stringify(configuration), ...files }) });

  test("follows exports, and finds what a library needs from its own folder", async () => {
    const { settings } = await load(
      { libraries: ["shop"] },
      {
        "node_modules/shop/package.json": '{ "exports": { "./*": "./dist/*" } }',
        "node_modules/shop/dist/javats.library.json": manifest("shop", { libraries: ["money"] }),
        "node_modules/shop/node_modules/money/javats.library.json": manifest("money"),
      },
    );
    expect(settings.linkage.manifests.map(({ name }) => name)).toEqual(["money", "shop"]);
  });

  test.each([
    ["JT5220", "in reach", undefined],
    ["JT5220", "money, which shop needs", manifest("shop", { libraries: ["money"] })],
    ["JT5221", "not JSON", "{"],
    ["JT5221", "its content", "[]"],
    ["JT5221", "/modules/A/java/0", manifest("shop", { modules: { A: { java: [1] } } })],
    ["JT5222", "format 2", '{ "version": 2 }'],
  ])("gives %s for %s", async (code, words, text) => {
    const loaded = await load({ libraries: ["./lib"] }, text === undefined ? {} : { "lib/javats.library.json": text });
    expect(codesOf(loaded)).toEqual([code]);
    expect(loaded.diagnostics[0].message).toContain(words);
  });

  test("refuses two builds of one library, and a library without a name", async () => {
    const files = { "a.json": manifest("shop"), "b.json": manifest("shop", { reflects: ["class"] }) };
    expect(codesOf(await load({ libraries: ["./a.json", "./b.json"] }, files))).toEqual(["JT5227"]);
    expect(codesOf(await load({ library: true }))).toEqual(["JT5224"]);
  });
});

describe("mappings", () => {
  test("leave a native method that they miss an error, and warn of a key that matches nothing", async () => {
    const mappings = { "Host#nwo": { module: "./host.js" } };
    const compilation = await build({ "Host.java": "class Host { static native long now(); }" }, { mappings });
    expect(codesOf(compilation).sort()).toEqual(["JT3002", "JT5226"]);
    expect(compilation.diagnostics.find(({ code }) => code === "JT3002").hint).toContain('"Host#now": "./native.ts"');
  });

  test("keep a mapped class's names, whatever its subclasses implement", async () => {
    const sources = {
      "Box.java": "class Box { int size; }",
      "M.java": "abstract class M extends Box implements java.util.List<String> {}",
    };
    expect(codesOf(await build(sources, { mappings: { Box: { module: "box" } } }))).toEqual(["JT3600"]);
  });
});
