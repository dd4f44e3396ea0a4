// Puts the page, its worker and the WebAssembly from generated/ into the one file dist/index.html.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_BYTES = 10_000_000;
const EXAMPLES = "../../examples";

/** The folders of those that are bundled. */
const packages = new Set<string>();

function licences(): string {
  const notices = ["../..", ...[...packages].sort()].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `== ${folder.replace("../..", "lgrc")}\n${readFileSync(`${folder}/${name}`, "utf8")}`,
      ),
  );
  return notices.join("\n").replaceAll("<", "(").replaceAll(">", ")");
}

function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: ["es2022", "chrome123", "firefox120", "safari17.5"],
    logOverride: { "empty-import-meta": "silent" },
    define,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) packages.add(folder);
  }
  // Within a script element, this would change how the rest of the page is parsed.
  return outputFiles.map((file) => file.text.replaceAll("<!--", "\\x3C!--")).join("");
}

const examples = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith(".lgrs"))
  .sort()
  .map((name) => [name, readFileSync(`${EXAMPLES}/${name}`, "utf8")]);
const core = gzipSync(readFileSync("generated/core_bg.wasm"), { level: 9 }).toString("base64");
const script = bundle("page/main.ts", {
  EXAMPLES: examples,
  WORKER: bundle("page/compiler/worker.ts"),
});
const page = readFileSync("page/index.html", "utf8")
  .replace("<!-- licences -->", () => `<template id="licences">${licences()}</template>`)
  .replace("<!-- style -->", () => `<style>${bundle("page/style.css")}</style>`)
  .replace(
    "<!-- scripts -->",
    () => `<script type="text/plain" id="core">${core}</script>\n<script>${script}</script>`,
  );

const bytes = Buffer.byteLength(page);
if (bytes > MOST_BYTES) throw new Error(`the page has ${bytes} bytes, over ${MOST_BYTES}`);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", page);
console.log(`wrote dist/index.html: ${(bytes / 1e6).toFixed(1)} MB`);
