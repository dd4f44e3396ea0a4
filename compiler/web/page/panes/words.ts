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
  /** Edits made while there was no list are not reported once there is one. */
  let isFollowing = false;

  const update = async () => {
    const { project } = bench;
    if (!project.words.trim()) {
      isFollowing = false;
      return fill(results);
    }
    try {
      const words = await bench.evaluator.ask("words", { list: project.words });
      if (project !== bench.project) return;
      if (isFollowing && words.edit?.count) {
        edits = [edit(words.edit, bench), ...edits].slice(0, MOST_EDITS);
        part("words-tab").classList.toggle("alarm", bench.panes.selected !== "words");
      }
      isFollowing = true;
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
    isFollowing = false;
  });
  bench.on("built", update);
  bench.panes.addEventListener("words", () => part("words-tab").classList.remove("alarm"));
}

function total({ counts }: Words): number {
  return Object.values(counts).reduce((sum, some) => sum + some, 0);
}

function summary(words: Words): Child {
  const share = ([name, some]: [string, number]) => `${some.toLocaleString("en")} ${name}`;
  const parts = Object.entries(words.counts).map(share);
  return [
    element("h2", "", `${count(total(words), "word")}: ${parts.join(", ")}`),
    words.notes.map((note) => hint(message(note))),
  ];
}

function row(label: string, bench: Workbench, ...news: Child[]): Child {
  return element(
    "li",
    "",
    labelButton(label, () => bench.tryLabel(label)),
    " ",
    news,
  );
}

function edit(changed: NonNullable<Words["edit"]>, bench: Workbench): HTMLElement {
  const rows = changed.rows.map(({ label, news }) => row(label, bench, message(news.join("; "))));
  const title = `The edit at ${new Date().toLocaleTimeString()} changed ${count(changed.count, "word")}`;
  return element("div", "explanation", element("h3", "", title), element("ul", "rows", rows));
}

function list(words: Words, bench: Workbench): Child {
  const rows = words.rows.map(({ label, disposition, reason }) =>
    row(label, bench, badge(disposition), " ", disposition !== "valid" && message(reason)),
  );
  return [
    element("ul", "rows", rows),
    total(words) > rows.length &&
      hint(`${rows.length} are listed, those that are not valid first.`),
  ];
}
