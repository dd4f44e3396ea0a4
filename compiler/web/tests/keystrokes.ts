// The benchmark: how soon a keystroke is drawn, and how soon its findings follow.

import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { CORPUS, chromiumPath, PAGE } from "./programs";

const LINE = "rule spare = start end";
const ROUNDS = 2;
/** A quick typist's pace. */
const BETWEEN_KEYS_MS = 120;

interface Times {
  drawn: number[];
  checked: number[];
}

/** Runs in the page. Each time counts from the key's event, so it includes any wait for the thread. */
const RECORDER = `
  window.times = { drawn: [], checked: [] };
  let pressedAt;
  const afterPaint = (list, since) =>
    requestAnimationFrame(() => setTimeout(() => list.push(performance.now() - since)));
  addEventListener("keydown", ({ timeStamp }) => afterPaint(times.drawn, pressedAt = timeStamp), true);
  const findings = document.getElementById("findings");
  new MutationObserver(() => findings.ariaBusy === "false" && afterPaint(times.checked, pressedAt))
    .observe(findings, { attributeFilter: ["aria-busy"] });`;

function checked(page: Page) {
  return page.locator("#findings[aria-busy=false]").waitFor({ timeout: 120_000 });
}

async function measure(page: Page, script: string): Promise<Times> {
  await page.goto(PAGE);
  await checked(page);
  await page.getByLabel("Open").setInputFiles(join(CORPUS ?? "", `rz-lgr-5/${script}.xml`));
  await page.getByRole("button", { name: `${script}.lgrs` }).click({ timeout: 120_000 });
  await checked(page);
  await page.keyboard.press("ControlOrMeta+End");
  await page.waitForTimeout(3_000);
  await page.evaluate(RECORDER);
  for (let round = 0; round < ROUNDS; round += 1) {
    await page.keyboard.type(`${LINE.replace("spare", `spare${round}`)}\n`, {
      delay: BETWEEN_KEYS_MS,
    });
    await checked(page);
  }
  await page.waitForTimeout(200);
  return page.evaluate<Times>("times");
}

function summary(times: number[]): string {
  const sorted = times.toSorted((left, right) => left - right);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]?.toFixed(0);
  return `median ${at(0.5)} ms, 95% ${at(0.95)} ms, worst ${at(1)} ms, of ${sorted.length}`;
}

if (!CORPUS) throw new Error("set LGRC_SHARED to the folder that holds the corpus");
const browser = await chromium.launch({ executablePath: chromiumPath() });
for (const script of ["latin", "chinese"]) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  const times = await measure(page, script);
  console.log(`${script}: key to screen: ${summary(times.drawn)}`);
  console.log(`${script}: latest key to findings: ${summary(times.checked)}`);
  await page.close();
}
await browser.close();
