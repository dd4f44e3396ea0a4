// The editor: one view, and a state with a history for each source of the project.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Text, type TransactionSpec } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import type { Compiler } from "../compiler/compiler";
import type { Location, Marker, TextEdit } from "../compiler/protocol";
import { element, part } from "../dom";
import { message } from "../text";
import type { Project } from "../work/project";
import { assistance } from "./assistance";
import { colours } from "./colours";
import { legibility } from "./legibility";
import { positionAt, spanOf } from "./places";

export interface EditorHost {
  project(): Project;
  edited(file: string, text: Text): void;
  /** Another file has come into view. */
  turned(): void;
  attempt(work: Promise<unknown>): void;
}

export class Editor {
  file = "";
  private readonly states = new Map<string, EditorState>();
  private readonly view = new EditorView({ parent: part("editor") });

  constructor(
    private readonly host: EditorHost,
    private readonly compiler: Compiler,
  ) {
    // The list of findings takes its room from the editor, and must not cover what is being typed.
    new ResizeObserver(() => {
      if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
    }).observe(part("editor"));
  }

  /** For another project. */
  reset(): void {
    this.states.clear();
    this.file = "";
    this.turnTo(this.host.project().main);
  }

  turnTo(file: string): void {
    const state = this.stateOf(file);
    if (!state) return;
    this.states.set(this.file, this.view.state);
    this.file = file;
    if (state !== this.view.state) this.view.setState(state);
    this.host.turned();
  }

  focus(): void {
    this.view.focus();
  }

  show({ uri, range }: Location): void {
    if (!this.host.project().source(uri)) return;
    this.turnTo(uri);
    const { from, to } = spanOf(this.view.state.doc, range);
    this.view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.view.focus();
  }

  mark(markers: Map<string, Marker[]>): void {
    for (const [file, ofFile] of markers) {
      this.update(file, (state) =>
        setDiagnostics(
          state,
          ofFile.map((marker) => this.diagnostic(state.doc, marker)),
        ),
      );
    }
  }

  async fix({ location: { uri, range }, code }: Marker): Promise<void> {
    const fixes = await this.compiler.ask("quickFixes", { file: uri, range });
    const place = JSON.stringify(range);
    const fix = fixes?.find(
      ({ marker }) => marker.code === code && JSON.stringify(marker.location.range) === place,
    );
    for (const [file, edits] of Object.entries(fix?.changes ?? {})) this.apply(file, edits);
    this.view.focus();
  }

  async repair(): Promise<void> {
    const texts = await this.compiler.ask("repair", {});
    for (const [file, text] of Object.entries(texts)) this.replace(file, text);
    this.view.focus();
  }

  async format(): Promise<void> {
    const edits = await this.compiler.ask("formatting", { file: this.file });
    if (!edits) throw new Error("this file cannot be formatted until its syntax errors are mended");
    for (const { newText } of edits) this.replace(this.file, newText);
  }

  /** Puts a character at the cursor, spelled as that place needs. */
  async insert(character: string): Promise<void> {
    const { doc, selection } = this.view.state;
    const position = positionAt(doc, selection.main.from);
    const spelled = await this.compiler.ask("spelling", { file: this.file, position, character });
    this.view.dispatch(this.view.state.replaceSelection(spelled ?? character), {
      scrollIntoView: true,
    });
  }

  /** As one edit, which can be undone. The cursor stays put if its text does. */
  replace(file: string, text: string): void {
    this.update(file, ({ doc }) => {
      const old = doc.toString();
      const most = Math.min(old.length, text.length);
      let [same, sameAtEnd] = [0, 0];
      while (same < most && old[same] === text[same]) same += 1;
      while (same + sameAtEnd < most && old.at(-1 - sameAtEnd) === text.at(-1 - sameAtEnd)) {
        sameAtEnd += 1;
      }
      const insert = text.slice(same, text.length - sameAtEnd);
      return { changes: { from: same, to: old.length - sameAtEnd, insert } };
    });
  }

  private apply(file: string, edits: TextEdit[]): void {
    this.update(file, ({ doc }) => ({
      changes: edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText })),
    }));
  }

  private update(file: string, change: (state: EditorState) => TransactionSpec): void {
    const state = this.stateOf(file);
    if (!state) return;
    const transaction = state.update(change(state));
    if (state === this.view.state) {
      this.view.dispatch(transaction);
    } else {
      this.states.set(file, transaction.state);
      if (transaction.docChanged) this.host.edited(file, transaction.newDoc);
    }
  }

  private diagnostic(text: Text, marker: Marker): Diagnostic {
    const apply = () => this.host.attempt(this.fix(marker));
    return {
      ...spanOf(text, marker.location.range),
      severity: marker.isError ? "error" : "warning",
      source: marker.code,
      message: marker.message,
      renderMessage: () => element("span", "lines", message(marker.message)),
      actions: marker.fix ? [{ name: marker.fix, apply }] : [],
    };
  }

  private stateOf(file: string): EditorState | undefined {
    const doc = this.host.project().source(file);
    const known = file === this.file ? this.view.state : this.states.get(file);
    if (!doc || known?.doc === doc) return doc && known;
    const format = () => {
      this.host.attempt(this.format());
      return true;
    };
    return EditorState.create({
      doc,
      extensions: [
        lineNumbers(),
        lintGutter(),
        highlightActiveLineGutter(),
        history(),
        colours,
        legibility,
        assistance(file, this.compiler, (location) => this.show(location)),
        keymap.of([
          { key: "Shift-Alt-f", run: format },
          ...defaultKeymap,
          ...historyKeymap,
          ...searchKeymap,
          ...lintKeymap,
        ]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Shorthand", tabindex: "0" }),
        // A dropped file is opened by the page, not pasted.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) this.host.edited(file, state.doc);
        }),
      ],
    });
  }
}
