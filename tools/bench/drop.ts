/** How soon a page reaches its prompt, and a disk that is dropped on it. Each is timed in a page with an empty cache. */
import type { Page } from "playwright-core";
import { serveFolder } from "../../web/cli/server.ts";
import type { NamedBytes } from "../../web/emulator/desk/types.ts";
import { launchBrowser } from "../setup/browser.ts";
import { ScriptError } from "../setup/shell.ts";

const PATIENCE_MS = 60_000;

/** Notes when the machine is first ready, on the page's own clock, which starts with its request. */
const NOTE_START = `window.started = customElements.whenDefined("windfall-machine").then(async () => {
  while (!document.querySelector("windfall-machine")) await new Promise((resolve) => setTimeout(resolve));
  await document.querySelector("windfall-machine").ready;
  return performance.now();
})`;

/**
 * Drops the file, and waits until the disk is in a drive and the machine asks for a key. Typing no text resolves at
 * that moment, or a second later if the disk never asks, so a wrong guess can only make the figure worse.
 */
const dropAndWait = (name: string, base64: string) => `(async () => {
  const machine = document.querySelector("windfall-machine");
  const name = ${JSON.stringify(name)};
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob("${base64}"), (byte) => byte.charCodeAt(0))], name));
  const known = machine.desk.state.box.length;
  const inserted = new Promise((resolve, reject) => {
    machine.addEventListener("deskchange", () => machine.desk.state.box.length > known && resolve());
    setTimeout(() => reject(new Error("the page did not take it")), ${PATIENCE_MS});
  });
  const start = performance.now();
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  await inserted;
  await machine.type("");
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
})()`;

async function timeDrop(page: Page, { name, bytes }: NamedBytes): Promise<number> {
  return page.evaluate<number>(dropAndWait(name, Buffer.from(bytes).toString("base64"))).catch((error: Error) => {
    throw new ScriptError(`Cannot time ${name}: ${error.message}`);
  });
}

export async function measureDrops(folder: string, disks: NamedBytes[], rounds: number) {
  const browser = await launchBrowser();
  const site = await serveFolder(folder, { port: 0 });
  const starts: number[] = [];
  const drops = new Map<string, number[]>();
  try {
    for (let round = 0; round < rounds; round++) {
      for (const disk of disks) {
        const page = await browser.newPage();
        await page.addInitScript(NOTE_START);
        await page.goto(site.url);
        const start = await page.evaluate<number>("window.started");
        if (disk === disks[0]) starts.push(start);
        drops.set(disk.name, [...(drops.get(disk.name) ?? []), await timeDrop(page, disk)]);
        await page.close();
      }
    }
    return { starts, drops };
  } finally {
    await browser.close();
    await site.close();
  }
}
