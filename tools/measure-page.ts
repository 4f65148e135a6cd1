/** Measures the built page in Chromium: how late and how steady its sound is, and how long a paste takes. */
import type { Page } from "playwright-core";
import { serveFolder } from "../web/cli/server.ts";
import type { WindfallMachine } from "../web/element/index.ts";
import { launchBrowser } from "./setup/browser.ts";

const CLOCK_HZ = 1_020_484;
const TONE_SECONDS = 60;
const KEY_COUNT = 20;
const PASTE_LINES = 500;

/** $0300: waits for a key and clicks the speaker, for ever. */
const CLICK_AT_KEY = "300:AD 00 C0 10 FB 8D 10 C0 AD 30 C0 4C 00 03";
/** $0300: clicks every 1,008 cycles for ever. */
const TONE = "300:AD 30 C0 A2 C8 CA D0 FD 4C 00 03";
const TONE_HZ = CLOCK_HZ / (2 * 1008);

/** Runs on the audio thread, and reports the time of each sudden step of the signal that goes to the output. */
const EDGE_FINDER = `registerProcessor("edges", class extends AudioWorkletProcessor {
  recent = [0, 0, 0];
  lastEdge = 0;
  start = -128;
  process([[samples = []]]) {
    // Chromium now and then leaves currentFrame as it was for the block before.
    this.start = Math.max(this.start + 128, currentFrame);
    samples.forEach((sample, index) => {
      const frame = this.start + index;
      if (Math.abs(sample - this.recent.shift()) > 0.03 && frame - this.lastEdge > 12) {
        this.lastEdge = frame;
        this.port.postMessage(frame / sampleRate);
      }
      this.recent.push(sample);
    });
    return true;
  }
})`;

/** Fills `edges` with times on the audio clock, and `delays` with the ms from each key to its sound leaving the device. */
const LISTENER = `
  window.edges = [];
  window.delays = [];
  let keyTime;
  addEventListener("keydown", (event) => { keyTime = event.timeStamp; }, true);
  const connect = AudioNode.prototype.connect;
  AudioNode.prototype.connect = function (target) {
    const { context } = this;
    if (target !== context.destination) return connect.call(this, target);
    const source = new Blob([${JSON.stringify(EDGE_FINDER)}], { type: "text/javascript" });
    context.audioWorklet.addModule(URL.createObjectURL(source)).then(() => {
      const finder = new AudioWorkletNode(context, "edges", { numberOfOutputs: 0 });
      connect.call(this, finder);
      finder.port.onmessage = ({ data: time }) => {
        edges.push(time);
        const { contextTime, performanceTime } = context.getOutputTimestamp();
        if (keyTime) delays.push(performanceTime + (time - contextTime) * 1000 - keyTime);
        keyTime = undefined;
        window.outputDelay = (context.baseLatency + context.outputLatency) * 1000;
      };
    });
    return connect.call(this, target);
  };`;

/** A display of 30 Hz: every other frame. */
const SLOW_DISPLAY = `
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => request(() => request(callback));`;

const browser = await launchBrowser();
const server = await serveFolder("build/site", { port: 0 });

async function openPage(script = ""): Promise<Page> {
  const page = await browser.newPage({ bypassCSP: true, permissions: ["clipboard-write"] });
  await page.addInitScript(LISTENER + script);
  await page.goto(server.url);
  await page.locator("windfall-machine").evaluate((machine: WindfallMachine) => machine.ready);
  return page;
}

async function runCode(page: Page, code: string): Promise<void> {
  await page.keyboard.press("Shift");
  await page.locator("windfall-machine").evaluate((machine: WindfallMachine, keys) => {
    machine.volume = 1;
    return machine.type(keys);
  }, `HOME: CALL -151\n${code}\n300G\n`);
  await page.waitForTimeout(3000);
}

const take = (page: Page, list: string) => page.evaluate<number[]>(`${list}.splice(0)`);

async function keyDelays(page: Page): Promise<string> {
  await take(page, "delays");
  for (let key = 0; key < KEY_COUNT; key++) {
    await page.keyboard.press("a");
    await page.waitForTimeout(230);
  }
  const delays = (await take(page, "delays")).sort((a, b) => a - b);
  return `median ${delays[delays.length >> 1]?.toFixed(0)} ms, worst ${delays.at(-1)?.toFixed(0)} ms of ${delays.length}`;
}

async function measureSound(): Promise<void> {
  const page = await openPage();
  await runCode(page, CLICK_AT_KEY);
  console.log(`Key to sound: ${await keyDelays(page)}`);
  console.log(`Of which the browser's output: ${await page.evaluate("outputDelay.toFixed(0)")} ms`);

  const reset = () => page.locator("windfall-machine").evaluate((machine: WindfallMachine) => machine.reset());
  await reset();
  await runCode(page, TONE);
  await take(page, "edges");
  await page.waitForTimeout(TONE_SECONDS * 1000);
  const edges = await take(page, "edges");
  const halfWaves = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));
  const even = halfWaves.filter((length) => Math.abs(length * 2 * TONE_HZ - 1) < 0.1);
  const pitch = even.length / (2 * even.reduce((sum, length) => sum + length));
  console.log(
    `A tone of ${TONE_SECONDS} s: ${halfWaves.length - even.length} of ${halfWaves.length} half-waves broken`,
  );
  console.log(`Its pitch: ${pitch.toFixed(2)} Hz for ${TONE_HZ.toFixed(2)} Hz`);

  await reset();
  await runCode(page, CLICK_AT_KEY);
  console.log(`Key to sound, after the tone: ${await keyDelays(page)}`);
  await page.close();

  const slow = await openPage(SLOW_DISPLAY);
  await runCode(slow, CLICK_AT_KEY);
  console.log(`Key to sound, on a 30 Hz display: ${await keyDelays(slow)}`);
  await slow.close();
}

async function measurePaste(): Promise<void> {
  const page = await openPage();
  const lines = Array.from(
    { length: PASTE_LINES },
    (_, line) => `${line + 1} t = t + ${line}: rem a line of a program\n`,
  );
  await page.evaluate((text) => navigator.clipboard.writeText(text), `${lines.join("")}print "all" + "in"\n`);
  const start = performance.now();
  await page.keyboard.press("ControlOrMeta+V");
  await page.waitForFunction(() => document.querySelector("windfall-machine")?.screenText().includes("ALLIN"));
  console.log(`A paste of ${PASTE_LINES} lines, in a fresh page: ${(performance.now() - start).toFixed(0)} ms`);
  await page.close();
}

try {
  await measurePaste();
  await measureSound();
} finally {
  await browser.close();
  await server.close();
}
