// Hover, completion and going to a definition: each a question to the language server's logic.

import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import type { Compiler } from "../compiler/compiler";
import type { Location } from "../compiler/protocol";
import { element } from "../dom";
import { line } from "../text";
import { positionAt, spanOf } from "./places";

/** Help that fails is left out: the findings say what is wrong. */
const nothing = () => null;

export function assistance(
  file: string,
  compiler: Compiler,
  show: (location: Location) => void,
): Extension {
  const hover = hoverTooltip(async ({ state: { doc } }, offset) => {
    const position = positionAt(doc, offset);
    const answer = await compiler.ask("hover", { file, position }).catch(nothing);
    if (!answer) return null;
    const { from, to } = spanOf(doc, answer[0]);
    return { pos: from, end: to, create: () => ({ dom: element("div", "tip", line(answer[1])) }) };
  });

  const complete = async (context: CompletionContext) => {
    // Not after a single letter, which is far more often a member than the start of a name.
    if (!context.explicit && !context.matchBefore(/[\w-]{2}|[:@$][\w-]?/)) return null;
    const { doc } = context.state;
    const position = positionAt(doc, context.pos);
    const answer = await compiler.ask("completions", { file, position }).catch(nothing);
    if (!answer) return null;
    const { from, to } = spanOf(doc, answer[0]);
    const typed = doc.sliceString(from, to);
    // Unasked, an offer must continue the word, or Enter would replace what was meant.
    const fitting = answer[1].filter(({ label }) => context.explicit || label.startsWith(typed));
    if (!context.explicit && fitting.some(({ label }) => label === typed)) return null;
    const options = fitting.map(({ label, detail }) => ({ label, detail: detail ?? undefined }));
    return { from, options };
  };

  const goToDefinition = (view: EditorView, offset: number | null) => {
    if (offset === null) return false;
    const position = positionAt(view.state.doc, offset);
    compiler.ask("definition", { file, position }).then((found) => found && show(found), nothing);
    return true;
  };

  return [
    hover,
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: "F12", run: (view) => goToDefinition(view, view.state.selection.main.head) },
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) && goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}
