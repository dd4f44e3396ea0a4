// Starts the workbench: on the ruleset inside a reviewer's copy, or where the author left off.

import { testsPane, xmlPane } from "./panes/build";
import { findingsPane } from "./panes/findings";
import { lettersPane } from "./panes/letters";
import { proofsPane, reportPane, reviewPane } from "./panes/requests";
import { verdictPane } from "./panes/verdict";
import { wordsPane } from "./panes/words";
import { enclosed } from "./work/copy";
import { firstExample, optionsDialog, startDialog } from "./work/dialogs";
import { fileControls } from "./work/files";
import { Project } from "./work/project";
import { Shelf } from "./work/shelf";
import { announce, Workbench } from "./workbench";

async function start(): Promise<void> {
  const enclosure = enclosed();
  const shelf = new Shelf(`lgrc project ${enclosure?.id ?? ""}`, () =>
    announce("This browser cannot keep your work. Download the source before you leave."),
  );
  await shelf.load();

  const bench = new Workbench(shelf);
  const parts = [
    [findingsPane, verdictPane, xmlPane, testsPane, wordsPane, lettersPane],
    [proofsPane, reviewPane, reportPane, startDialog, optionsDialog, fileControls],
  ];
  for (const setUp of parts.flat()) setUp(bench);
  for (const close of document.querySelectorAll("dialog .close")) {
    close.addEventListener("click", () => close.closest("dialog")?.close());
  }

  // A reviewer's copy opens on what its author sent, whatever was done to it on an earlier day.
  const entry = shelf.resumed() ?? (enclosure ? undefined : shelf.earlier()[0]);
  const snapshot = entry?.snapshot ?? enclosure;
  bench.open(snapshot ? new Project(snapshot) : firstExample(), undefined, entry?.id);
  if (enclosure) bench.views.select("report");
}

start();
