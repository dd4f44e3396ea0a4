// The label box, and what becomes of its label.

import { Abandoned, Refused } from "../compiler/compiler";
import type { LabelTrace, Outcome, VariantTrace, Verdict } from "../compiler/protocol";
import { button, type Child, element, fill, part } from "../dom";
import { count, hexadecimal, line, message, word } from "../text";
import type { Workbench } from "../workbench";
import { badge, fault, hint, labelButton, leadingTo, sourceLine } from "./pieces";
import { context, segmentation } from "./segmentation";

export function verdictPane(bench: Workbench): void {
  const [box, pane] = [part("label", HTMLInputElement), part("verdict")];
  let [isAsking, isWanted] = [false, false];
  let hasErrors = false;

  const show = (headline: Child, trace?: Child, glance?: Child) => {
    fill(part("glance"), glance);
    fill(part("headline"), headline);
    fill(part("trace"), trace);
  };
  const showVerdict = (label: string, verdict: Verdict) => {
    const doubt = (text: string) => hasErrors && element("p", "doubtful", text);
    const caveat = doubt("The ruleset has errors. This verdict may change when they are mended.");
    const glance = [badge(verdict.trace.label.disposition), doubt("ruleset has errors")];
    show([caveat, headline(verdict.trace.label, bench)], details(label, verdict, bench), glance);
  };
  const evaluate = async (label: string) => {
    if (!label) return show(hint("Type a label above to see its verdict and its variants."));
    try {
      const verdict = await bench.evaluator.ask("label", { label, variant: null });
      if (!isWanted) showVerdict(label, verdict);
    } catch (cause) {
      if (cause instanceof Abandoned) return;
      const isOfRuleset = cause instanceof Refused && cause.refusal.findings.length > 0;
      const lead = isOfRuleset && hint("No label can be tried until this is mended:");
      show(lead, fault(cause, bench), badge("error"));
    }
    pane.ariaBusy = String(isWanted);
  };
  // Letters typed during one evaluation are taken together in the next.
  const update = async () => {
    isWanted = true;
    pane.ariaBusy = String(box.value.trim() !== "");
    if (isAsking) return bench.evaluator.stopIfSlow();
    isAsking = true;
    while (isWanted) {
      isWanted = false;
      await evaluate(box.value.trim());
    }
    isAsking = false;
  };

  box.addEventListener("input", () => {
    bench.project.label = box.value;
    bench.shelf.noteChange();
    bench.panes.select("verdict");
    update();
  });
  bench.on("switched", () => {
    // What was typed while the page was starting stays, and so does a label for the next file.
    bench.project.label ||= box.value;
    box.value = bench.project.label;
    hasErrors = false;
    show(undefined);
    update();
  });
  bench.on("changed", () => {
    pane.ariaBusy = String(box.value.trim() !== "");
  });
  bench.on("built", ({ xml }) => {
    hasErrors = xml === null;
    update();
  });
}

function headline(trace: LabelTrace, bench: Workbench): Child {
  const failing = trace.segments
    .flatMap((segment) => segment.contexts)
    .filter(({ holds }) => !holds);
  const isDecidedByAction = trace.outcome !== null;
  const cause = isDecidedByAction ? trace.outcome?.sources[0] : failing.at(-1)?.source;
  return [
    element("p", "verdict", word(trace.label), " ", badge(trace.disposition)),
    element("p", "reason", leadingTo(cause, bench, message(trace.reason))),
  ];
}

function details(typed: string, verdict: Verdict, bench: Workbench): Child {
  const { trace, letters, normalized, idnaFault } = verdict;
  const { label } = trace;
  const facts: [string, Child][] = [
    ["A-label", !idnaFault && label.spellings?.a_label],
    ["Index label", label.index && word(label.index)],
    ["Types", label.outcome?.type_list.some((type) => type !== "-") && typeList(label.outcome)],
    ["IDNA2008", label.disposition !== "invalid" && idnaFault && message(idnaFault)],
  ];
  const known = facts.filter(([, value]) => value);
  const fact = ([name, value]: [string, Child]) => [
    element("dt", "", name),
    element("dd", "", value),
  ];
  return [
    label.outcome?.sources.map((source) => sourceLine(source, bench)),
    normalized &&
      button("", () => bench.tryLabel(normalized), "Try in lower case and NFC: ", word(normalized)),
    letters.length > 0 && [element("h2", "", "Segmentation"), segmentation(label, letters, bench)],
    known.length > 0 && element("dl", "facts", known.map(fact)),
    label.disposition !== "invalid" && variants(typed, verdict, bench),
  ];
}

function typeList({ type_list }: Outcome): Child {
  return element("code", "", line(type_list.join(" ")));
}

function variants(
  label: string,
  { trace, variants, variantsFault }: Verdict,
  bench: Workbench,
): Child {
  if (variantsFault) return [element("h2", "", "Variants"), hint(message(variantsFault))];
  const total = variants.reduce((sum, group) => sum + BigInt(group.count), 0n);
  const group = ({ disposition, count: all, listed }: Verdict["variants"][number]) => {
    const explanation = element("div", "explanation");
    explanation.ariaLive = "polite";
    const explain = async (variant: string) => {
      const found = (await bench.evaluator.ask("label", { label, variant })).trace.variant;
      fill(explanation, found && derivations(found, bench));
      explanation.scrollIntoView({ block: "nearest" });
    };
    const chips = listed.map((variant) =>
      labelButton(
        variant,
        () => bench.attempt(explain(variant)),
        newNumbers(variant, trace.label.label),
      ),
    );
    return [
      element("h3", "", `${BigInt(all).toLocaleString("en")} `, badge(disposition)),
      element("div", "chips", chips),
      BigInt(all) > listed.length && hint(`The first ${listed.length} are listed.`),
      explanation,
    ];
  };
  return [element("h2", "", total ? count(total, "variant") : "No variants"), variants.map(group)];
}

/** Variants tend to look alike, so each is captioned with the code points that the label lacks. */
function newNumbers(variant: string, label: string): string {
  const added = [...new Set(variant)].filter((character) => !label.includes(character));
  return added.map((character) => hexadecimal(character.codePointAt(0) ?? 0)).join(" ");
}

function derivations(trace: VariantTrace, bench: Workbench): Child {
  const derivation = ({ steps, outcome }: VariantTrace["derivations"][number]) =>
    element(
      "li",
      "",
      steps.map(
        ([position, , mapping]) =>
          mapping &&
          element(
            "p",
            "",
            `At ${position}: `,
            leadingTo(mapping.source, bench, line(`${mapping.from} → ${mapping.to}`)),
            [" ", line(mapping.kind ?? "untyped"), " "],
            mapping.context && context(mapping.context, bench),
          ),
      ),
      element(
        "p",
        "",
        [typeList(outcome), " ", badge(outcome.disposition), " "],
        leadingTo(outcome.sources[0], bench, message(outcome.reason)),
      ),
    );
  return [
    element(
      "p",
      "",
      word(trace.variant),
      " ",
      element("span", "number", trace.spellings?.code_points),
    ),
    element("ul", "rows", trace.derivations.map(derivation)),
    trace.is_cut_short && hint("There are more derivations than these."),
  ];
}
