// A worker that runs lgrc on the current project. It starts when asked, and can be stopped at any time.

import { fromBase64 } from "../base64";
import { part } from "../dom";
import type { Content, Project } from "../work/project";
import type { Questions, Refusal, Reply, Request } from "./protocol";

/** The bundle of worker.ts. */
declare const WORKER: string;

/** Their answers are of use even if the project has changed since they were asked. */
const LASTING = new Set<keyof Questions>([
  "inspect",
  "import",
  "starter",
  "explain",
  "scripts",
  "characters",
  "properties",
  "words",
]);
/** Longer than any published ruleset takes, so that restarting never costs more than waiting. */
const PATIENCE_MS = 5_000;

/** The question was stopped, or is about text that has changed. Nobody needs to be told. */
export class Abandoned extends Error {}

export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

let compiled: Promise<{ module: WebAssembly.Module; script: string }> | undefined;

async function compile() {
  const packed = new Blob([fromBase64(part("core").textContent)]).stream();
  const bytes = new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  return { module: await WebAssembly.compile(await bytes), script };
}

export class Compiler {
  private worker: Worker | undefined;
  private running: { since: number; abandon: () => void } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private stops = 0;
  /** What the worker has been told. */
  private beginning = "";
  private files = new Map<string, Content>();

  constructor(private readonly project: () => Project) {}

  ask<Kind extends keyof Questions>(
    ask: Kind,
    parameters: Questions[Kind][0],
    bytes?: Uint8Array,
  ): Promise<Questions[Kind][1]> {
    const [{ edition }, stops] = [this.project(), this.stops];
    const ensureWanted = () => {
      const isCurrent = LASTING.has(ask) || edition === this.project().edition;
      if (stops !== this.stops || !isCurrent) throw new Abandoned();
    };
    // One at a time, so that keystrokes which come during a check are taken together.
    const answer = this.queue.then(async () => {
      compiled ??= compile();
      const { module, script } = await compiled;
      ensureWanted();
      if (!this.worker) {
        this.worker = new Worker(script);
        this.worker.postMessage({ module } satisfies Request);
      }
      await this.sendProject();
      ensureWanted();
      const answered = await this.send({ ask, ...parameters }, bytes);
      ensureWanted();
      return answered as Questions[Kind][1];
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Abandons every question so far, and frees the worker's memory. */
  stop(): void {
    this.stops += 1;
    this.worker?.terminate();
    this.worker = undefined;
    this.beginning = "";
    this.running?.abandon();
  }

  stopIfSlow(): void {
    if (this.running && performance.now() - this.running.since > PATIENCE_MS) this.stop();
  }

  private async sendProject(): Promise<void> {
    const { main, settings, files, lineage } = this.project();
    const beginning = JSON.stringify([lineage, main, settings, [...files.keys()]]);
    if (beginning !== this.beginning) {
      await this.send({ ask: "begin", main, ...settings });
      this.beginning = beginning;
      this.files.clear();
    }
    for (const [file, content] of [...files]) {
      if (this.files.get(file) === content) continue;
      if (content instanceof Uint8Array) await this.send({ ask: "put", file }, content);
      else await this.send({ ask: "put", file, text: content.toString().toWellFormed() });
      this.files.set(file, content);
    }
  }

  private send(question: object, bytes?: Uint8Array): Promise<unknown> {
    const { worker } = this;
    const answer = new Promise((resolve, reject) => {
      if (!worker) return reject(new Abandoned());
      this.running = { since: performance.now(), abandon: () => reject(new Abandoned()) };
      const breakDown = (cause: string) => {
        reject(new Error(`lgrc broke down (${cause}): please report it, with the ruleset`));
        this.stop();
      };
      worker.onerror = (event) => breakDown(event.message ?? "its worker did not start");
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("fault" in data) breakDown(data.fault);
        else if ("refusal" in data) reject(new Refused(data.refusal));
        else resolve(data.answer);
      };
      worker.postMessage({ question, bytes } satisfies Request);
    });
    return answer.finally(() => {
      this.running = undefined;
    });
  }
}
