// A word list under the ruleset, and which of its words each edit has changed.

import { Abandoned } from "../compiler/compiler";
import type { Words } from "../compiler/protocol";
import { afterPause, type Child, element, fill, part } from "../dom";
import { count, message } from "../text";
import type { Workbench } from "../workbench";
import { badge, fault, hint, labelButton } from "./pieces";

const MOST_EDITS = 5;

export function wordsPane(bench: Workbench): void {
  const [box, results] = [part("word-list", HTMLTextAreaElement), part("word-results")];
  let edits: HTMLElement[] = [];

  const update = async () => {
    const { project } = bench;
    if (!project.words.trim()) return fill(results);
    try {
      const words = await bench.evaluator.ask("words", { list: project.words });
      if (project !== bench.project) return;
      // A word without an old verdict is new to the list, and no edit has changed it.
      const changes = words.changes.filter(({ old }) => old !== null);
      if (changes.length) {
        const total =
          changes.length < words.changes.length ? changes.length : words.summary.changed;
        edits = [edit(changes, total ?? 0, bench), ...edits].slice(0, MOST_EDITS);
        part("words-tab").classList.toggle("alarm", bench.panes.selected !== "words");
      }
      fill(results, summary(words), edits, list(words, bench));
    } catch (cause) {
      if (!(cause instanceof Abandoned)) fill(results, fault(cause, bench), edits);
    }
  };
  const updateSoon = afterPause(200, update);

  box.addEventListener("input", () => {
    bench.project.words = box.value;
    bench.project.isEdited = true;
    bench.shelf.noteChange();
    updateSoon();
  });
  bench.on("switched", () => {
    box.value = bench.project.words;
    edits = [];
  });
  bench.on("built", update);
  bench.panes.addEventListener("words", () => part("words-tab").classList.remove("alarm"));
}

function summary({ summary: { labels, counts }, notes }: Words): Child {
  const parts = Object.entries(counts).map(([name, all]) => `${all.toLocaleString("en")} ${name}`);
  return [
    element("h2", "", `${count(labels, "word")}: ${parts.join(", ")}`),
    notes.map((note) => hint(message(note))),
  ];
}

function row(label: string, verdict: Child, reason: string | false, bench: Workbench): Child {
  const link = labelButton(label, () => bench.tryLabel(label));
  return element("li", "", link, " ", verdict, " ", reason && message(reason));
}

function edit(changes: Words["changes"], total: number, bench: Workbench): HTMLElement {
  const rows = changes.map(({ input, old, new: now, reason }) =>
    row(input, [badge(old ?? ""), " → ", badge(now)], now !== "valid" && reason, bench),
  );
  const title = `The edit at ${new Date().toLocaleTimeString()} changed ${count(total, "word")}`;
  return element("div", "explanation", element("h3", "", title), element("ul", "rows", rows));
}

function list({ rows, summary }: Words, bench: Workbench): Child {
  const items = rows.map(({ label, disposition, reason }) =>
    row(label, badge(disposition), disposition !== "valid" && reason, bench),
  );
  return [
    element("ul", "rows", items),
    summary.labels > rows.length &&
      hint(`${rows.length} are listed, those that are not valid first.`),
  ];
}
