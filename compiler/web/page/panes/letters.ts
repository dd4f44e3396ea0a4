// A chart of a script's letters, and a search by name, for what no keyboard has.

import type { Character } from "../compiler/protocol";
import { afterPause, button, fill, part } from "../dom";
import { count } from "../text";
import type { Workbench } from "../workbench";
import { letter } from "./segmentation";

function scriptFirst(characters: Character[], script: string): Character[] {
  try {
    const ofScript = new RegExp(`\\p{Script=${script}}`, "u");
    const rank = ({ character }: Character) => (ofScript.test(character) ? 0 : 1);
    return characters.toSorted((left, right) => rank(left) - rank(right));
  } catch {
    // The script is newer than the browser.
    return characters;
  }
}

export function lettersPane(bench: Workbench): void {
  const [scripts, query] = [
    part("script", HTMLSelectElement),
    part("letter-query", HTMLInputElement),
  ];
  const [chart, more] = [part("chart"), part("more-letters")];
  let insertions: Promise<unknown> = Promise.resolve();
  let isScriptChosen = false;

  const insert = ({ character }: Character) => {
    if (part("letter-target", HTMLSelectElement).value === "box") {
      const box = part("label", HTMLInputElement);
      box.value += character;
      box.dispatchEvent(new Event("input"));
      return bench.panes.select("letters");
    }
    bench.views.select("source");
    // Each is spelled for the text that the one before it has left.
    insertions = insertions.catch(() => {}).then(() => bench.editor.insert(character));
    bench.attempt(insertions);
  };
  const list = async (skip: number) => {
    const asked = { script: scripts.value, query: query.value.trim(), skip };
    const found = await bench.evaluator.ask("characters", asked);
    if (!skip) fill(chart);
    const listed = asked.query ? scriptFirst(found.listed, asked.script) : found.listed;
    const tiles = listed.map((character) => button("", () => insert(character), letter(character)));
    chart.append(...tiles);
    if (skip) tiles[0]?.focus();
    more.hidden = chart.childElementCount >= found.count;
    const which = asked.query ? "found, in any script" : "that IDNA2008 allows";
    fill(part("letter-count"), `${count(found.count, "character")} ${which}`);
  };
  const start = async () => {
    if (isScriptChosen) return;
    isScriptChosen = true;
    const { all, main } = await bench.evaluator.ask("scripts", {});
    fill(
      scripts,
      all.map((name) => new Option(name.replaceAll("_", " "), name)),
    );
    scripts.value = main ?? "Latin";
    await list(0);
  };

  bench.panes.addEventListener("letters", () => bench.attempt(start()));
  bench.on("switched", () => {
    isScriptChosen = false;
    if (bench.panes.selected === "letters") setTimeout(() => bench.attempt(start()));
  });
  scripts.addEventListener("change", () => {
    query.value = "";
    bench.attempt(list(0));
  });
  query.addEventListener(
    "input",
    afterPause(200, () => bench.attempt(list(0))),
  );
  more.addEventListener("click", () => bench.attempt(list(chart.childElementCount)));
}
