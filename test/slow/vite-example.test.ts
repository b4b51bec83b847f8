import { cpSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { edit, installInto, node } from "../support/applications.ts";
import { launchChromium } from "../support/chromium.ts";
import { folderWith } from "../support/folders.ts";

const PATIENCE = { timeout: 60_000, interval: 100 };
const LOCAL = { host: "127.0.0.1", port: 0 };

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

function copyOfExample() {
  const root = realpathSync(folderWith());
  const isOwn = (path) => !/(?:node_modules|dist|\.javats)$/.test(path);
  cpSync(join(ROOT, "examples/vite"), root, { recursive: true, filter: isOwn });
  installInto(root);
  return root;
}

async function open(server) {
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

async function redeem(page, code) {
  await page.getByLabel("Coupon").fill(code);
  await page.getByText("Redeem").click();
}

test("the production build passes tsc, and prices a basket", async () => {
  const root = copyOfExample();
  expect(node(root, "node_modules/vite/bin/vite.js", "build")).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/JT\d|externalized/),
  });
  expect(node(root, TSC)).toMatchObject({ status: 0, stdout: "" });

  const page = await open(await preview({ root, configFile: false, logLevel: "silent", preview: LOCAL }));
  await page.getByLabel("Add Sencha").click({ clickCount: 2 });
  await page.getByLabel("Add Scone").click();
  await redeem(page, "coffee");
  expect(await page.textContent("#problem")).toBe("There is no coupon coffee.");
  await redeem(page, "teatime");
  expect(await page.locator("dd").allTextContents()).toEqual(["£16.80", "£4.20", "£12.60"]);
});

test("the development server reloads after edits, and shows errors in the overlay", async () => {
  const root = copyOfExample();
  const java = (name) => join(root, "pricing/src/main/java/shop", name);
  const page = await open(await (await createServer({ root, logLevel: "silent", server: LOCAL })).listen());
  const shows = (selector, text) =>
    expect.poll(() => page.locator(selector).first().textContent(), PATIENCE).toContain(text);
  await shows("#total", "£0.00");

  edit(join(root, "pricing/src/main/resources/shop/prices.txt"), "4.50", "4.75");
  await shows("li span", "£4.75");

  edit(java("Basket.java"), "return subtotal().subtract(discount());", "return subtotal().add(Postage.of(1));");
  await shows("vite-error-overlay .message-body", "Postage");
  await shows("vite-error-overlay .file", "Basket.java:41:");
  await shows("vite-error-overlay .frame", "41 |         return subtotal().add(Postage.of(1));");
  await page.reload();
  await shows("vite-error-overlay .file", "Basket.java:41:");

  const postage = (members) =>
    writeFileSync(java("Postage.java"), `package shop; import java.math.BigDecimal; class Postage { ${members} }`);
  const ofLong = 'static BigDecimal of(long parcels) { return new BigDecimal("2.00"); }';
  postage(ofLong);
  await shows("#total", "£2.00");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);

  // Basket is not touched, yet must now call the other overload.
  postage(`${ofLong} static BigDecimal of(int parcels) { return new BigDecimal("3.00"); }`);
  await shows("#total", "£3.00");

  // A file that nothing imports can fail too, and the overlay goes when it does.
  writeFileSync(java("Unused.java"), "package shop; class Unused { int i = true; }");
  await shows("vite-error-overlay .file", "Unused.java:1:");
  rmSync(java("Unused.java"));
  await expect
    .poll(
      () =>
        page
          .locator("vite-error-overlay")
          .count()
          .catch(() => 1),
      PATIENCE,
    )
    .toBe(0);
  await shows("#total", "£3.00");
});
