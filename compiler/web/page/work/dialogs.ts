// The dialogs "New…" and "Options…".

import { Compiler } from "../compiler/compiler";
import { button, element, fill, part } from "../dom";
import { fault } from "../panes/pieces";
import type { Workbench } from "../workbench";
import { DEFAULT_PROFILE, Project } from "./project";
import { type Entry, ifAllowed } from "./shelf";

/** The name and text of each file of examples/. */
declare const EXAMPLES: [string, string][];

const THEME = "lgrc theme";

function projectOf(main: string, text: string): Project {
  return new Project({ main, sources: [[main, text]] });
}

export function firstExample(): Project {
  return projectOf("german.lgrs", new Map(EXAMPLES).get("german.lgrs") ?? "");
}

export function startDialog(bench: Workbench): void {
  const dialog = part("start-dialog", HTMLDialogElement);
  const open = (project: Project, id?: string) => {
    dialog.close();
    bench.open(project, undefined, id);
  };
  const earlier = ({ id, savedAt, snapshot }: Entry) => {
    const forget = () => {
      if (!confirm(`Delete ${snapshot.main} from this browser?`)) return;
      bench.shelf.forget(id);
      row.remove();
    };
    const row = element(
      "li",
      "",
      button("link", () => open(new Project(snapshot), id), element("bdi", "", snapshot.main)),
      element("span", "hint", ` ${new Date(savedAt).toLocaleString()} `),
      button("link", forget, "Delete"),
    );
    return row;
  };
  const example = ([name, text]: [string, string], title = name.replace(".lgrs", "")) =>
    button("", () => open(projectOf(name, text)), title);
  fill(
    part("examples"),
    EXAMPLES.map((file) => example(file)),
    example(["ruleset.lgrs", ""], "an empty file"),
  );
  part("start").addEventListener("click", () => {
    const rows = bench.shelf
      .earlier()
      .filter(({ snapshot }) => snapshot.isEdited)
      .map(earlier);
    fill(part("earlier"), rows.length ? rows : element("li", "hint", "There is none yet."));
    fill(part("language-fault"));
    dialog.showModal();
  });
  part("language-form").addEventListener("submit", async (event) => {
    event.preventDefault();
    const language = part("language", HTMLInputElement).value.trim();
    try {
      open(projectOf(`${language}.lgrs`, await bench.checker.ask("starter", { language })));
    } catch (cause) {
      fill(part("language-fault"), fault(cause, bench));
    }
  });
}

/** Options outlast the file that they were chosen for, and change what is found in the next. */
function showOverrides({ settings }: Project): void {
  const overrides = [
    settings.profile !== DEFAULT_PROFILE && `profile ${settings.profile}`,
    settings.unicodeVersion && `Unicode ${settings.unicodeVersion}`,
    settings.encoding && `encoding ${settings.encoding}`,
    settings.layout && `layout ${settings.layout}`,
  ].filter(Boolean);
  const change = button("link", () => part("show-options").click(), "Change");
  fill(part("overrides"), `Options in force: ${overrides.join(", ")}. `, change);
  part("overrides").hidden = overrides.length === 0;
}

export function optionsDialog(bench: Workbench): void {
  bench.on("changed", () => showOverrides(bench.project));
  const profile = part("profile", HTMLSelectElement);
  const version = part("unicode-version", HTMLInputElement);
  const encoding = part("encoding", HTMLInputElement);
  const layout = part("layout", HTMLSelectElement);
  part("show-options").addEventListener("click", () => {
    const { settings } = bench.project;
    profile.value = settings.profile;
    version.value = settings.unicodeVersion ?? "";
    encoding.value = settings.encoding ?? "";
    layout.value = settings.layout ?? "";
    fill(part("options-fault"));
    part("options-dialog", HTMLDialogElement).showModal();
  });

  // Tried on an empty project first, since no question could be answered under a faulty setting.
  const trial = projectOf("", "");
  const compiler = new Compiler(() => trial);
  const apply = async () => {
    const settings = {
      profile: profile.value,
      unicodeVersion: version.value.trim() || null,
      encoding: encoding.value.trim() || null,
      layout: layout.value || null,
    };
    try {
      await compiler.ask("begin", { main: "", ...settings });
      fill(part("options-fault"));
      bench.project.settings = settings;
      bench.changed();
    } catch (cause) {
      fill(part("options-fault"), fault(cause, bench));
      part("options-dialog", HTMLDialogElement).showModal();
    }
  };
  for (const field of [profile, version, encoding, layout]) field.addEventListener("change", apply);

  const theme = part("theme", HTMLSelectElement);
  const paint = () => {
    document.documentElement.style.colorScheme = theme.value;
  };
  theme.value = ifAllowed(() => localStorage.getItem(THEME)) ?? theme.value;
  paint();
  theme.addEventListener("change", () => {
    paint();
    ifAllowed(() => localStorage.setItem(THEME, theme.value));
  });
}
