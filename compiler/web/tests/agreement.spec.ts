// The page gives what the command line gives, byte for byte.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { test } from "./bench";
import { CORPUS, ROOT } from "./programs";

test("the tutorial can be followed in the page", async ({ bench }) => {
  const tutorial = readFileSync(join(ROOT, "book/src/tutorial.md"), "utf8");
  const steps = [...tutorial.matchAll(/^```lgrs,(file|append)=greek\.lgrs(.*)\n([\s\S]*?)^```/gm)];
  expect(steps.length).toBeGreaterThan(4);
  await bench.open("greek.lgrs", bench.write("greek.lgrs", ""));
  let source = "";
  for (const [, how, codes, text = ""] of steps) {
    await (how === "file" ? bench.retype(text) : bench.append(text));
    bench.write("greek.lgrs", (how === "file" ? "" : source) + text);
    if (codes) {
      await expect(bench.findings).toContainText(codes.slice(1));
      await bench.press("Repair all");
      bench.lgrc("check", "greek.lgrs", "--fix");
    }
    source = readFileSync(join(bench.folder, "greek.lgrs"), "utf8");
    await expect(bench.findings).toHaveText("No errors or warnings");
    expect(await bench.download("Download XML")).toBe(bench.lgrc("build", "greek.lgrs", "-o", "-"));
  }
  expect(await bench.download("Download source")).toBe(source);
  expect(await bench.download("Download report")).toBe(
    bench.lgrc("report", "greek.lgrs", "-o", "-"),
  );

  await expect(await bench.tab("Tests")).toContainText(/\d tests passed/);
  await expect(await bench.tab("XML")).toContainText("<language>und-Grek</language>");
  const proofs = await bench.tab("Proofs");
  await bench.press("Prove");
  await expect(proofs.getByRole("status")).toHaveText("Done.");
  const proved = bench.lgrc("prove", "greek.lgrs").match(/: proved:/g) ?? [];
  await expect(proofs.getByText("proved", { exact: true })).toHaveCount(proved.length);
});

test("the profile chooses the lints", async ({ bench, page }) => {
  await bench.retype("char a, b\na x--> b\n");
  await expect(bench.findings).toContainText("asymmetric");
  await bench.press("Options…");
  await page.getByLabel("Profile").selectOption("rfc7940");
  await bench.press("Close");
  await expect(bench.findings).toHaveText("No errors or warnings");
});

test("each Root Zone LGR gives the XML of the command line", async ({ bench }) => {
  test.skip(!CORPUS, "needs the corpus");
  test.slow();
  const folder = join(CORPUS ?? "", "rz-lgr-5");
  const names = readdirSync(folder).filter((name) => name.endsWith(".xml"));
  expect(names).toHaveLength(26);
  for (const name of names) {
    await bench.open(name.replace(".xml", ".lgrs"), join(folder, name));
    const expected = bench.lgrc("build", join(folder, name), "-o", "-", "--profile", "rfc7940");
    expect((await bench.download("Download XML")) === expected, name).toBe(true);
  }
});

test("every example starts without findings", async ({ bench }) => {
  for (const name of readdirSync(join(ROOT, "examples")).filter((file) => file.endsWith(".lgrs"))) {
    await bench.press("New…");
    await bench.press(name.replace(".lgrs", ""));
    const expected = bench.lgrc("build", join(ROOT, "examples", name), "-o", "-");
    expect(await bench.download("Download XML"), name).toBe(expected);
  }
});

test("a language starts as with `lgrc new`", async ({ bench, page }) => {
  await bench.press("New…");
  await page.getByLabel("Language tag").fill("no such tag");
  await bench.press("Start");
  await expect(page.getByRole("alert")).toContainText("no such tag");
  await page.getByLabel("Language tag").fill("sv");
  await bench.press("Start");
  await expect(page).toHaveTitle(/^sv.lgrs/);
  expect(await bench.download("Download source")).toBe(bench.lgrc("new", "-", "--language", "sv"));
});
