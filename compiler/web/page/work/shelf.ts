// Keeps every project in the browser's storage, so that neither a reload nor a new file loses text.

import { afterPause } from "../dom";
import { type Project, type Snapshot, uniqueId } from "./project";

const STORE = "projects";
/** Files that were only looked at are kept for the tabs that may still show them. */
const MOST_UNEDITED = 10;
const UNSAVED = "lgrc unsaved ";
const LAST_WRITER = "lgrc writer";

export interface Entry {
  id: string;
  savedAt: number;
  /** Which load of the page saved it. */
  writer: string;
  snapshot: Snapshot;
}

/** What a closing page could not save. It has no attachments, which are saved as they come. */
interface Note extends Entry {
  /** When the entry that it replaces was saved. */
  seenAt: number;
  place: string;
}

function settled<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Any use of storage may be refused, by a setting or for want of room. */
export function ifAllowed<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export class Shelf {
  private readonly writer = uniqueId();
  private entries = new Map<string, Entry>();
  private database: IDBDatabase | undefined;
  private current: { id: string; project: Project } | undefined;
  private isSaved = true;
  hasFailed = false;
  private saving: Promise<void> = Promise.resolve();
  /** Changes that the database has not yet confirmed. */
  private pending = 0;
  private readonly saveSoon = afterPause(400, () => this.save());

  /** `place` tells apart pages that may follow one another in a tab. */
  constructor(
    private readonly place: string,
    private readonly onFailure: () => void,
  ) {
    addEventListener("pagehide", () => this.leaveNote());
    document.addEventListener("visibilitychange", () => this.save());
    addEventListener("beforeunload", (event) => {
      if (!this.leaveNote() || (this.hasFailed && this.current?.project.isEdited)) {
        event.preventDefault();
      }
    });
  }

  async load(): Promise<void> {
    try {
      const opening = indexedDB.open("lgrc");
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "id" });
      this.database = await settled(opening);
      await this.takeInNotes();
      const all = this.database.transaction(STORE).objectStore(STORE).getAll();
      this.entries = new Map((await settled<Entry[]>(all)).map((entry) => [entry.id, entry]));
      const unedited = this.earlier().filter(({ snapshot }) => !snapshot.isEdited);
      for (const { id } of unedited.slice(MOST_UNEDITED)) this.forget(id);
    } catch {
      this.fail();
    }
  }

  /** What this tab showed before it was reloaded. */
  resumed(): Entry | undefined {
    return this.entries.get(ifAllowed(() => sessionStorage.getItem(this.place)) ?? "");
  }

  /** All but the current one, the latest first. */
  earlier(): Entry[] {
    const others = [...this.entries.values()].filter(({ id }) => id !== this.current?.id);
    return others.sort((left, right) => right.savedAt - left.savedAt);
  }

  /** Puts the current project away. Gives its entry, unless it held nothing worth keeping. */
  switchTo(project: Project, id = uniqueId()): Entry | undefined {
    const previous = this.current;
    if (previous?.project.isEdited) this.save();
    else if (previous) this.forget(previous.id);
    this.current = { id, project };
    this.rememberPlace();
    this.isSaved = this.entries.has(id);
    this.save();
    return previous && this.entries.get(previous.id);
  }

  noteChange(): void {
    this.isSaved = false;
    this.saveSoon();
  }

  forget(id: string): void {
    const seen = this.entries.get(id);
    this.entries.delete(id);
    this.enqueue(async (store) => {
      if (seen && !(await isChangedElsewhere(store, seen, this.writer))) store.delete(id);
    });
  }

  save(): void {
    const { current, writer } = this;
    if (this.isSaved || !current) return;
    this.isSaved = true;
    const entry = {
      id: current.id,
      savedAt: Date.now(),
      writer,
      snapshot: current.project.snapshot(),
    };
    const seen = this.entries.get(entry.id) ?? entry;
    this.entries.set(entry.id, entry);
    this.enqueue(async (store) => {
      // Of two tabs that edit one project, each keeps its text.
      if (await isChangedElsewhere(store, seen, writer)) {
        if (current.id === entry.id) current.id = uniqueId();
        this.entries.delete(entry.id);
        entry.id = current.id;
        this.entries.set(entry.id, entry);
        this.rememberPlace();
      }
      store.put(entry);
    });
  }

  private enqueue(change: (store: IDBObjectStore) => Promise<void>): void {
    this.pending += 1;
    const commit = async () => {
      if (!this.database) return;
      const transaction = this.database.transaction(STORE, "readwrite");
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = reject;
      });
      await Promise.all([change(transaction.objectStore(STORE)), ended]);
    };
    this.saving = this.saving
      .then(commit)
      .catch(() => this.fail())
      .finally(() => {
        this.pending -= 1;
      });
  }

  /** A page that is closing cannot wait for the database, so the last keystrokes go elsewhere. */
  private leaveNote(): boolean {
    const { current, writer, place } = this;
    if (!current || (this.isSaved && !this.pending)) return true;
    const { attachments: _, ...snapshot } = current.project.snapshot();
    const seenAt = this.entries.get(current.id)?.savedAt;
    const note = JSON.stringify({
      id: current.id,
      savedAt: Date.now(),
      writer,
      snapshot,
      seenAt,
      place,
    });
    const isWritten = ifAllowed(() => {
      localStorage.setItem(UNSAVED + writer, note);
      sessionStorage.setItem(LAST_WRITER, writer);
      return true;
    });
    return isWritten ?? !current.project.isEdited;
  }

  private async takeInNotes(): Promise<void> {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(UNSAVED));
    for (const key of keys) {
      const { seenAt, place, ...note }: Note = JSON.parse(localStorage[key]);
      this.enqueue(async (store) => {
        const stored = await settled<Entry | undefined>(store.get(note.id));
        // Its page stayed open after all, and has saved since.
        if (stored?.writer === note.writer && stored.savedAt > note.savedAt) return;
        const isContested = stored && stored.writer !== note.writer && stored.savedAt !== seenAt;
        note.snapshot.attachments = stored?.snapshot.attachments ?? [];
        const id = isContested ? uniqueId() : note.id;
        store.put({ ...note, id });
        if (sessionStorage.getItem(LAST_WRITER) === note.writer) {
          sessionStorage.setItem(place, id);
        }
      });
    }
    await this.saving;
    if (!this.hasFailed) for (const key of keys) localStorage.removeItem(key);
  }

  private rememberPlace(): void {
    ifAllowed(() => sessionStorage.setItem(this.place, this.current?.id ?? ""));
  }

  private fail(): void {
    if (!this.hasFailed) this.onFailure();
    this.hasFailed = true;
  }
}

async function isChangedElsewhere(store: IDBObjectStore, seen: Entry, writer: string) {
  const stored = await settled<Entry | undefined>(store.get(seen.id));
  return stored !== undefined && stored.writer !== writer && stored.savedAt !== seen.savedAt;
}
