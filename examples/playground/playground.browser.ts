import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";
import { afterAll, test as base, expect } from "vitest";
import { PRESETS } from "./presets.js";
import { playgroundServer } from "./server.js";

const server = playgroundServer().listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch({
  executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
});
afterAll(async () => {
  await browser.close();
  server.close();
});

/** Every test also checks that the page throws nothing, and asks no other origin for anything. */
const test = base.extend({
  page: async ({ task: _task }, use) => {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(origin) || faults.push(request.url()));
    await page.goto(origin);
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  },
});

const shown = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const VALUE = "#results h2:text-is('Value') + pre";

test("it shows the tree, the verdict and the value as you type", async ({ page }) => {
  await shown(page, VALUE).toEqual(["10"]);
  await page.fill("#text", "");
  await page.locator("#text").pressSequentially("a * 2");
  await shown(page, VALUE).toEqual(["90"]);
  await shown(page, "svg text").toEqual(["a", "2", "multiplies"]);
  await shown(page, "#verdict").toEqual([expect.stringContaining("accepts")]);
  await page.fill("#variables", "b = 1");
  await shown(page, VALUE).toEqual([expect.stringContaining("no value for a")]);
});

test("a refusal is underlined, and marked in the tree", async ({ page }) => {
  await page.fill("#text", "1 + (a << 2)");
  await shown(page, "mark").toEqual(["a << 2"]);
  await shown(page, "svg .refused").toEqual(["shiftLeft"]);
  await page.fill("#text", "1 + * 2");
  await shown(page, "mark").toEqual(["*"]);
});

test("filters show their SQL, and calculus its steps", async ({ page }) => {
  await page.getByLabel("filters").check();
  await shown(page, "#results pre").toEqual(["true", "Ada", expect.stringContaining('"age" >= $1')]);
  await page.getByLabel("calculus").check();
  await shown(page, "#results pre").toEqual([
    "3 * x ** 2 + 2",
    "12, with a slope of 14",
    expect.stringContaining("d(x)  →  1"),
  ]);
});

test("every preset gives a value or an underlined place", async ({ page }) => {
  for (const [language, presets] of Object.entries(PRESETS)) {
    await page.getByLabel(language).check();
    for (const [title, text] of presets) {
      await page.getByRole("button", { name: title }).click();
      await expect.poll(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("text")).toBe(text);
      expect(await page.locator(`mark, ${VALUE}:not(.problem)`).count(), title).toBe(1);
    }
  }
});

test("the address keeps the state", async ({ page }) => {
  await page.getByLabel("calculus").check();
  await page.fill("#text", "θ * θ + 1");
  await page.fill("#variables", "θ=3");
  await shown(page, VALUE).toEqual(["10, with a slope of 6"]);
  await page.reload();
  await shown(page, VALUE).toEqual(["10, with a slope of 6"]);
  await page.goto(`${origin}/#language=constructor&text=1%2B1&variables=`);
  await shown(page, VALUE).toEqual(["2"]);
});

test("typed text stays text", async ({ page }) => {
  const markup = '"<img src=x><b>"';
  await page.getByLabel("filters").check();
  await page.fill("#text", `age === ${markup}`);
  await shown(page, "mark").toEqual([markup]);
  await page.fill("#text", `name === ${markup}`);
  await shown(page, "#results pre").toContainEqual(expect.stringContaining(markup));
  expect(await page.locator("img, b").count()).toBe(0);
});

test("the worker may not generate code", async ({ page }) => {
  await shown(page, VALUE).toEqual(["10"]);
  // From a timer, since the debugger's own evaluation is exempt from the policy.
  const attempt = () =>
    new Promise((resolve) =>
      setTimeout(() => {
        try {
          resolve(new Function("return 'allowed'")());
        } catch (error) {
          resolve(error.name);
        }
      }),
    );
  expect([await page.workers()[0].evaluate(attempt), await page.evaluate(attempt)]).toEqual(["EvalError", "EvalError"]);
});

test("a huge expression gives a message, and the page goes on", async ({ page }) => {
  await page.fill("#text", `${"(".repeat(10_000)}1`);
  await shown(page, "#verdict").toEqual([expect.stringContaining("limit of 1000 levels")]);
  await page.fill("#text", Array(5_000).fill("1").join(" + "));
  await shown(page, `#tree .drawing, ${VALUE}`).toEqual([expect.stringContaining("too many to draw"), "5000"]);
  await page.getByLabel("calculus").check();
  await page.fill("#text", Array(20_000).fill("x").join(" * "));
  await shown(page, "#verdict").toEqual([expect.stringContaining("was stopped")]);
  await page.fill("#text", "x");
  await shown(page, VALUE).toEqual(["2, with a slope of 1"]);
});

test("it works by keyboard, on a narrow screen", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Tab", "Tab", "Tab", "Tab", "Enter"])
    await page.keyboard.press(key);
  await shown(page, "#results h2").toContain("Derivative by t");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
