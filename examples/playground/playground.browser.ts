import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";
import { afterAll, test as base, beforeEach, describe, expect } from "vitest";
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

/** Every test also checks that the page throws nothing, and keeps to its policy, and asks no other origin for anything. */
const test = base.extend({
  page: async ({ task: _task }, use) => {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(origin) || faults.push(request.url()));
    await page.exposeFunction("reportViolation", (directive) => faults.push(directive));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
        // Finding out whether code may be generated is the one attempt that is meant.
        if (blockedURI !== "eval") reportViolation(`${effectiveDirective} ${blockedURI}`);
      }),
    );
    await page.goto(`${origin}/#language=calculator`);
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  },
});

const shown = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const VALUE = "#results h2:text-is('Value') + pre";

/** Selects all as a person does, since the editor hears late of a selection that a script makes. */
async function enter(page, text) {
  await page.press("#text", "ControlOrMeta+a");
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
}

test("it shows the tree, the verdict and the value as you type", async ({ page }) => {
  await shown(page, VALUE).toEqual(["10"]);
  await enter(page, "");
  await page.locator("#text").pressSequentially("a * 2");
  await shown(page, VALUE).toEqual(["90"]);
  await shown(page, "svg text").toEqual(["a", "2", "multiplies"]);
  await shown(page, "#verdict").toEqual([expect.stringContaining("accepts")]);
  await page.fill("#variables", "b = 1");
  await shown(page, VALUE).toEqual([expect.stringContaining("no value for a")]);
});

test("a refusal is underlined, and marked in the tree", async ({ page }) => {
  await enter(page, "1 + (a << 2)");
  await shown(page, "mark").toEqual(["a << 2"]);
  await shown(page, "svg .refused").toEqual(["shiftLeft"]);
  await enter(page, "1 + * 2");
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
    // Formulas give a column, and their presets have a test of their own.
    if (language === "formulas") continue;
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
  await enter(page, "θ * θ + 1");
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
  await enter(page, `age === ${markup}`);
  await shown(page, "mark").toEqual([markup]);
  await enter(page, `name === ${markup}`);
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
  await enter(page, `${"(".repeat(10_000)}1`);
  await shown(page, "#verdict").toEqual([expect.stringContaining("limit of 1000 levels")]);
  await enter(page, Array(5_000).fill("1").join(" + "));
  await shown(page, VALUE).toEqual(["5000"]);
  await shown(page, "#tree .drawing").toEqual([expect.stringContaining("too many to draw")]);
  await page.getByLabel("calculus").check();
  await enter(page, Array(20_000).fill("x").join(" * "));
  await shown(page, "#verdict").toEqual([expect.stringContaining("was stopped")]);
  await enter(page, "x");
  await shown(page, VALUE).toEqual(["2, with a slope of 1"]);
});

test("it works by keyboard, on a narrow screen", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Tab", "Tab", "Tab", "Tab", "Enter"])
    await page.keyboard.press(key);
  await shown(page, "#results h2").toContain("Derivative by t");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

const COMPUTED = "#results td:last-child";
const UNDERLINED = ".cm-lintRange-error";
const OFFERED = ".cm-completionLabel";
const TOTALS = ["94.23", "239.88", "1.01", "0"];

/** As a person types, key by key, in place of what was there. */
async function type(page, text) {
  await enter(page, "");
  await page.locator("#text").pressSequentially(text);
}

const styleOf = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, key) => getComputedStyle(element)[key], name);

describe("formulas", () => {
  beforeEach(async ({ page }) => {
    await page.goto(origin);
    await shown(page, COMPUTED).toEqual(TOTALS);
  });

  test("the table gains the computed column, and a row's error stays in its cell", async ({ page }) => {
    await type(page, "12 / qty");
    await shown(page, COMPUTED).toEqual(["4", "1", "12", "This divides by zero."]);
    await shown(page, "#results th:last-child small").toEqual(["number"]);
    await page.fill("#variables", '[{ "qty": 6, "item": "<img src=x>" }, { "qty": "six" }]');
    await shown(page, COMPUTED).toEqual(["2", expect.stringContaining("qty must be")]);
    await shown(page, "#results td:first-child").toEqual(["<img src=x>", ""]);
    await page.fill("#variables", "[null]");
    await shown(page, VALUE).toEqual([expect.stringContaining("Give a list")]);
  });

  test("each preset gives its column", async ({ page }) => {
    const columns = {
      "A condition": ["OK", "Check trellis", "OK", "Check shears"],
      "Due date": ["2025-02-28", "2025-03-14", "2025-04-02", "2025-04-30"],
      "One row fails": ["36.53", "20.4", "5.91", "This divides by zero."],
      "Two mistakes": ["–", "–", "–", "–"],
      Total: TOTALS,
    };
    expect(Object.keys(columns).sort()).toEqual(PRESETS.formulas.map(([title]) => title).sort());
    for (const [title, column] of Object.entries(columns)) {
      await page.getByRole("button", { name: title }).click();
      await shown(page, COMPUTED).toEqual(column);
    }
  });

  test("tokens are coloured and every problem is underlined, under the page's policy", async ({ page }) => {
    await type(page, 'qtty > 1 and itme = "x"');
    await shown(page, UNDERLINED).toEqual(["qtty", "itme"]);
    expect(await styleOf(page, UNDERLINED, "textDecorationStyle")).toBe("wavy");
    await shown(page, ".cm-token-keyword").toEqual(["and"]);
    const kinds = ["name", "keyword", "number", "string", "operator"];
    const colours = await Promise.all(kinds.map((kind) => styleOf(page, `.cm-token-${kind}`, "color")));
    expect(new Set(colours).size).toBe(kinds.length);
    expect(await page.locator("#text").getAttribute("aria-invalid")).toBe("true");
    await type(page, "qty +");
    await shown(page, ".cm-lintPoint-error").toHaveLength(1);
  });

  test("one click applies a suggestion, at the underline or in the list, and can be undone", async ({ page }) => {
    await page.getByRole("button", { name: "Two mistakes" }).click();
    await page.locator(UNDERLINED, { hasText: "qtty" }).hover();
    await page.locator(".cm-diagnosticAction").click();
    await shown(page, "mark").toEqual(["{Unit Prise}"]);
    await page.locator("#verdict button").click();
    await shown(page, COMPUTED).toEqual(["104.7", "239.88", "1.01", "0"]);
    await shown(page, UNDERLINED).toEqual([]);
    await page.keyboard.press("ControlOrMeta+z");
    await shown(page, "#text").toEqual(["round({Unit Prise} * qty, 2)"]);
  });

  test("a suggestion for an older text changes nothing", async ({ page }) => {
    await enter(page, "qtty");
    const button = await page.getByRole("button", { name: "Use qty" }).elementHandle();
    await enter(page, "1 + 2 + 3");
    await shown(page, COMPUTED).toEqual(["6", "6", "6", "6"]);
    await button.evaluate((element) => element.click());
    expect(await page.textContent("#text")).toBe("1 + 2 + 3");
  });

  test("the keyboard applies suggestions, and Tab leaves the editor", async ({ page }) => {
    await enter(page, "{Unit Prise} * qtty");
    await page.keyboard.press("ControlOrMeta+.");
    await shown(page, "#text").toEqual(["{Unit Prise} * qty"]);
    await shown(page, "mark").toEqual(["{Unit Prise}"]);
    await page.keyboard.press("Tab");
    await shown(page, "button:focus").toEqual(["Use {Unit Price}"]);
    await page.keyboard.press("Enter");
    await shown(page, "#text:focus").toEqual(["{Unit Price} * qty"]);

    await type(page, "d");
    await shown(page, OFFERED).toContain("discount");
    await page.keyboard.press("Shift+Tab");
    await shown(page, "#formulas:focus").toHaveLength(1);
  });

  test("completion writes a name as the syntax needs it", async ({ page }) => {
    await type(page, "2 * uni");
    await shown(page, OFFERED).toEqual(["Unit Price"]);
    await shown(page, ".cm-completionInfo").toEqual(["The price of one, before tax."]);
    await page.locator(OFFERED).click();
    await shown(page, "#text").toEqual(["2 * {Unit Price}"]);
    await page.keyboard.type(" + ");
    await page.keyboard.press("Control+Space");
    await shown(page, OFFERED).toEqual(expect.arrayContaining(["qty", "round"]));
  });

  test("hovering shows the type and the help", async ({ page }) => {
    await page.locator(".cm-token-name", { hasText: "discount" }).hover();
    await shown(page, ".cm-description").toEqual(["optional decimalThe share taken off, from 0 to 1."]);
    await page.locator(".cm-token-name", { hasText: "round" }).hover();
    await shown(page, ".cm-description code").toEqual(["round(number, places)", "round(number)", "→ decimal"]);
  });
});

test("CEL's variables have the types of their values", async ({ page }) => {
  await page.getByLabel("CEL").check();
  await shown(page, "#results pre").toEqual(["true", "bool"]);
  await enter(page, "limit * 1.5");
  await shown(page, UNDERLINED).toHaveLength(1);
  await page.fill("#variables", "limit = 3.0\nname = 'bo'");
  await shown(page, "#results pre").toEqual(["4.5", "double"]);
  await shown(page, UNDERLINED).toEqual([]);
  await type(page, "name.");
  await shown(page, OFFERED).toContain("startsWith");
  await enter(page, "limit");
  await page.fill("#variables", "limit = 1 +");
  await shown(page, VALUE).toEqual([expect.stringContaining("In the variable limit")]);
});

test("a language with a grammar alone is highlighted and underlined too", async ({ page }) => {
  await enter(page, "1 + (a << 2)");
  await shown(page, UNDERLINED).toEqual(["a << 2"]);
  await shown(page, ".cm-token-number").toEqual(["1", "2"]);
});

test("a link from before there were formulas opens as it did", async ({ page }) => {
  await page.goto(`${origin}/?#text=a+**+2&variables=a%3D7`);
  await shown(page, VALUE).toEqual(["49"]);
  await page.goto(`${origin}/#language=calculus&text=x+*+x&variables=x%3D4`);
  await shown(page, VALUE).toEqual(["16, with a slope of 8"]);
});

test("on a phone the value is on the first screen, close to the text", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  for (const language of Object.keys(PRESETS)) {
    await page.getByLabel(language).check();
    await expect.poll(() => page.url()).toContain(`language=${language}&text=`);
    const text = await page.locator("#text").boundingBox();
    const value = await page.locator(`${VALUE}, ${COMPUTED}`).first().boundingBox();
    expect(value.y - (text.y + text.height), language).toBeLessThan(180);
    expect(value.y + value.height + (await page.evaluate(() => scrollY)), language).toBeLessThan(664);
    expect(value.x + value.width, language).toBeLessThan(390);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), language).toBe(390);
  }
});
