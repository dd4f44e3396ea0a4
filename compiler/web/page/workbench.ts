// The current project, and the order in which the page catches up with a change to it.

import type { Text } from "@codemirror/state";
import { Abandoned, Compiler } from "./compiler/compiler";
import type { Build, Excerpt, Marker } from "./compiler/protocol";
import { afterPause, button, type Child, element, fill, part } from "./dom";
import { Editor } from "./editor/editor";
import { fault } from "./panes/pieces";
import { Tabs } from "./tabs";
import { misplacedFile } from "./work/opening";
import { type Content, Project } from "./work/project";
import type { Shelf } from "./work/shelf";

interface Events {
  /** Another project has been opened. */
  switched: [];
  /** The project means something else. Panes drop what they have on request. */
  changed: [];
  /** A file has been added, removed or brought into view. */
  files: [];
  checked: [Map<string, Marker[]>];
  built: [Build];
}

export function announce(...children: Child[]): void {
  const notice = part("notice");
  const dismiss = button("", () => fill(notice), "Dismiss");
  fill(notice, element("div", "", ...children), dismiss);
}

export class Workbench {
  project = new Project({ main: "", sources: [] });
  /** Findings have a worker to themselves, so that no label or list delays them. */
  readonly checker = this.newCompiler();
  readonly evaluator = this.newCompiler();
  readonly views = new Tabs("views");
  readonly panes = new Tabs("panes");
  readonly editor = new Editor(
    {
      project: () => this.project,
      edited: (file, text) => this.edited(file, text),
      turned: () => this.emit("files"),
      attempt: (work) => this.attempt(work),
    },
    this.checker,
  );
  private readonly listeners: { [Name in keyof Events]: ((...data: Events[Name]) => void)[] } = {
    switched: [],
    changed: [],
    files: [],
    checked: [],
    built: [],
  };
  private readonly buildSoon = afterPause(150, () => this.attempt(this.build()));

  constructor(readonly shelf: Shelf) {}

  on<Name extends keyof Events>(name: Name, listener: (...data: Events[Name]) => void): void {
    this.listeners[name].push(listener);
  }

  newCompiler(): Compiler {
    return new Compiler(() => this.project);
  }

  /** Tells the user if `work` fails. */
  attempt(work: Promise<unknown>): void {
    work.catch((cause) => {
      if (!(cause instanceof Abandoned)) announce(fault(cause, this));
    });
  }

  /** Shows `project` with `news` of it, and the way back to what was there. */
  open(project: Project, news?: Child, id?: string): void {
    const previous = this.shelf.switchTo(project, id);
    this.project = project;
    this.editor.reset();
    this.emit("switched");
    this.catchUp();
    const wayBack = previous && [
      "Your earlier text is kept. ",
      button(
        "link",
        () => this.open(new Project(previous.snapshot), undefined, previous.id),
        "Go back to ",
        element("bdi", "", previous.snapshot.main),
      ),
    ];
    if (news || wayBack) announce(news, wayBack && element("p", "", wayBack));
    else if (!this.shelf.hasFailed) fill(part("notice"));
  }

  /** Without `content`, removes the file. */
  setFile(name: string, content?: Content): void {
    const { project, editor } = this;
    if (content) {
      project.files.set(name, content);
    } else {
      project.files.delete(name);
      project.references = project.references.filter((reference) => reference !== name);
    }
    editor.turnTo(project.source(editor.file) ? editor.file : project.main);
    this.changed();
    this.shelf.save();
  }

  /** After any change to the project's files or settings. */
  changed(): void {
    this.project.isEdited = true;
    this.shelf.noteChange();
    this.catchUp();
  }

  /** The source that a message calls `file`, unless it is one that cannot be edited. */
  sourceNamed(file: string): string | undefined {
    let plain = file;
    while (/[^/.][^/]*\/\.\.\//.test(plain)) plain = plain.replace(/[^/.][^/]*\/\.\.\//, "");
    plain = plain.replace(/^\.\//, "");
    return this.project.source(plain) && plain;
  }

  goTo({ file, line }: Pick<Excerpt, "file" | "line">): void {
    const start = { line: line - 1, character: 0 };
    const end = { ...start, character: Number.POSITIVE_INFINITY };
    this.views.select("source");
    this.editor.show({ uri: this.sourceNamed(file) ?? file, range: { start, end } });
  }

  /** For what the user has asked for, which must not be dropped because something changed. */
  async finishedBuild(): Promise<Build> {
    for (;;) {
      const build = await this.build().catch((cause) => {
        if (!(cause instanceof Abandoned)) throw cause;
      });
      if (build) return build;
    }
  }

  tryLabel(label: string): void {
    const box = part("label", HTMLInputElement);
    box.value = label;
    box.dispatchEvent(new Event("input"));
    box.focus();
  }

  private edited(file: string, text: Text): void {
    this.project.files.set(file, text);
    this.changed();
  }

  private catchUp(): void {
    this.project.edition = {};
    this.checker.stopIfSlow();
    this.evaluator.stopIfSlow();
    this.emit("changed");
    this.attempt(this.check());
  }

  private async check(): Promise<void> {
    const markers = new Map(Object.entries(await this.checker.ask("markers", {})));
    this.editor.mark(markers);
    this.emit("checked", markers);
    this.buildSoon();
  }

  /** Gives nothing if it had first to move a file to where a `use` line expects it. */
  private async build(): Promise<Build | undefined> {
    const build = await this.evaluator.ask("build", {});
    const misplaced = misplacedFile(this.project, build.uses);
    if (!misplaced) {
      this.emit("built", build);
      return build;
    }
    const [name, path] = misplaced;
    const content = this.project.files.get(name);
    this.setFile(name);
    this.setFile(path, content);
    return undefined;
  }

  private emit<Name extends keyof Events>(name: Name, ...data: Events[Name]): void {
    for (const listener of this.listeners[name]) listener(...data);
  }
}
