// A label drawn letter by letter, in the members that the longest match took.

import type { Character, Context, LabelTrace, Mapping, Segment } from "../compiler/protocol";
import { type Child, element } from "../dom";
import { isRightToLeft, line, message } from "../text";
import type { Workbench } from "../workbench";
import { hint, leadingTo, placeName } from "./pieces";

export function segmentation(trace: LabelTrace, letters: Character[], bench: Workbench): Child {
  const taken = trace.segments.filter((segment) => segment.is_taken);
  const end = trace.stuck_at?.[0] ?? letters.length + 1;
  const members = taken.map((segment, index) => {
    const next = taken[index + 1]?.position ?? end;
    return member(segment, letters.slice(segment.position - 1, next - 1), bench);
  });
  const unmatched = letters
    .slice(end - 1)
    .map((character, index) =>
      box(index ? "unreached" : "failing", [character], index ? "not reached" : "no member fits"),
    );
  const list = element("ol", "segments", members, unmatched);
  list.dir = isRightToLeft(trace.label) ? "rtl" : "ltr";
  const passedOver = (segment: Segment) =>
    hint(`At ${segment.position}, `, message(segment.member), " is passed over: ", [
      segment.contexts.map((found) => [context(found, bench), " "]),
    ]);
  return [list, trace.segments.filter((segment) => !segment.is_taken).map(passedOver)];
}

function member(segment: Segment, letters: Character[], bench: Workbench): HTMLElement {
  const reflexives = segment.mappings.filter(
    (mapping) => mapping.from === mapping.to && mapping.context?.holds !== false,
  );
  const reflexive = ({ source, kind }: Mapping) =>
    leadingTo(source, bench, "↺ ", line(kind ?? "untyped"));
  return box(
    segment.contexts.every(({ holds }) => holds) ? "" : "failing",
    letters,
    leadingTo(segment.source, bench, placeName(segment.source, bench)),
    segment.contexts.map((found) => context(found, bench)),
    reflexives.map(reflexive),
  );
}

function box(className: string, letters: Character[], ...notes: Child[]): HTMLElement {
  const below = element("div", "notes", notes);
  below.dir = "ltr";
  return element("li", className, element("div", "letters", letters.map(letter)), below);
}

export function letter({ glyph, number, name }: Character): HTMLElement {
  return element(
    "span",
    "letter",
    element("bdi", "glyph", glyph ?? "⬚"),
    element("span", "number", number),
    // The name of an ideograph is only its number again.
    !name?.endsWith(number.replace("U+", "-")) && element("span", "name", name?.toLowerCase()),
  );
}

export function context({ rule, is_negated, holds, source }: Context, bench: Workbench): Child {
  const text = [holds ? "✓ " : "✗ ", is_negated ? "not when " : "when ", line(rule)];
  return leadingTo(source, bench, element("span", holds ? "" : "bad", text));
}
