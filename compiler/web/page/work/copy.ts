// "Save for a reviewer": this page again, with a ruleset inside.

import { fromBase64, toBase64 } from "../base64";
import { part } from "../dom";
import { type Project, type Snapshot, uniqueId } from "./project";

interface Enclosure extends Omit<Snapshot, "attachments"> {
  id: string;
  attachments: [string, string][];
}

/** Taken before anything is drawn, so that a copy holds nothing of the work but its enclosure. */
const BLANK_PAGE = document.documentElement.cloneNode(true) as HTMLElement;

/** The word list stays behind, since it may be of a registry's customers. */
export function copyFor(project: Project): string {
  const snapshot = project.snapshot();
  const enclosure: Enclosure = {
    ...snapshot,
    id: uniqueId(),
    attachments: snapshot.attachments.map(([name, bytes]) => [name, toBase64(bytes)]),
    words: "",
    isEdited: false,
  };
  const page = BLANK_PAGE.cloneNode(true) as HTMLElement;
  // Without `<`, no text can end the script element that holds it.
  const json = JSON.stringify(enclosure).replaceAll("<", "\\u003C");
  page.querySelector("#enclosed")?.replaceChildren(json);
  return `<!DOCTYPE html>\n${page.outerHTML}`;
}

export function enclosed(): (Snapshot & { id: string }) | undefined {
  const enclosure: Enclosure | null = JSON.parse(part("enclosed").textContent);
  if (!enclosure) return undefined;
  const attachments: Snapshot["attachments"] = enclosure.attachments.map(([name, text]) => [
    name,
    fromBase64(text),
  ]);
  return { ...enclosure, attachments };
}
