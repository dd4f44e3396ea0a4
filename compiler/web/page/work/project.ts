// A ruleset with the files and options that belong to it.

import { Text } from "@codemirror/state";
import type { Settings } from "../compiler/protocol";

/** Shorthand is edited. Anything else, such as published XML, is kept as the bytes that came. */
export type Content = Text | Uint8Array;

/** A project as plain data, for the browser's storage and for a reviewer's copy. */
export interface Snapshot {
  main: string;
  sources: [string, string][];
  attachments: [string, Uint8Array][];
  references: string[];
  settings: Settings;
  label: string;
  words: string;
  /** Whether it holds anything that could not simply be opened again. */
  isEdited: boolean;
}

export const DEFAULT_PROFILE = "rfc8228";

export function toText(text: string): Text {
  return Text.of(text.split(/\r\n?|\n/));
}

export function uniqueId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

export class Project {
  /** The same for as long as this object lives. */
  readonly lineage = uniqueId();
  /** Replaced at each change that could change an answer. */
  edition = {};
  readonly main: string;
  readonly files = new Map<string, Content>();
  references: string[];
  settings: Settings;
  label: string;
  words: string;
  isEdited: boolean;

  constructor(snapshot: Pick<Snapshot, "main" | "sources"> & Partial<Snapshot>) {
    this.main = snapshot.main;
    for (const [name, text] of snapshot.sources) this.files.set(name, toText(text));
    for (const [name, bytes] of snapshot.attachments ?? []) this.files.set(name, bytes);
    this.references = snapshot.references ?? [];
    this.settings = snapshot.settings ?? {
      profile: DEFAULT_PROFILE,
      unicodeVersion: null,
      encoding: null,
      layout: null,
    };
    this.label = snapshot.label ?? "";
    this.words = snapshot.words ?? "";
    this.isEdited = snapshot.isEdited ?? false;
  }

  source(name: string): Text | undefined {
    const content = this.files.get(name);
    return content instanceof Text ? content : undefined;
  }

  /** `greek.xml`, for `greek.lgrs` and `.xml`. */
  nameWith(ending: string): string {
    return withEnding(this.main, ending);
  }

  snapshot(): Snapshot {
    const { main, references, settings, label, words, isEdited } = this;
    const [sources, attachments]: [Snapshot["sources"], Snapshot["attachments"]] = [[], []];
    for (const [name, content] of this.files) {
      if (content instanceof Text) sources.push([name, content.toString()]);
      else attachments.push([name, content]);
    }
    return { main, sources, attachments, references, settings, label, words, isEdited };
  }
}

export function withEnding(name: string, ending: string): string {
  return name.replace(/\.[^./]*$/, "") + ending;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
