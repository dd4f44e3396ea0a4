// Makes a project of the files that were opened or dropped together.

import { type Compiler, Refused } from "../compiler/compiler";
import type { Imported, Questions } from "../compiler/protocol";
import { baseName, type Content, Project, toText, withEnding } from "./project";

/** Well past lgrc's limit on a file, which gives the message for anything less. */
const MOST_BYTES = 256 << 20;

export interface Arrival {
  name: string;
  bytes: Uint8Array;
  shorthand: Questions["inspect"][1];
}

export interface Opened {
  project: Project;
  /** Where the ruleset was converted to shorthand. */
  conversion?: Imported & { from: string };
}

export async function inspect(compiler: Compiler, files: File[]): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const file of files) {
    const { name } = file;
    if (file.size > MOST_BYTES) throw new Error(`${name} is too large to be a ruleset`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const isNamedShorthand = name.toLowerCase().endsWith(".lgrs");
    const found = await compiler.ask("inspect", { file: name }, bytes).catch((fault) => {
      // A spreadsheet is no text, and can be imported all the same.
      if (isNamedShorthand || !(fault instanceof Refused)) throw fault;
      return null;
    });
    const isShorthand = isNamedShorthand || found?.isRuleset || found?.uses.length;
    arrivals.push({ name, bytes, shorthand: isShorthand ? found : null });
  }
  return arrivals;
}

export function contentOf({ shorthand, bytes }: Arrival): Content {
  return shorthand ? toText(shorthand.text) : bytes;
}

/** The ruleset is the file that no other uses. Any that nothing uses are taken for references. */
export async function openTogether(
  compiler: Compiler,
  arrivals: Arrival[],
  settings: Project["settings"],
): Promise<Opened> {
  const used = new Set(arrivals.flatMap(({ shorthand }) => shorthand?.uses.map(baseName) ?? []));
  // Of several: shorthand that uses others, then shorthand, then a table, since references are XML.
  const rank = ({ name, shorthand }: Arrival) =>
    [!used.has(name), shorthand, shorthand?.uses.length, !/\.xml$/i.test(name)].reduce<number>(
      (sum, holds) => 2 * sum + (holds ? 1 : 0),
      0,
    );
  const [first, ...others] = arrivals.toSorted((left, right) => rank(right) - rank(left));
  if (!first) throw new Error("no file was chosen");

  const imported = first.shorthand
    ? undefined
    : await compiler.ask("import", { file: first.name }, first.bytes);
  let main = imported ? withEnding(first.name, ".lgrs") : first.name;
  while (others.some(({ name }) => name === main)) main = withEnding(main, "-imported.lgrs");
  const text = (first.shorthand ?? imported)?.text ?? "";
  const project = new Project({ main, sources: [[main, text]], settings });
  for (const other of others) {
    project.files.set(other.name, contentOf(other));
    if (!used.has(other.name)) project.references.push(other.name);
  }
  return { project, conversion: imported && { ...imported, from: first.name } };
}

/**
 * A browser gives files without their folders. So where a `use` line names `parts/a.lgrs`, and there
 * is an `a.lgrs` that nothing uses, it is that file. Gives the first such pair of names.
 */
export function misplacedFile(project: Project, uses: string[]): [string, string] | undefined {
  for (const path of uses) {
    const name = baseName(path);
    const isSpare = project.files.has(name) && name !== project.main && !uses.includes(name);
    if (isSpare && !project.files.has(path)) return [name, path];
  }
  return undefined;
}
