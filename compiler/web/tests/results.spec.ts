// What stands beside the editor.

import { expect } from "@playwright/test";
import { test } from "./bench";

const RULESET = `char a..z, ss
rule last = _ end
last: char ß
ß ~ ss
ß a--> ss
rule twin = "xx"
if match twin => invalid
`;

test("a label has a verdict, segments and variants", async ({ bench }) => {
  await bench.retype(RULESET);
  await bench.try("massxxa");
  await expect(bench.verdict.locator(".verdict")).toHaveText("massxxa invalid");
  await bench.press(/the label matches/);
  expect(await bench.selection()).toBe("if match twin => invalid");

  await bench.try("ßa");
  await expect(bench.verdict.locator(".failing").first()).toContainText("ß");
  await bench.verdict.locator(".reason button").click();
  expect(await bench.selection()).toBe("rule last = _ end");

  await bench.try("XN--MA-HIA");
  await expect(bench.verdict.locator(".verdict")).toHaveText("maß valid");
  await expect(bench.verdict).toContainText("1 variant1 allocatable");
  await bench.press(/^mass/);
  await bench.press("ß → ss");
  expect(await bench.selection()).toBe("ß a--> ss");

  await bench.try("mass");
  await expect(bench.verdict.locator(".segments .letters")).toHaveText([/^m/, /^a/, /^s.*s.*s/]);
});

test("counts are exact, however large, and follow each edit", async ({ bench }) => {
  await bench.retype("char a, b\n");
  await bench.try("a".repeat(63));
  await expect(bench.verdict).toContainText("No variants");
  await bench.append("a ~ b\n");
  await expect(bench.verdict).toContainText("9,223,372,036,854,775,807 variants");
  await bench.append("char ,");
  await expect(bench.verdict).toContainText("No label can be tried");
});

test("a failed test stops the XML, but not the label box", async ({ bench }) => {
  await bench.retype("char a\ntest a => valid\ntest b => valid\n");
  const tests = await bench.tab("Tests");
  await expect(tests).toContainText("1 of 2 tests failed");
  await bench.press("test b => valid");
  expect(await bench.selection()).toBe("test b => valid");
  await expect(await bench.tab("XML")).toContainText("there is no XML");
  await bench.press("Download XML");
  await expect(bench.notice).toContainText("there is no XML");
  await bench.try("a");
  await expect(bench.verdict.locator(".verdict")).toHaveText("a valid");
});

test("a word list shows what each edit changed", async ({ bench }) => {
  await bench.retype("char a..z\n");
  const words = await bench.tab("Words");
  await words.getByRole("textbox").fill("apfel\nbär\nzoo\n");
  await expect(words).toContainText("3 words: 1 invalid, 2 valid");
  await bench.append("char ä\n");
  await expect(words.locator(".explanation li")).toHaveText([/bär was invalid and is now valid/]);
  await bench.append('rule z = "z"\nif match z => invalid\n');
  await expect(words.locator(".explanation li")).toHaveText([
    /zoo was valid and is now invalid/,
    /bär/,
  ]);
  await words.getByRole("textbox").fill("bar\nbär\n");
  await expect(words).toContainText("2 words");
  await bench.append("a ~ ä\n");
  await expect(words.locator(".explanation").first()).toContainText("now collides with bär");
});

test("a refutation has a witness to try, and goes with the next edit", async ({ bench }) => {
  await bench.retype("char k, km, mp\n");
  const proofs = await bench.tab("Proofs");
  await bench.press("Prove");
  await expect(proofs).toContainText("refuted longest-match");
  await bench.press("kmp");
  await expect(bench.verdict.locator(".verdict")).toHaveText("kmp invalid");
  await bench.append("char p\n");
  await expect(await bench.tab("Proofs")).not.toContainText("refuted longest-match");
});

test("a proof can be stopped, and started again", async ({ bench }) => {
  const proofs = await bench.tab("Proofs");
  await proofs.getByRole("button", { name: "Prove" }).evaluate((control: HTMLElement) => {
    control.click();
    control.click();
  });
  await expect(proofs.getByRole("status")).toHaveText("Stopped.");
  await bench.press("Prove");
  await expect(proofs.getByRole("status")).toHaveText("Done.");
});

test("a review compares with the reference that came with the ruleset", async ({ bench }) => {
  bench.write("other.lgrs", "meta {\n  language sv\n}\nchar a..z\n");
  const reference = bench.write("reference.xml", bench.lgrc("build", "other.lgrs", "-o", "-"));
  const mine = bench.write("mine.lgrs", "meta {\n  language sv\n}\nchar a..z, å\n");
  await bench.open("mine.lgrs", reference, mine);
  const review = await bench.tab("Review");
  await bench.press("Run the review");
  await expect(review.getByRole("listitem").filter({ hasText: "fail labels" })).toContainText("å");
});

test("a verdict says when the ruleset has errors", async ({ bench }) => {
  await bench.retype("char a, b\na x--> b\n");
  await bench.try("ab");
  await expect(bench.verdict).toContainText("This verdict may change");
  await bench.append("b x--> a\n");
  await expect(bench.verdict).not.toContainText("This verdict may change");
  await expect(bench.verdict.locator(".verdict")).toHaveText("ab valid");
});
