// Runs lgrc away from the page's thread. The first message brings the compiled module.

import initialize, { ask } from "../../generated/core.js";
import type { Reply, Request } from "./protocol";

let started: Promise<unknown> | undefined;

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if ("module" in data) {
    started = initialize({ module_or_path: data.module });
    return;
  }
  let reply: Reply;
  try {
    await started;
    reply = JSON.parse(ask(JSON.stringify(data.question), data.bytes ?? new Uint8Array()));
  } catch (fault) {
    reply = { fault: String(fault) };
  }
  postMessage(reply);
});
