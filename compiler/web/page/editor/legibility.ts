// Makes a line show what it means: `ا --> آ` points from the first letter to the second, a mark has a
// base to sit on, and no character is unseen.

import { syntaxTree } from "@codemirror/language";
import { Prec, type Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  Direction,
  EditorView,
  highlightSpecialChars,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import { element } from "../dom";
import {
  INVISIBLE,
  invisibleSign,
  isRightToLeftProse,
  LONE_MARK,
  RIGHT_TO_LEFT_PHRASE,
  RIGHT_TO_LEFT_WORD,
} from "../text";

const ISOLATE = Decoration.mark({
  class: "run",
  attributes: { dir: "rtl" },
  bidiIsolate: Direction.RTL,
});

function isolates(view: EditorView): DecorationSet {
  const found: Range<Decoration>[] = [];
  const tree = syntaxTree(view.state);
  let done = 0;
  for (const { from, to } of view.visibleRanges) {
    for (const phrase of view.state.sliceDoc(from, to).matchAll(RIGHT_TO_LEFT_PHRASE)) {
      const start = from + phrase.index;
      if (start < done) continue;
      const token = tree.resolveInner(start, 1);
      const comment = /comment/.test(token.name) ? view.state.sliceDoc(token.from, token.to) : "";
      if (isRightToLeftProse(comment)) {
        found.push(ISOLATE.range(token.from + comment.search(/[^#\s]/), token.to));
        done = token.to;
        continue;
      }
      const isProse = /comment|string/.test(token.name) && token.to >= start + phrase[0].length;
      const runs = isProse ? [{ 0: phrase[0], index: 0 }] : phrase[0].matchAll(RIGHT_TO_LEFT_WORD);
      for (const { 0: run, index } of runs) {
        found.push(ISOLATE.range(start + index, start + index + run.length));
      }
    }
  }
  return Decoration.set(found);
}

const rightToLeft = ViewPlugin.define(
  (view) => ({
    ranges: isolates(view),
    update(update: ViewUpdate) {
      const isReparsed = syntaxTree(update.state) !== syntaxTree(update.startState);
      if (update.docChanged || update.viewportChanged || isReparsed) {
        this.ranges = isolates(update.view);
      }
    },
  }),
  {
    provide(plugin) {
      const ranges = (view: EditorView) => view.plugin(plugin)?.ranges ?? Decoration.none;
      return Prec.lowest([
        EditorView.outerDecorations.of(ranges),
        EditorView.bidiIsolatedRanges.of(ranges),
      ]);
    },
  },
);

class MarkOnCircle extends WidgetType {
  constructor(private readonly mark: string) {
    super();
  }
  override eq(other: MarkOnCircle): boolean {
    return other.mark === this.mark;
  }
  override ignoreEvent(): boolean {
    return false;
  }
  toDOM(): HTMLElement {
    return element("bdi", "lone-mark", `◌${this.mark}`);
  }
}

const marks = new MatchDecorator({
  regexp: new RegExp(LONE_MARK),
  decoration: ([mark]) => Decoration.replace({ widget: new MarkOnCircle(mark) }),
});

const loneMarks = ViewPlugin.define(
  (view) => ({
    ranges: marks.createDeco(view),
    update(update: ViewUpdate) {
      this.ranges = marks.updateDeco(update, this.ranges);
    },
  }),
  { decorations: ({ ranges }) => ranges },
);

export const legibility = [
  rightToLeft,
  loneMarks,
  highlightSpecialChars({ addSpecialChars: INVISIBLE, render: invisibleSign }),
];
