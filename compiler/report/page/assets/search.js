// Filters the repertoire and the variant sets. Without it the page is whole, but has no search.

/** Blocks are opened until this many matches are in view. The others open on a click. */
const MATCHES_IN_VIEW = 100;
const NOTE_LINK = "a[href^='#n'], a[href^='#m']";

/**
 * A row of the repertoire, or a variant set.
 * @typedef {object} Item
 * @property {HTMLElement} element
 * @property {string[]} members The code points and sequences that it shows.
 * @property {string} words All of its text, in lower case, with a space around each word.
 */

/** @typedef {{element: HTMLDetailsElement, items: Item[]}} Block */

/**
 * @param {Element} element
 * @returns {Item}
 */
function readItem(element) {
  const numbers = [
    ...element.querySelectorAll(".number"),
    // In a long list, the number is the text after a glyph.
    ...Array.from(element.querySelectorAll("b"), (glyph) => glyph.nextSibling),
  ];
  const members = numbers.map((number) =>
    String.fromCodePoint(
      ...(number?.textContent?.match(/[0-9A-F]{4,}/g) ?? []).map((hex) => Number.parseInt(hex, 16)),
    ),
  );
  const notes = Array.from(element.querySelectorAll(NOTE_LINK), noteOf);
  return {
    element: /** @type {HTMLElement} */ (element),
    members: members.filter(Boolean),
    words: ` ${[element.textContent, ...notes].join(" ").toLowerCase().replace(/\s+/g, " ")} `,
  };
}

/** @param {Element} link */
function targetOf(link) {
  return document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
}

/** @param {Element} link */
function noteOf(link) {
  return targetOf(link)?.textContent.trim() ?? "";
}

/**
 * What an item's words must hold. A number or a lone letter must be a whole word.
 * @param {string} term In lower case.
 * @returns {string}
 */
function needle(term) {
  const hex = /^u\+0*([0-9a-f]+)$/.exec(term)?.[1];
  if (hex) return ` u+${hex.padStart(4, "0")} `;
  return term.length === 1 ? ` ${term} ` : term;
}

/**
 * One character finds the members that hold it, and a label those that it is made of.
 * @param {string} query
 * @returns {(item: Item) => boolean}
 */
function matcher(query) {
  if ([...query].length === 1) {
    return (item) => item.members.some((member) => member.includes(query));
  }
  const needles = query.toLowerCase().split(/\s+/).map(needle);
  const isLabel = needles.length === 1 && /\P{ASCII}/u.test(query);
  return (item) =>
    needles.every((wanted) => item.words.includes(wanted)) ||
    (isLabel && item.members.some((member) => query.includes(member)));
}

/**
 * @param {Block[]} blocks
 * @param {string} query
 * @returns {string} What to tell the reader.
 */
function filter(blocks, query) {
  const matches = query ? matcher(query) : () => true;
  let [found, total] = [0, 0];
  for (const { element, items } of blocks) {
    const before = found;
    for (const item of items) {
      const isMatch = matches(item);
      item.element.toggleAttribute("hidden", !isMatch);
      if (isMatch) found += 1;
    }
    total += items.length;
    element.hidden = found === before;
    element.open = found > before && before < MATCHES_IN_VIEW;
  }
  return query ? `${found.toLocaleString("en")} of ${total.toLocaleString("en")}` : "";
}

/** @param {Element} section */
function enableSearch(section) {
  const [input, output] = [section.querySelector("input"), section.querySelector("output")];
  if (!input || !output) return;
  /** @type {Block[] | undefined} */
  let blocks;
  // Read on first use, so that a long page opens without waiting for it.
  const read = () => {
    blocks ??= Array.from(section.querySelectorAll(".block"), (element) => ({
      element: /** @type {HTMLDetailsElement} */ (element),
      items: Array.from(element.querySelectorAll(".item"), readItem),
    }));
    return blocks;
  };
  input.addEventListener("input", () => {
    output.value = filter(read(), input.value.trim());
  });
  section.querySelector(".search")?.removeAttribute("hidden");
}

/**
 * Brings out the set or note that a link leads to, which a search or a closed block may hide.
 * @param {MouseEvent} event
 */
function revealTarget(event) {
  const link = event.target instanceof Element ? event.target.closest("a[href^='#']") : null;
  const target = link && targetOf(link);
  if (!target) return;
  const input = target.closest("section")?.querySelector("input");
  if (input && target.hidden) {
    input.value = "";
    input.dispatchEvent(new Event("input"));
  }
  target.closest("details")?.setAttribute("open", "");
  // In the workbench's frame the page has no address to which a link could lead.
  if (parent === window) return;
  event.preventDefault();
  target.tabIndex = -1;
  target.focus();
  target.scrollIntoView();
}

/** @param {MouseEvent} event */
function previewNote({ target }) {
  if (target instanceof HTMLElement && target.matches(NOTE_LINK)) target.title = noteOf(target);
}

/** Paper cannot be clicked, so it gets the details of every finding and witness. */
function unfoldForPrint() {
  const folded = document.querySelectorAll(":is(.finding, .witness, .notes, .holds):not([open])");
  const toggle = () => {
    for (const details of folded) details.toggleAttribute("open");
  };
  toggle();
  addEventListener("afterprint", toggle, { once: true });
}

addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".searchable").forEach(enableSearch);
});
addEventListener("click", revealTarget);
addEventListener("mouseover", previewNote);
addEventListener("beforeprint", unfoldForPrint);
