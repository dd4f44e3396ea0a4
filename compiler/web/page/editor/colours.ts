// Colours, from the TextMate grammar that other editors use too.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { createJavaScriptRegexEngine } from "@shikijs/engine-javascript";
import {
  INITIAL,
  type IRawGrammar,
  type IToken,
  Registry,
  type StateStack,
} from "@shikijs/vscode-textmate";
import definition from "../../../../grammar/lgrs.tmLanguage.json";

/** A longer line stays plain, so that colouring it cannot hold up typing. */
const LONGEST_LINE = 2_000;
/** By the start of a TextMate scope. The first that fits holds. */
const STYLES = [
  ["comment", "comment"],
  ["string", "string"],
  ["keyword.operator", "operator"],
  ["keyword", "keyword"],
  ["storage", "keyword"],
  ["support.function", "keyword"],
  ["constant", "atom"],
  ["support", "atom"],
  ["entity", "name"],
  ["variable", "name"],
] as const;

const engine = createJavaScriptRegexEngine();
const grammar = new Registry({
  onigLib: {
    createOnigScanner: (patterns) => engine.createScanner(patterns),
    createOnigString: (text) => engine.createString(text),
  },
  loadGrammar: () => definition as unknown as IRawGrammar,
}).loadGrammar(definition.scopeName);

interface State {
  stack: StateStack;
  /** Of the current line. */
  tokens: IToken[];
}

const language = StreamLanguage.define<State>({
  name: "lgrs",
  languageData: { commentTokens: { line: "#" } },
  startState: () => ({ stack: INITIAL, tokens: [] }),
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    if (stream.sol()) {
      const isShort = stream.string.length <= LONGEST_LINE;
      const line = isShort ? grammar?.tokenizeLine(stream.string, state.stack) : undefined;
      state.stack = line?.ruleStack ?? state.stack;
      state.tokens = line?.tokens ?? [];
    }
    const token = state.tokens.find(({ endIndex }) => endIndex > stream.pos);
    stream.pos = Math.min(token?.endIndex ?? Number.POSITIVE_INFINITY, stream.string.length);
    const scope = token?.scopes.at(-1) ?? "";
    return STYLES.find(([start]) => scope.startsWith(start))?.[1] ?? null;
  },
});

const style = HighlightStyle.define([
  { tag: tags.comment, class: "code-comment" },
  { tag: tags.string, class: "code-string" },
  { tag: tags.operator, class: "code-operator" },
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.atom, class: "code-constant" },
  { tag: tags.name, class: "code-name" },
]);

export const colours = [language, syntaxHighlighting(style)];
