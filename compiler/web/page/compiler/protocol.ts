// The questions of core/question.rs, and their answers.

export interface Position {
  line: number;
  character: number;
}
export interface Range {
  start: Position;
  end: Position;
}
export interface Location {
  uri: string;
  range: Range;
}
export interface TextEdit {
  range: Range;
  newText: string;
}
export interface Marker {
  location: Location;
  isError: boolean;
  code: string;
  message: string;
  related: [Location, string][];
  fix: string | null;
  /** How many findings it stands for. */
  count: number;
}
export interface QuickFix {
  title: string;
  marker: Marker;
  changes: Record<string, TextEdit[]>;
}
export interface Completion {
  label: string;
  kind: string;
  detail: string | null;
}
export interface Character {
  character: string;
  glyph: string | null;
  number: string;
  name: string | null;
}

/** A line of a file, counted from 1. */
export interface Excerpt {
  file: string;
  line: number;
  text: string;
}
export interface Finding {
  code: string;
  isError: boolean;
  message: string;
  help: string | null;
  /** Here `text` is what there is to say of the line. */
  places: Excerpt[];
}
export interface Refusal {
  message: string;
  help: string | null;
  findings: Finding[];
}

export interface Context {
  rule: string;
  is_negated: boolean;
  holds: boolean;
  source: Excerpt | null;
}
export interface Mapping {
  from: string;
  to: string;
  kind: string | null;
  source: Excerpt;
  context: Context | null;
}
export interface Segment {
  position: number;
  member: string;
  is_taken: boolean;
  source: Excerpt;
  contexts: Context[];
  mappings: Mapping[];
}
export interface Outcome {
  type_list: string[];
  disposition: string;
  reason: string;
  sources: Excerpt[];
}
export interface LabelTrace {
  label: string;
  disposition: string;
  reason: string;
  spellings: { code_points: string; a_label: string | null } | null;
  index: string | null;
  segments: Segment[];
  stuck_at: [position: number, codePoint: string] | null;
  outcome: Outcome | null;
}
export interface VariantTrace {
  variant: string;
  disposition: string | null;
  reason: string;
  spellings: LabelTrace["spellings"];
  derivations: { steps: [number, string, Mapping | null][]; outcome: Outcome }[];
  is_cut_short: boolean;
}
export interface Verdict {
  trace: { label: LabelTrace; variant: VariantTrace | null };
  letters: Character[];
  normalized?: string | null;
  idnaFault?: string | null;
  variantsFault?: string | null;
  /** A count is in decimal, since it may pass any number. */
  variants: { disposition: string; count: string; listed: string[] }[];
}

export interface Imported {
  text: string;
  warnings: Finding[];
  /** The lints that the text allows, so that it builds. */
  allowed: string[];
  /** Which layout was taken. */
  reading: string | null;
}
export interface Build {
  xml: string | null;
  tests: (Excerpt & { failure: string | null })[] | null;
  uses: string[];
}
export interface Words {
  rows: { label: string; disposition: string; reason: string }[];
  counts: Record<string, number>;
  /** What has changed since the last answer, unless this is the first. */
  edit?: { rows: { label: string; news: string[] }[]; count: number };
  notes: string[];
}
/** What a proof, or a check of a review, came to. */
export interface Result {
  name: string;
  verdict: string;
  message: string;
  witness: { label: string; variant?: string | null } | null;
  places: Excerpt[] | null;
  help: string | null;
}

export interface Settings {
  profile: string;
  unicodeVersion: string | null;
  encoding: string | null;
  layout: string | null;
}

type None = Record<never, never>;
type Cursor = { file: string; position: Position };

export interface Questions {
  begin: [Settings & { main: string }, null];
  put: [{ file: string; text: string | null }, null];
  inspect: [{ file: string }, { text: string; uses: string[]; isRuleset: boolean } | null];
  import: [{ file: string }, Imported];
  starter: [{ language: string }, string];

  markers: [None, Record<string, Marker[]>];
  hover: [Cursor, [Range, string] | null];
  completions: [Cursor, [Range, Completion[]] | null];
  definition: [Cursor, Location | null];
  spelling: [Cursor & { character: string }, string | null];
  quickFixes: [{ file: string; range: Range }, QuickFix[] | null];
  formatting: [{ file: string }, TextEdit[] | null];
  repair: [None, Record<string, string>];
  explain: [{ code: string }, string];
  scripts: [None, { all: string[]; main: string | null }];
  characters: [
    { script: string; query: string; skip: number },
    { listed: Character[]; count: number },
  ];

  build: [None, Build];
  label: [{ label: string; variant: string | null }, Verdict];
  words: [{ list: string }, Words];
  properties: [None, string[]];
  prove: [{ property: number }, Result];
  review: [{ references: string[] }, { choice: string | null; results: Result[] }];
  report: [None, string];
}

export type Reply = { answer: unknown } | { refusal: Refusal } | { fault: string };
export type Request = { module: WebAssembly.Module } | { question: object; bytes?: Uint8Array };
