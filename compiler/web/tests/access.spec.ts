// Keyboards, screen readers, themes and phones.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { test } from "./bench";
import { CORPUS, ROOT } from "./programs";

async function expectAccessible(page: Page, what: string): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ iframes: false })");
  const faults = violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html.slice(0, 200)}`);
  expect.soft(faults, what).toEqual([]);
  const isWhole = await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);
  expect.soft(isWhole, `${what} fits the width`).toBe(true);
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 390],
] as const) {
  test(`every part passes axe, ${colorScheme} at ${width} px`, async ({ bench, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 860 });
    await bench.open("arabic.lgrs", join(ROOT, "examples/arabic.lgrs"));
    await bench.append("rule spare = start\ntest z => valid\n");
    await bench.try("كتاب");
    await expectAccessible(page, "Verdict");
    await (await bench.tab("Words")).getByRole("textbox").fill("كتاب\nbook");
    await bench.tab("Proofs");
    await bench.press("Prove");
    await expect(page.getByText("Done.")).toBeVisible();
    for (const name of ["Proofs", "XML", "Tests", "Words", "Review", "Letters", "Report"]) {
      await bench.tab(name);
      await expectAccessible(page, name);
    }
    for (const name of ["New…", "Options…"]) {
      await bench.press(name);
      await expectAccessible(page, name);
      await page.keyboard.press("Escape");
    }
    const report = bench.write("report.html", await bench.download("Download report"));
    await page.goto(pathToFileURL(report).href);
    await expectAccessible(page, "the report");
  });
}

test("no published report is clipped on a phone", async ({ bench, page }) => {
  test.skip(!CORPUS, "needs the corpus");
  await page.setViewportSize({ width: 390, height: 860 });
  for (const script of ["arabic", "devanagari", "latin", "chinese"]) {
    const ruleset = join(CORPUS ?? "", `rz-lgr-5/${script}.xml`);
    bench.lgrc("report", ruleset, "-o", "report.html", "--work-limit", "10000");
    await page.goto(pathToFileURL(join(bench.folder, "report.html")).href);
    const clipped = await page.evaluate(() =>
      [...document.querySelectorAll("body *")]
        .filter((part) => part.checkVisibility() && part.getBoundingClientRect().right > innerWidth)
        .map((part) => part.tagName),
    );
    expect(clipped, script).toEqual([]);
  }
});

test("the keyboard reaches every control, and no editor traps it", async ({ bench, page }) => {
  const reached: string[] = [];
  while (!reached.includes("verdict") && reached.length < 40) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement?.id ?? ""));
  }
  const wanted = ["start", "open", "download-xml", "save-copy", "format", "label", "verdict-tab"];
  expect(reached.filter((id) => wanted.includes(id))).toEqual(wanted);
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("tabpanel", { name: "Letters" })).toBeVisible();
  await expect(bench.verdict).toBeHidden();
});

test("a chosen theme outranks the system's, and is remembered", async ({ bench, page }) => {
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await bench.press("Options…");
  await page.getByLabel("Theme").selectOption("Dark");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 24, 29)");
});

test("a phone shows the verdict beside the label", async ({ bench, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await bench.try("ab");
  await expect(page.locator("#glance")).toHaveText("valid");
  await expect(page.locator("#glance")).toBeInViewport({ ratio: 1 });
});
