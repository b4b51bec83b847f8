import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { findCases } from "../../scripts/support/cases.ts";
import { GALLERY } from "../../src/playground/gallery.ts";
import { OUTPUT_LIMIT } from "../../src/playground/messages.ts";
import { launchChromium } from "../support/chromium.ts";

const BIN = join(ROOT, "bin/javats.js");
const javats = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8", timeout: 60_000 });
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const fragmentOf = (shared) => `#v1=${deflateRawSync(JSON.stringify(shared)).toString("base64url")}`;

const folder = mkdtempSync(join(tmpdir(), "javats-playground-"));
const pageErrors = [];
let server, address, browser, context, page;

beforeAll(async () => {
  server = spawn(process.execPath, [BIN, "playground", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  [address] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  browser = await launchChromium();
  const permissions = ["clipboard-read", "clipboard-write"];
  context = await browser.newContext({ locale: "en-US", timezoneId: "UTC", permissions });
  context.on("weberror", (error) => pageErrors.push(error.error().message));
  page = await open(address);
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
  rmSync(folder, { recursive: true });
  expect(pageErrors).toEqual([]);
});

const translated = (on = page) => on.waitForSelector('#typescript[aria-busy="false"]');
const textOf = (selector, on = page) =>
  on
    .locator(selector)
    .allTextContents()
    .then((texts) => texts.join(""));

async function open(url) {
  const opened = await context.newPage();
  await opened.goto(url);
  await translated(opened);
  return opened;
}

async function enter(source) {
  await page.getByRole("textbox", { name: "Java", exact: true }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

async function run(on = page) {
  await on.click("#run");
  await on.waitForSelector("#stop:disabled");
  const [out, err, status] = await Promise.all(
    ["#output .out", "#output .err", "#run-status"].map((each) => textOf(each, on)),
  );
  return { out, err, status };
}

describe("the editors", () => {
  test("typing updates the TypeScript", async () => {
    await enter("int half = 7;");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(" / 2");
    await eventually(() => textOf("#typescript .cm-line")).toContain("const half = (7 / 2) | 0;");
  });

  test("an error is underlined and listed until it is mended", async () => {
    await enter('int a = 1;\nint b = "two";');
    await eventually(() => textOf("#java .cm-lintRange-error")).toBe('"two"');
    expect(await textOf("#problems")).toMatch(/^error JT\d+, line 2: /);
    expect(await run()).toMatchObject({ out: "", status: "Not run" });
    await enter("int b = 2;");
    await translated();
    expect(await page.locator("#problems li, .cm-lintRange-error, .stale").count()).toBe(0);
  });

  test("the cursor highlights the matching code and explains it, from either side", async () => {
    await enter("static int area(int w, int h) { return w  *  h; }");
    await translated();
    for (let i = 0; i < " h; }".length + 1; i++) await page.keyboard.press("ArrowLeft");
    expect(await textOf("#typescript .match")).toBe("Math.imul(w, h)");
    expect(await textOf("#explanation")).toContain("JLS §15.17.1");
    await page.keyboard.press("Home");
    await page.locator("#typescript").getByText("imul").click();
    await eventually(() => textOf("#java .match")).toBe("w  *  h");
  });

  test("the keyboard runs a program, and leaves the editor", async () => {
    await enter("6 * 7");
    await page.keyboard.press("ControlOrMeta+Enter");
    await eventually(() => textOf("#output")).toBe("42\n");
    await page.keyboard.press("Tab");
    expect(await page.locator("#java :focus").count()).toBe(0);
  });

  test("a narrow page does not scroll sideways, and the theme can be switched", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await enter(`String wide = "${"x".repeat(200)}";`);
    await translated();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    await page.setViewportSize({ width: 1280, height: 720 });
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    const light = await background();
    await page.click("#theme");
    expect(await background()).not.toBe(light);
  });
});

describe("running", () => {
  test("an endless loop can be stopped, and what it printed stays", async () => {
    await enter('System.out.println("started");\nwhile (true) {}');
    await page.click("#run");
    await eventually(() => textOf("#output")).toBe("started\n");
    await page.click("#stop");
    expect(await textOf("#run-status")).toBe("Stopped");
    expect(await textOf("#output")).toBe("started\n");
    await eventually(() => page.workers().filter((worker) => worker.url().endsWith("runner.js")).length).toBe(0);
  });

  test("what threads print shows while they sleep", async () => {
    await enter(`Thread worker = new Thread(() -> {
      for (int i = 1; i <= 2; i++) {
        System.out.println("tick " + i);
        try { Thread.sleep(20); } catch (InterruptedException e) { return; }
      }
    });
    worker.start();
    worker.join();
    System.out.println("joined");
    Thread.sleep(600_000);`);
    await page.click("#run");
    await eventually(() => textOf("#output")).toBe("tick 1\ntick 2\njoined\n");
    await page.click("#stop");
    expect(await textOf("#run-status")).toBe("Stopped");
  });

  test("a deadlock is reported with Java's lines", async () => {
    await enter("Object lock = new Object();\nsynchronized (lock) {\n  lock.wait();\n}");
    const report = /^Deadlock: .*\n {2}"main" waits to be notified .*\n {4}at Main.main\(Main.java:3\)\n$/;
    expect(await run()).toMatchObject({ err: expect.stringMatching(report), status: "Exit status 1" });
  });

  test("endless output ends at the limit", async () => {
    await enter('while (true) System.out.println("and again");');
    const { out, status } = await run();
    expect([out.length, status]).toEqual([OUTPUT_LIMIT, "Stopped after 100,000 characters"]);
  });

  test("markup in the output is text", async () => {
    const markup = "<b>bold</b><img src=x>&amp;";
    await enter(`System.out.print("${markup}");\nSystem.err.print("${markup}");\nSystem.exit(3);`);
    expect(await run()).toEqual({ out: markup, err: markup, status: "Exit status 3" });
    expect(await page.locator("#output b, #output img").count()).toBe(0);
  });

  test("an uncaught exception has Java's lines", async () => {
    await enter("class Main {\n  public static void main(String[] args) {\n    throw new Error();\n  }\n}");
    expect((await run()).err).toBe('Exception in thread "main" java.lang.Error\n\tat Main.main(Main.java:3)\n');
    await enter("static int share(int n) {\n  return 1 / n;\n}\nshare(0);");
    expect((await run()).err).toMatch(/by zero\n\tat Main.share\(Main.java:2\)\n\tat Main.main\(Main.java:4\)\n$/);
  });

  test.each(GALLERY.map(({ title }) => title))("the example %s translates cleanly and runs", async (title) => {
    await page.selectOption("#gallery", title);
    await translated();
    expect(await textOf("#problems")).toBe("");
    const status = `Exit status ${Number(title === "requireNonNull")}`;
    expect(await run()).toMatchObject({ out: expect.stringMatching(/.\n$/), status });
  });

  const filesOf = (path) =>
    readdirSync(path, { recursive: true })
      .filter((name) => name.endsWith(".java"))
      .map((name) => `// File: ${name}\n${readFileSync(join(path, name), "utf8")}`);
  const cases = findCases(join(ROOT, "test/conformance/core")).filter(({ input }) => input === undefined);

  test.each(cases)("$name prints what it prints on the JVM", async ({ path, args, expectedOutput, expectedStatus }) => {
    await enter(path.endsWith(".java") ? readFileSync(path, "utf8") : filesOf(path).join("\n"));
    await page.fill("#arguments", args.map((each) => `"${each}"`).join(" "));
    expect(await run()).toMatchObject({ out: expectedOutput, status: `Exit status ${expectedStatus}` });
  });
});

describe("the link", () => {
  test("carries the source and the arguments, and runs nothing until asked", async () => {
    const source = 'System.out.println("é😀 " + args[0]);';
    await enter(source);
    await page.fill("#arguments", '"two words"');
    await page.click("#share");
    await eventually(() => textOf("#notice")).toContain("copied");
    const other = await open(await page.evaluate("navigator.clipboard.readText()"));
    expect(await textOf("#java .cm-line", other)).toBe(source);
    expect(other.workers().map((worker) => worker.url())).toEqual([`${address}compiler.js`]);
    expect(await textOf("#output, #run-status", other)).toBe("");
    expect((await run(other)).out).toBe("é😀 two words\n");
    await other.close();
  });

  test("of version 1 opens, and one that is cut short or too large says so", async () => {
    const fragment = fragmentOf({ source: "int fromLink = 1;" });
    for (const bad of [fragment.slice(0, -9), fragmentOf({ source: " ".repeat(3e6) })]) {
      await page.goto(address + fragment);
      await eventually(() => textOf("#typescript .cm-line")).toContain("fromLink");
      await page.goto(address + bad);
      await eventually(() => textOf("#notice")).toContain("cut short");
      expect(await textOf("#java .cm-line")).toBe("int fromLink = 1;");
      await enter("int other;");
      await translated();
    }
  });
});

describe("the command", () => {
  test("serves the site's files alone, on the loopback address", async () => {
    expect(new URL(address).hostname).toBe("127.0.0.1");
    expect((await fetch(`${address}package.json`)).status).toBe(404);
    expect((await fetch(address, { method: "POST" })).status).toBe(405);
  });

  test("reports a port that is in use, and wrong usage", () => {
    expect(javats("playground", "--port", new URL(address).port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("JT5360"),
    });
    for (const args of [["--port", "70000"], ["--port", "1", "-o", folder], ["Main.java"]]) {
      expect(javats("playground", ...args).status).toBe(2);
    }
  });

  test("-o keeps other files unless forced, and writes a site that works under any path", async () => {
    writeFileSync(join(folder, "index.html"), "mine");
    expect(javats("playground", "-o", folder)).toMatchObject({ status: 1, stderr: expect.stringContaining("JT5361") });
    expect(readdirSync(folder)).toEqual(["index.html"]);
    expect(javats("playground", "-o", folder, "--force").status).toBe(0);

    const types = { html: "text/html", css: "text/css", js: "text/javascript" };
    const host = createServer(({ url }, response) => {
      response.setHeader("content-type", types[url.split(".").at(-1)] ?? "text/plain");
      response.end(readFileSync(join(folder, url.slice("/deep/down".length))));
    });
    await once(host.listen(0, "127.0.0.1"), "listening");
    const hosted = await open(
      `http://127.0.0.1:${host.address().port}/deep/down/index.html${fragmentOf({ source: "1 + 1" })}`,
    );
    expect((await run(hosted)).out).toBe("2\n");
    await hosted.close();
    host.close();
  });
});
