// What each build gives: the XML, and how the tests fared.

import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Build } from "../compiler/protocol";
import { type Child, element, fill, part } from "../dom";
import { legibility } from "../editor/legibility";
import { count, line, message } from "../text";
import type { Workbench } from "../workbench";
import { badge, hint, leadingTo } from "./pieces";

const MOST_TESTS = 500;

export function xmlPane(bench: Workbench): void {
  // An editor lays out only the lines in view, of which Chinese has 70,000.
  const view = new EditorView({
    parent: part("xml"),
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": "The ruleset as XML", tabindex: "0" }),
      EditorView.lineWrapping,
      keymap.of(searchKeymap),
      legibility,
    ],
  });
  let [latest, shown]: (string | null)[] = ["", ""];
  const update = () => {
    if (bench.panes.selected !== "xml" || latest === shown) return;
    shown = latest;
    part("xml-note").hidden = latest !== null;
    const { scrollTop } = view.scrollDOM;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: latest ?? "" } });
    view.scrollDOM.scrollTop = scrollTop;
  };
  bench.on("built", ({ xml }) => {
    latest = xml;
    update();
  });
  bench.panes.addEventListener("xml", update);
}

export function testsPane(bench: Workbench): void {
  bench.on("built", ({ tests }) => {
    fill(part("tests"), testList(tests, bench));
    const hasFailed = tests?.some(({ failure }) => failure) ?? false;
    part("tests-tab").classList.toggle("alarm", hasFailed);
  });
}

function testList(tests: Build["tests"], bench: Workbench): Child {
  if (!tests) return hint("The tests cannot run until the ruleset's errors are mended.");
  if (!tests.length) return hint(message("There are no tests. Add a line: `test word => valid`"));
  const failed = tests.filter(({ failure }) => failure);
  const listed = [...failed, ...tests.filter(({ failure }) => !failure)].slice(0, MOST_TESTS);
  const row = (test: (typeof tests)[number]) =>
    element(
      "li",
      "",
      [badge(test.failure ? "failed" : "passed"), " "],
      leadingTo(test, bench, element("code", "", line(test.text))),
      test.failure && hint(message(test.failure)),
    );
  const all = count(tests.length, "test");
  return [
    element("h2", "", failed.length ? `${failed.length} of ${all} failed` : `${all} passed`),
    element("ul", "rows", listed.map(row)),
    tests.length > listed.length && hint(`The first ${listed.length} are listed.`),
  ];
}
