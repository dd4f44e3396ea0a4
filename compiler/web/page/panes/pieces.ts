// What several panes draw alike.

import { Refused } from "../compiler/compiler";
import type { Excerpt, Finding, Result } from "../compiler/protocol";
import { button, type Child, element } from "../dom";
import { line, message, word } from "../text";
import type { Workbench } from "../workbench";

const TONES = new Map([
  ...["valid", "allocatable", "activated", "proved", "pass", "passed"].map(toned("good")),
  ...["invalid", "refuted", "fail", "failed", "error"].map(toned("bad")),
  ...["blocked", "unknown", "warning"].map(toned("doubtful")),
]);

function toned(tone: string) {
  return (name: string) => [name, tone] as const;
}

export function badge(name: string): HTMLElement {
  return element("span", `badge ${TONES.get(name) ?? ""}`, line(name));
}

export function hint(...children: Child[]): HTMLElement {
  return element("p", "hint", ...children);
}

/** `children`, leading to a line of the source if that is one that can be shown. */
export function leadingTo(
  place: Excerpt | null | undefined,
  bench: Workbench,
  ...children: Child[]
) {
  if (!place || !bench.sourceNamed(place.file)) return element("span", "", ...children);
  const link = button("link", () => bench.goTo(place), ...children);
  link.title = `Go to line ${place.line} of ${place.file}`;
  return link;
}

export function placeName({ file, line }: Pick<Excerpt, "file" | "line">, bench: Workbench): Child {
  return file === bench.project.main
    ? `line ${line}`
    : [element("bdi", "", bench.sourceNamed(file) ?? file), `, line ${line}`];
}

export function sourceLine(place: Excerpt, bench: Workbench): HTMLElement {
  const link = leadingTo(place, bench, placeName(place, bench));
  return element("p", "excerpt", link, " ", element("code", "", line(place.text)));
}

export function labelButton(label: string, act: () => void, caption?: string): HTMLElement {
  return button("chip", act, word(label), caption && element("span", "number", caption));
}

function evidence({ places, help }: Finding | Result, bench: Workbench): Child {
  const place = (at: Excerpt) =>
    element("p", "", leadingTo(at, bench, placeName(at, bench)), " ", message(at.text));
  return [places?.map(place), help && element("p", "hint lines", message(help))];
}

export function findingList(findings: Finding[], bench: Workbench): Child {
  const item = (finding: Finding) =>
    element(
      "li",
      "",
      [badge(finding.isError ? "error" : "warning"), " ", message(finding.message)],
      evidence(finding, bench),
    );
  return findings.length > 0 && element("ul", "rows", findings.map(item));
}

export function fault(cause: unknown, bench: Workbench): Child {
  const refusal = cause instanceof Refused ? cause.refusal : undefined;
  if (refusal?.findings.length) return findingList(refusal.findings, bench);
  const text = cause instanceof Error ? cause.message : String(cause);
  const help = refusal?.help && hint(message(refusal.help));
  return [element("p", "", badge("error"), " ", message(text)), help];
}

export function resultRow(result: Result, bench: Workbench): HTMLElement {
  const labels = [result.witness?.label, result.witness?.variant].filter((label) => label != null);
  return element(
    "li",
    "",
    element("p", "", badge(result.verdict), " ", element("b", "", result.name)),
    element("p", "lines", message(result.message)),
    labels.map((label) => labelButton(label, () => bench.tryLabel(label))),
    evidence(result, bench),
  );
}
