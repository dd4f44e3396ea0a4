// Shows a ruleset's text in the order that it means, with nothing in it unseen.

import { type Child, element } from "./dom";

/** The blocks that Unicode reserves for right-to-left scripts. */
const RIGHT_TO_LEFT =
  "\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC\\u{10800}-\\u{10FFF}\\u{1E800}-\\u{1EFFF}";
const WORD = `[${RIGHT_TO_LEFT}][${RIGHT_TO_LEFT}\\p{M}\\u200C\\u200D]*`;

export const RIGHT_TO_LEFT_WORD = new RegExp(WORD, "gu");
/** Prose reads from the right across its spaces and stops, where a list of letters must not. */
export const RIGHT_TO_LEFT_PHRASE = new RegExp(`${WORD}(?:[ .!:\\d]+${WORD})*`, "gu");
export const INVISIBLE = /(?![ \t\n])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
/** It would otherwise be drawn on a quote, a comma or nothing. */
export const LONE_MARK = /(?<![\p{L}\p{M}◌]|\u200C|\u200D)\p{M}/gu;

const NEEDS_CARE = new RegExp(
  `(${INVISIBLE.source})|(${LONE_MARK.source}|◌\\p{M}+)|([${RIGHT_TO_LEFT}][${RIGHT_TO_LEFT}\\p{M}]*)`,
  "gu",
);

export function isRightToLeft(text: string): boolean {
  return text.search(RIGHT_TO_LEFT_WORD) >= 0;
}

/**
 * Whether a comment is right-to-left prose, perhaps with foreign words in it. English about
 * right-to-left letters is not, nor is a line of shorthand that has been commented out.
 */
export function isRightToLeftProse(text: string): boolean {
  const words = text.match(/\p{L}[\p{L}\p{M}\u200C\u200D]*/gu) ?? [];
  const native = words.filter((word) => isRightToLeft(word) && [...word].length > 1);
  const isCode = /->|[~=_]|(?<!\.)\.\.(?!\.)/.test(text);
  return !isCode && isRightToLeft(words[0] ?? "") && 2 * native.length >= words.length;
}

export function hexadecimal(codePoint: number): string {
  return codePoint.toString(16).toUpperCase().padStart(4, "0");
}

export function invisibleSign(codePoint: number): HTMLElement {
  return element("span", "invisible", `U+${hexadecimal(codePoint)}`);
}

/** A line that reads from left to right, whatever it quotes. */
export function line(text: string): Child {
  const pieces: Child[] = [];
  let done = 0;
  for (const { 0: found, 1: invisible, 2: mark, index } of text.matchAll(NEEDS_CARE)) {
    pieces.push(text.slice(done, index));
    if (invisible) pieces.push(invisibleSign(found.codePointAt(0) ?? 0));
    else pieces.push(element("bdi", "run", mark && !mark.startsWith("◌") && "◌", found));
    done = index + found.length;
  }
  return [pieces, text.slice(done)];
}

/** One of lgrc's messages, which sets names and labels between backquotes. */
export function message(text: string): Child {
  const parts = text.split("`");
  if (parts.length % 2 === 0) return line(text);
  return parts.map((piece, index) =>
    index % 2 ? element("span", "term", line(piece)) : line(piece),
  );
}

/** A label as its readers would see it, with its joiners at work. */
export function word(text: string): HTMLElement {
  const isPlain = !INVISIBLE.test(text.replace(/(?<=\S)(?:\u200C|\u200D)/g, ""));
  return element("bdi", "word", isPlain ? text.replace(LONE_MARK, "◌$&") : line(text));
}

export function count(number: number | bigint, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${Number(number) === 1 ? "" : "s"}`;
}
