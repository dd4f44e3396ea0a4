// A row of tabs, worked by mouse or by the arrow keys.

import { part } from "./dom";

export class Tabs extends EventTarget {
  selected = "";
  private readonly tabs: HTMLElement[];

  constructor(id: string) {
    super();
    this.tabs = [...part(id).querySelectorAll<HTMLElement>("[role=tab]")];
    for (const [index, tab] of this.tabs.entries()) {
      // One that scrolls must be within the keyboard's reach, even with no control in it.
      if (part(panelOf(tab)).matches(".pane")) part(panelOf(tab)).tabIndex = 0;
      tab.addEventListener("click", () => this.select(panelOf(tab)));
      tab.addEventListener("keydown", (event) => {
        const places = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
        const place = (places as Record<string, number>)[event.key];
        if (place === undefined) return;
        event.preventDefault();
        const next = this.tabs.at(place % this.tabs.length);
        next?.focus();
        next?.click();
      });
    }
    this.tabs[0]?.click();
  }

  select(panel: string): void {
    if (panel === this.selected) return;
    this.selected = panel;
    for (const tab of this.tabs) {
      const isSelected = panelOf(tab) === panel;
      tab.ariaSelected = String(isSelected);
      tab.tabIndex = isSelected ? 0 : -1;
      part(panelOf(tab)).hidden = !isSelected;
    }
    this.dispatchEvent(new Event(panel));
  }
}

function panelOf(tab: HTMLElement): string {
  return tab.getAttribute("aria-controls") ?? "";
}
