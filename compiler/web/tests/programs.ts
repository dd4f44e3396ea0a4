// What the tests and the benchmark find on this machine.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const ROOT = resolve("../..");
export const PAGE = pathToFileURL("dist/index.html").href;
/** The command line, which the page must agree with. */
export const LGRC = resolve(ROOT, process.env.LGRC ?? "target/debug/lgrc");
export const CORPUS = process.env.LGRC_SHARED && resolve(ROOT, process.env.LGRC_SHARED, "corpus");

export function chromiumPath(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH");
  return found;
}
