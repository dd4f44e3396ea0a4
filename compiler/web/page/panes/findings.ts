// The list of errors and warnings below the editor.

import type { Location, Marker } from "../compiler/protocol";
import { button, type Child, element, fill, part } from "../dom";
import { count, line, message } from "../text";
import type { Workbench } from "../workbench";
import { badge, placeName } from "./pieces";

/** The editor marks the rest as well. */
const MOST_LISTED = 50;

export function findingsPane(bench: Workbench): void {
  const [section, list] = [part("findings"), part("finding-list")];
  let shown = "";
  bench.on("changed", () => {
    section.ariaBusy = "true";
  });
  bench.on("checked", (byFile) => {
    // A reference is not the author's to mend.
    const ofRuleset = [...byFile].filter(([file]) => !bench.project.references.includes(file));
    const markers = ofRuleset.flatMap(([, ofFile]) => ofFile);
    const errors = markers.filter(({ isError }) => isError);
    const listed = [...errors, ...markers.filter(({ isError }) => !isError)].slice(0, MOST_LISTED);
    const state = JSON.stringify([bench.project.main, markers.length, errors.length, listed]);
    if (state !== shown) {
      fill(part("tally"), tally(markers));
      fill(
        list,
        listed.map((marker) => row(marker, bench)),
        markers.length > listed.length && element("li", "hint", "Mend these to see the others."),
      );
      part("repair").hidden = !markers.some(({ fix }) => fix);
    }
    shown = state;
    section.ariaBusy = "false";
  });
  part("repair").addEventListener("click", () => bench.attempt(bench.editor.repair()));
  part("format").addEventListener("click", () => bench.attempt(bench.editor.format()));
}

function tally(markers: Marker[]): string {
  const total = (isError: boolean) =>
    markers.reduce((sum, marker) => sum + (marker.isError === isError ? marker.count : 0), 0);
  const [errors, warnings] = [total(true), total(false)];
  const parts = [errors && count(errors, "error"), warnings && count(warnings, "warning")];
  return parts.filter(Boolean).join(", ") || "No errors or warnings";
}

function row(marker: Marker, bench: Workbench): HTMLElement {
  const link = (location: Location, ...children: Child[]) =>
    button("link", () => bench.editor.show(location), ...children);
  const name = ({ uri, range }: Location) =>
    placeName({ file: uri, line: range.start.line + 1 }, bench);
  const [first = "", ...details] = marker.message.split("\n");
  return element(
    "li",
    "",
    element(
      "p",
      "",
      [badge(marker.isError ? "error" : "warning"), " "],
      [link(marker.location, name(marker.location)), ": ", message(first)],
    ),
    details.length > 0 && element("p", "hint lines", message(details.join("\n"))),
    marker.related.map(([at, text]) =>
      element("p", "hint", link(at, name(at)), " ", message(text)),
    ),
    marker.fix && button("", () => bench.attempt(bench.editor.fix(marker)), message(marker.fix)),
    button("link", () => bench.attempt(explain(marker.code, bench)), `Explain ${marker.code}`),
  );
}

/** A code's page is Markdown with a heading, paragraphs and fenced examples. */
async function explain(code: string, bench: Workbench): Promise<void> {
  const page = await bench.checker.ask("explain", { code });
  const paragraphs = (prose: string) =>
    prose
      .split(/\n{2,}/)
      .filter((paragraph) => paragraph.trim() && !paragraph.trim().startsWith("#"))
      .map((paragraph) => element("p", "", message(paragraph.replace(/\[(.*?)\]\(.*?\)/g, "$1"))));
  const blocks = page.split(/^```.*$/m);
  fill(part("explain-title"), code);
  fill(
    part("explanation"),
    blocks.map((text, index) =>
      index % 2 ? element("pre", "", line(text.trim())) : paragraphs(text),
    ),
  );
  part("explain-dialog", HTMLDialogElement).showModal();
}
