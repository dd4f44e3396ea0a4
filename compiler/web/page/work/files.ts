// Files coming in and going out: opening, dropping, adding and downloading.

import { Text } from "@codemirror/state";
import type { Compiler } from "../compiler/compiler";
import { button, type Child, download, element, fill, onFiles, part } from "../dom";
import { findingList } from "../panes/pieces";
import { count, message } from "../text";
import { announce, type Workbench } from "../workbench";
import { copyFor } from "./copy";
import { contentOf, inspect, type Opened, openTogether } from "./opening";
import { baseName } from "./project";

export function fileControls(bench: Workbench): void {
  let lacksModule = false;
  bench.on("checked", (markers) => {
    lacksModule = [...markers.values()].flat().some(({ code }) => code === "unknown-module");
  });
  // Files that the ruleset is waiting for join it. Any others take its place.
  const sort = async (files: File[]) => {
    const uses = lacksModule ? (await bench.finishedBuild()).uses : [];
    const missing = uses.filter((path) => !bench.project.files.has(path)).map(baseName);
    const areAwaited = files.every(({ name }) => missing.includes(name));
    return areAwaited ? addFiles(bench, files, "modules") : open(bench, files);
  };
  const take = (files: File[]) => bench.attempt(sort(files));
  onFiles("open", take);
  onFiles("add", (files) => bench.attempt(addFiles(bench, files, "modules")));
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
  bench.on("files", () => {
    const { files, references, main } = bench.project;
    const names = [...files.keys()].filter((name) => !references.includes(name));
    fill(
      part("files"),
      names.map((name) => fileChip(name, bench)),
    );
    document.title = `${main} · lgrc workbench`;
  });
  downloads(bench);
}

/** Lends a worker for one job, with a way to stop it if it takes long. */
async function working<Value>(
  bench: Workbench,
  what: string,
  job: (compiler: Compiler) => Promise<Value>,
): Promise<Value> {
  const compiler = bench.newCompiler();
  const stop = button("link", () => compiler.stop(), "Stop");
  const timer = setTimeout(() => announce(`${what}… `, stop), 400);
  try {
    return await job(compiler);
  } finally {
    clearTimeout(timer);
    compiler.stop();
    if (stop.isConnected) fill(part("notice"));
  }
}

async function open(bench: Workbench, files: File[]): Promise<void> {
  const opened = await working(bench, "Reading", async (compiler) =>
    openTogether(compiler, await inspect(compiler, files), bench.project.settings),
  );
  // Kept, it would be forced on the next table too.
  opened.project.settings = { ...opened.project.settings, layout: null };
  // The next version of a ruleset is to be tried on the same list.
  opened.project.words = bench.project.words;
  bench.open(opened.project, news(opened, bench));
}

function news({ project: { references }, conversion }: Opened, bench: Workbench): Child {
  const { from, reading, warnings = [], allowed = [] } = conversion ?? {};
  const sentences = [
    from && `Converted \`${from}\` to shorthand.`,
    reading && `It was read ${reading}.`,
    allowed.length && `So that it builds as it is, it allows \`${allowed.join("`, `")}\`.`,
    references.length && `Kept as a reference for the review: \`${references.join("`, `")}\`.`,
  ].filter(Boolean);
  const remarks = element("summary", "", count(warnings.length, "remark"), " on the conversion");
  return (
    sentences.length > 0 && [
      element("p", "", message(sentences.join(" "))),
      warnings.length > 0 && element("details", "", remarks, findingList(warnings, bench)),
    ]
  );
}

export async function addFiles(bench: Workbench, files: File[], role: "modules" | "references") {
  const arrivals = await working(bench, "Reading", (compiler) => inspect(compiler, files));
  const { project } = bench;
  for (const arrival of arrivals) {
    if (role === "references") {
      // Apart from the modules, so that a reference can have the name of any of them.
      const name = `references/${arrival.name}`;
      project.references = [...new Set([...project.references, name])];
      bench.setFile(name, arrival.bytes);
      continue;
    }
    const content = contentOf(arrival);
    const modules = [...project.files.keys()].filter((path) => !project.references.includes(path));
    const name = modules.find((path) => baseName(path) === arrival.name) ?? arrival.name;
    if (!project.source(name)) bench.setFile(name, content);
    else if (!confirm(`Replace the text of ${name} here with that of the file?`)) continue;
    else if (content instanceof Text) bench.editor.replace(name, content.toString());
    else if (name !== project.main) bench.setFile(name, content);
  }
}

export function fileChip(name: string, bench: Workbench): HTMLElement {
  const { project, editor } = bench;
  const isEditable = project.source(name) && !project.references.includes(name);
  const text = element("bdi", "", project.references.includes(name) ? baseName(name) : name);
  const turn = () => {
    editor.turnTo(name);
    editor.focus();
  };
  const title = isEditable ? button("link", turn, text) : text;
  if (name === editor.file) title.ariaCurrent = "true";
  const remove = button(
    "link",
    () => {
      if (!isEditable || confirm(`Remove ${name} and its text?`)) bench.setFile(name);
    },
    "×",
  );
  remove.ariaLabel = `Remove ${name}`;
  return element("span", "file", title, name !== project.main && remove);
}

function downloads(bench: Workbench): void {
  const sources = () => {
    for (const [name, text] of bench.project.snapshot().sources) {
      if (!bench.project.references.includes(name)) download(baseName(name), text);
    }
  };
  const xml = async () => {
    const { xml } = await bench.finishedBuild();
    if (xml === null) throw new Error("the ruleset has errors, so there is no XML");
    download(bench.project.nameWith(".xml"), xml);
  };
  const report = async () => {
    const html = await working(bench, "Writing the report", (compiler) =>
      compiler.ask("report", {}),
    );
    download(bench.project.nameWith(".html"), html);
  };
  part("download-source").addEventListener("click", sources);
  part("download-xml").addEventListener("click", () => bench.attempt(xml()));
  part("download-report").addEventListener("click", () => bench.attempt(report()));
  part("save-copy").addEventListener("click", () => {
    download(bench.project.nameWith("-for-review.html"), copyFor(bench.project));
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    sources();
  });
}
