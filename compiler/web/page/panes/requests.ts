// What takes too long to do at each keystroke: proofs, the review and the report.

import { Abandoned, type Compiler } from "../compiler/compiler";
import { afterPause, button, type Child, element, fill, onFiles, part } from "../dom";
import { message } from "../text";
import { addFiles, fileChip } from "../work/files";
import type { Workbench } from "../workbench";
import { fault, hint, resultRow } from "./pieces";

type Job = (compiler: Compiler, show: (...children: Child[]) => void) => Promise<void>;

/** A button that starts `job` in a worker, or stops it. An edit stops it too. */
function onRequest(bench: Workbench, pane: HTMLElement, title: string, job: Job) {
  const compiler = bench.newCompiler();
  const [status, results] = [element("span", "hint"), element("div", "results")];
  status.role = "status";
  let run: object | undefined;
  const settle = (news: string) => {
    compiler.stop();
    run = undefined;
    fill(control, title);
    fill(status, news);
  };
  const start = async () => {
    settle("Working…");
    const current = {};
    run = current;
    fill(control, "Stop");
    fill(results);
    let news = "Done.";
    await job(compiler, (...children) => fill(results, ...children)).catch((cause) => {
      news = "";
      if (!(cause instanceof Abandoned)) fill(results, fault(cause, bench));
    });
    if (run === current) settle(news);
  };
  const control = button("", () => (run ? settle("Stopped.") : start()), title);
  pane.append(element("div", "bar", control, status), results);
  // A verdict on other text than that in the editor would mislead.
  bench.on("changed", () => {
    if (run || results.hasChildNodes()) settle("The ruleset has changed.");
    fill(results);
  });
  return { start, isIdle: () => !run && !results.hasChildNodes() };
}

export function proofsPane(bench: Workbench): void {
  onRequest(bench, part("proofs"), "Prove", async (compiler, show) => {
    const list = element("ul", "rows");
    for (const property of (await compiler.ask("properties", {})).keys()) {
      list.append(resultRow(await compiler.ask("prove", { property }), bench));
      if (!list.isConnected) show(list);
    }
  });
}

export function reviewPane(bench: Workbench): void {
  onRequest(bench, part("review"), "Run the review", async (compiler, show) => {
    const { references } = bench.project;
    const { choice, results } = await compiler.ask("review", { references });
    const rows = results.map((result) => resultRow(result, bench));
    show(choice && hint(message(choice)), element("ul", "rows", rows));
  });
  onFiles("add-reference", (files) => bench.attempt(addFiles(bench, files, "references")));
  bench.on("files", () => {
    const chips = bench.project.references.map((name) => fileChip(name, bench));
    fill(part("references"), chips);
  });
}

export function reportPane(bench: Workbench): void {
  let address = "";
  const report = onRequest(bench, part("report"), "Write the report", async (compiler, show) => {
    const html = await compiler.ask("report", {});
    URL.revokeObjectURL(address);
    address = URL.createObjectURL(new Blob([html], { type: "text/html" }));
    const frame = element("iframe", "");
    frame.title = "Report";
    // It may search itself and follow links, but cannot reach this page or its storage.
    frame.sandbox.value = "allow-scripts allow-popups allow-popups-to-escape-sandbox";
    frame.src = address;
    show(frame);
  });
  const update = () => {
    if (bench.views.selected === "report" && report.isIdle()) report.start();
  };
  bench.views.addEventListener("report", update);
  bench.on("changed", afterPause(0, update));
}
