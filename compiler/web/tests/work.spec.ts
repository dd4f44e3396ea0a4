// Opening files, keeping work, and the copy for a reviewer.

import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { Bench, test } from "./bench";

const MARKUP = "</script><!--<script>ran=1</script><img src=x onerror=ran=1>$'$&\u2028";

test("the last keystroke, the label and the list survive a reload", async ({ bench, page }) => {
  await bench.retype("char a");
  await bench.try("ab");
  await (await bench.tab("Words")).getByRole("textbox").fill("abba");
  await bench.editor.press("End");
  await page.keyboard.type(", b");
  await page.reload();
  await expect(bench.editor).toHaveText("char a, b");
  await expect(bench.verdict.locator(".verdict")).toHaveText("ab valid");
  await expect(await bench.tab("Words")).toContainText("1 word: 1 valid");
});

test("opening a file keeps the text that was there", async ({ bench, page }) => {
  await bench.retype("char q # mine");
  await bench.open("other.lgrs", bench.write("other.lgrs", "char z"));
  await bench.press("Go back to german.lgrs");
  await expect(bench.editor).toHaveText("char q # mine");
  await bench.open("other.lgrs", bench.write("other.lgrs", "char y"));
  await page.reload();
  await expect(bench.editor).toHaveText("char y");
  await bench.press("New…");
  await bench.press("german.lgrs");
  await expect(bench.editor).toHaveText("char q # mine");
});

test("two tabs on one project each keep their text", async ({ bench, context }) => {
  await bench.retype("char a");
  await bench.page.reload();
  await expect(bench.editor).toHaveText("char a");
  const second = new Bench(await context.newPage(), bench.folder);
  await second.visit();
  await second.append(", b");
  await second.page.reload();
  await expect(second.editor).toHaveText("char a, b");
  await bench.append(", c");
  await bench.page.reload();
  await expect(bench.editor).toHaveText("char a, c");
  await second.page.reload();
  await expect(second.editor).toHaveText("char a, b");
});

test("a file that cannot be read changes nothing, and says why", async ({ bench, page }) => {
  await bench.retype("char q");
  for (const [name, content, reason] of [
    ["cut.xml", "<lgr>\n<data>", "cut.xml"],
    ["notes.txt", "Dear panel,\nhere it is.", "neither XML nor a table"],
    ["old.lgrs", Buffer.from("char \xE4", "latin1"), "UTF-8"],
  ] as const) {
    await page.getByLabel("Open").setInputFiles(bench.write(name, content));
    await expect(bench.notice).toContainText(reason);
    await expect(bench.editor).toHaveText("char q");
  }
  await bench.press("Options…");
  await page.getByLabel("Encoding").fill("windows-1252");
  await bench.press("Close");
  await expect(page.getByRole("dialog")).toBeHidden();
  await bench.open("old.lgrs", bench.write("old.lgrs", Buffer.from("char \xE4", "latin1")));
  await bench.try("ä");
  await expect(bench.verdict.locator(".verdict")).toHaveText("ä valid");
});

test("a dropped table is imported", async ({ bench, page }) => {
  const table = "U+0061\r\nU+0062\r\nU+00E4|U+0061\r\n";
  const dataTransfer = await page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], "table.txt"));
    return dropped;
  }, table);
  await bench.editor.dispatchEvent("drop", { dataTransfer });
  await expect(bench.notice).toContainText("Converted table.txt");
  bench.write("table.txt", table);
  expect(await bench.download("Download source")).toBe(
    bench.lgrc("import", "table.txt", "-o", "-"),
  );
});

test("a table says how it was read, and can be read another way", async ({ bench, page }) => {
  const table = bench.write("table.txt", "U+0061;U+0061;U+0062\nU+0062;U+0061;U+0061\n");
  await bench.press("Options…");
  await page.getByLabel("Layout").selectOption("list");
  await bench.press("Close");
  await expect(page.locator("#findings")).toHaveAttribute("aria-busy", "false");
  await bench.open("table.lgrs", table);
  await expect(bench.notice).toContainText("It was read");
  const expected = bench.lgrc("import", "table.txt", "--layout", "list", "-o", "-");
  expect(expected).not.toBe(bench.lgrc("import", "table.txt", "-o", "-"));
  expect(await bench.download("Download source")).toBe(expected);
});

test("modules come with their ruleset or after it, from any folder", async ({ bench, page }) => {
  const main = bench.write("main.lgrs", 'use "parts/first.lgrs"\nfirst: char a\n');
  const first = bench.write("parts/first.lgrs", 'use "../more.lgrs"\nrule first = start _\n');
  const more = bench.write("more.lgrs", "\uFEFFchar b\r\n");
  await bench.open("main.lgrs", first, main);
  await expect(bench.findings).toContainText(/no file .*more.lgrs/);
  await page.getByLabel("Open").setInputFiles(more);
  await expect(bench.findings).toHaveText("No errors or warnings");
  expect(await bench.download("Download XML")).toBe(bench.lgrc("build", "main.lgrs", "-o", "-"));
  await bench.try("b");
  await bench.press("more.lgrs, line 1");
  expect(await bench.selection()).toBe("char b");
});

test("a reviewer's copy opens on the report, and its text stays text", async ({ bench, page }) => {
  const quoted = JSON.stringify(MARKUP).replace("\u2028", "\\u{2028}");
  const source = `# ${MARKUP.slice(0, -1)}\nmeta {\n  description ${quoted}\n}\nchar a, b @comment(${quoted})\na ~ b\n`;
  await bench.open("<img src=x>.lgrs", bench.write("<img src=x>.lgrs", source));
  await (await bench.tab("Words")).getByRole("textbox").fill("a-customer");
  const copy = await bench.download("Save for a reviewer");
  expect(copy).not.toContain("a-customer");
  expect(copy).not.toContain("ran=1</script>");

  await bench.retype("char z");
  await bench.visit(pathToFileURL(bench.write("copy.html", copy)).href);
  const report = page.frameLocator("iframe");
  await expect(report.locator("#description")).toContainText(MARKUP.slice(0, -1));
  await report.getByRole("link", { name: "set 1" }).first().click();
  await expect(report.locator("#set-1")).toBeInViewport();
  await bench.try(MARKUP);
  await bench.try("ab");
  await expect(bench.verdict).toContainText("3 variants");
  expect(await bench.download("Download source")).toBe(source);
  for (const frame of page.frames()) {
    const traces = await frame.evaluate(() => [
      "ran" in window,
      document.querySelector("img[src=x]"),
    ]);
    expect(traces).toEqual([false, null]);
  }
});

test("options that outlast a file are shown", async ({ bench, page }) => {
  const overrides = page.locator("#overrides");
  await expect(overrides).toBeHidden();
  await bench.press("Options…");
  await page.getByLabel("Profile").selectOption("rfc7940");
  await expect(overrides).toContainText("rfc7940");
  await bench.press("Close");
  await bench.open("next.lgrs", bench.write("next.lgrs", "char a"));
  await expect(overrides).toBeInViewport();
  await expect(overrides).toContainText("profile rfc7940");
  await bench.press("Change");
  await page.getByLabel("Profile").selectOption("rfc8228");
  await expect(overrides).toBeHidden();
});

test("the word list stays for the next file", async ({ bench }) => {
  await (await bench.tab("Words")).getByRole("textbox").fill("abba");
  await bench.open("next.lgrs", bench.write("next.lgrs", "char a"));
  await expect(await bench.tab("Words")).toContainText("1 word: 1 invalid");
});
