// The page as a user works it, by the names of its controls.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { LGRC, PAGE } from "./programs";

export class Bench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  get editor() {
    return this.page.getByRole("textbox", { name: "Shorthand" });
  }
  get findings() {
    return this.page.getByRole("region", { name: "Findings" });
  }
  get verdict() {
    return this.page.getByLabel("Verdict");
  }
  get notice() {
    return this.page.locator("#notice");
  }

  async visit(address = PAGE): Promise<void> {
    await this.page.goto(address);
    await this.checked();
  }

  async checked(): Promise<void> {
    await expect(this.page.locator("#findings")).toHaveAttribute("aria-busy", "false");
  }

  /** Gives the file's path. */
  write(name: string, content: string | Uint8Array): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  lgrc(...words: string[]): string {
    const options = { cwd: this.folder, maxBuffer: 1 << 28, stdio: "pipe" } as const;
    return execFileSync(LGRC, words, options).toString();
  }

  /** `main` is the name under which the page should show them. */
  async open(main: string, ...paths: string[]): Promise<void> {
    await this.page.getByLabel("Open").setInputFiles(paths);
    await expect(this.page).toHaveTitle(`${main} · lgrc workbench`);
    await this.checked();
  }

  async retype(text: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
    await this.checked();
  }

  async append(text: string): Promise<void> {
    await this.editor.press("ControlOrMeta+End");
    await this.page.keyboard.insertText(text);
    await this.checked();
  }

  async try(label: string): Promise<void> {
    await this.page.getByLabel("Label").fill(label);
    await expect(this.verdict).toHaveAttribute("aria-busy", "false");
  }

  async press(name: string | RegExp): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async tab(name: string) {
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("tabpanel", { name });
  }

  async download(name: string): Promise<string> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFileSync(await file.path(), "utf8");
  }

  selection(): Promise<string | undefined> {
    return this.page.evaluate(() => getSelection()?.toString());
  }
}

/** Every test also fails on a script's error, or on any request that would leave the machine. */
export const test = base.extend<{ bench: Bench }>({
  async bench({ page, context }, use, { outputDir }) {
    const faults: string[] = [];
    context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => {
      if (!/^(file|blob|data):/.test(request.url())) faults.push(request.url());
    });
    mkdirSync(outputDir, { recursive: true });
    const bench = new Bench(page, outputDir);
    await bench.visit();
    await use(bench);
    expect(faults).toEqual([]);
  },
});
