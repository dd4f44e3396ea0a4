// The editor.

import { expect, type Locator } from "@playwright/test";
import { test } from "./bench";

test("a finding leads to its line, and its quick fix mends it", async ({ bench }) => {
  await bench.retype("char 𐐨, 𐐩\n𐐨 x--> 𐐩\n");
  await expect(bench.findings).toContainText("1 error");
  await bench.press("line 2");
  expect(await bench.selection()).toBe("𐐨 x--> 𐐩");
  await bench.press("Explain asymmetric");
  await expect(bench.page.getByRole("dialog")).toContainText("RFC 8228");
  await bench.press("Close");
  await bench.findings
    .getByRole("button")
    .filter({ hasNotText: /^line|^Explain/ })
    .click();
  await expect(bench.findings).not.toContainText("asymmetric");
  await expect(bench.editor).toContainText("𐐩 x--> 𐐨");
});

test("there are colours, completion, hover, definitions and formatting", async ({
  bench,
  page,
}) => {
  await bench.retype("char   a,ö # mine\nrule word-final = _ end\n");
  await expect(page.locator(".code-keyword").first()).toHaveText("char");
  await expect(page.locator(".code-comment")).toHaveText("# mine");
  await page.keyboard.type("word-f");
  await page.getByRole("option", { name: "word-final" }).click();
  await bench.append(": char b\n");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("F12");
  await expect.poll(() => bench.selection()).toBe("word-final");
  await page.locator(".code-name", { hasText: "word-final" }).last().hover();
  await expect(page.locator(".tip")).toContainText("rule word-final = _ end");
  await bench.press("Format");
  await expect(bench.editor).toContainText("char a, ö");
});

test("Enter after a whole word starts a line, and takes no offer", async ({ bench, page }) => {
  await bench.retype("char a\n");
  await page.keyboard.type("test aa => valid\ntest b => invalid\n", { delay: 120 });
  expect(await bench.download("Download source")).toBe(
    "char a\ntest aa => valid\ntest b => invalid\n",
  );
});

// @codemirror/view 6.44.3 drops the line end above the lines in view, which is why an older one is pinned.
test("lines from an input method change nothing else in a long file", async ({ bench }) => {
  const source = Array.from({ length: 200 }, (_, line) => `# Line ${line}\n`).join("");
  await bench.open("long.lgrs", bench.write("long.lgrs", source));
  await bench.append("char a\nchar b\n");
  expect(await bench.download("Download source")).toBe(`${source}char a\nchar b\n`);
});

async function leftEdges(runs: Locator): Promise<number[]> {
  return runs.evaluateAll((all) => all.map((run) => run.getBoundingClientRect().left));
}

test("right-to-left text, marks and invisible characters show what they mean", async ({
  bench,
}) => {
  await bench.retype('ا --> ب # كتاب جديد\nchar "\u0301", "a\u202Eb"\n');
  const runs = bench.editor.locator(".run");
  await expect(runs).toHaveText(["ا", "ب", "كتاب جديد"]);
  const edges = await leftEdges(runs);
  expect(edges).toEqual(edges.toSorted((left, right) => left - right));
  await expect(bench.editor).toContainText('"◌\u0301", "aU+202Eb"');
});

test("letters come from a chart or by name, spelled for their place", async ({ bench, page }) => {
  await bench.retype("char α");
  await bench.tab("Letters");
  await expect(page.getByLabel("Script")).toHaveValue("Greek");
  await bench.press(/U\+03B2/);
  await page.getByLabel("Name or number").fill("combining acute");
  await bench.press(/U\+0301/);
  await expect(bench.editor).toHaveText("char α, β, U+0301");
});

test("input nested to the limit and beyond is only a finding", async ({ bench }) => {
  for (const [depth, finding] of [
    [95, "unused-definition"],
    [5_000, "limit-exceeded"],
  ] as const) {
    await bench.retype(`char a\nrule r = ${"(".repeat(depth)}"a"${")".repeat(depth)}\n`);
    await expect(bench.findings).toContainText(finding);
  }
});

test("a right-to-left comment is one run across a Latin word", async ({ bench }) => {
  await bench.retype("# אחת abc שתיים\n# ا is written for آ\n# لا --> لآ\n");
  const runs = bench.editor.locator(".run");
  await expect(runs).toHaveText(["אחת abc שתיים", "ا", "آ", "لا", "لآ"]);
  await expect(runs.first()).toHaveCSS("direction", "rtl");
});

test("a search for letters puts the chosen script first", async ({ bench, page }) => {
  await bench.tab("Letters");
  await expect(page.getByLabel("Script")).toHaveValue("Latin");
  await page.getByLabel("Name or number").fill("eng");
  await expect(page.locator("#chart button").first()).toContainText("ŋ");
});
