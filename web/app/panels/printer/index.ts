/** The Printer panel: the paper, to read, copy, save and tear off. */
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { sheetOn } from "../../../emulator/desk/printout.ts";
import { DOT, pictureOf, type Sheet } from "../../../emulator/media/paper/sheet.ts";
import { message } from "../../../locales/index.ts";
import { say } from "../../../locales/printer/index.ts";
import { copyText, giveFile } from "../../keep.ts";
import type { Page } from "../../page.ts";
import type { PageNotice } from "../../status.ts";
import "../panel.css";
import "./printer.css";

/** A reader who is within this many pixels of the end is following the printing. */
const NEAR_END = 40;

/** So many of the last characters stand for the picture. */
const SPOKEN = 500;
/** Red, green, blue and alpha, from the lowest byte. */
const INK = 0xff2a2420;

function drawSheet(canvas: HTMLCanvasElement, { width, height, dots }: Sheet): void {
  const pixels = Uint32Array.from(dots, (dot) => dot * INK);
  Object.assign(canvas, { width, height });
  canvas.style.cssText = `--dots: ${width}; aspect-ratio: ${width * DOT.width} / ${height * DOT.height}`;
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
}

class PrinterPanel extends LitElement {
  static override properties = {
    page: { attribute: false },
    printed: { attribute: false },
    text: { state: true },
    sheet: { state: true },
  };
  declare page: Page;
  /** The count of characters, which tells when to read the paper again. */
  declare printed: number;
  declare text: string | undefined;
  /** From a printer that draws. */
  declare sheet: Sheet | undefined;
  #isFollowing = true;
  #hasHanzi: boolean | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const paper = this.querySelector(".paper");
    this.#isFollowing = !paper || paper.scrollHeight - paper.scrollTop - paper.clientHeight < NEAR_END;
    if (!changed.has("printed")) return;
    this.page.attempt(async () => {
      this.#hasHanzi = (await this.page.inside.running).machine.description.hasHanzi;
      [this.text, this.sheet] = await this.#read();
    });
  }

  protected override updated(changed: PropertyValues): void {
    const canvas = this.querySelector("canvas");
    if (canvas && this.sheet && changed.has("sheet")) drawSheet(canvas, this.sheet);
    const paper = this.querySelector(".paper");
    if (paper && this.#isFollowing) paper.scrollTop = paper.scrollHeight;
  }

  protected override render(): TemplateResult {
    if (this.printed === 0) {
      const keys = { on: html`<kbd>PR#1</kbd>`, list: html`<kbd>LIST</kbd>`, off: html`<kbd>PR#0</kbd>` };
      const more = this.#hasHanzi && say.parts("printChinese", { key: html`<kbd>ALT+P</kbd>` });
      return html`<p class="nothing">${say.parts("nothingPrinted", keys)} ${more || nothing}</p>`;
    }
    const { page, text = "", sheet } = this;
    const paper = sheet
      ? html`<div class="scrolling paper drawn" tabindex="0" role="group" aria-label=${message("paper")}>
          ${sheet.isCut ? html`<p>${say("paperIsCut")}</p>` : nothing}
          <canvas role="img" aria-label=${text.trim().slice(-SPOKEN) || say("paperPicture")}></canvas>
        </div>`
      : html`<pre class="scrolling paper" tabindex="0" role="group" aria-label=${message("paper")}>${text}</pre>`;
    const ofText = html`<button @click=${() => page.attempt(() => copyText(text, "paperCopied"))}>${say("copyPaper")}</button>
      <button @click=${() => page.attempt(() => this.#save(text))}>${say("savePaper")}</button>`;
    return html`${paper}
      <footer>
        ${sheet && !text.trim() ? nothing : ofText}
        ${sheet && html`<button @click=${() => page.attempt(() => this.#save(text, sheet))}>${say("savePaperPicture")}</button>`}
        <button @click=${() => page.attempt(() => this.#tearOff())}>${say("tearOff")}</button>
      </footer>`;
  }

  #read(): Promise<[string, Sheet | undefined]> {
    return this.page.inside.link.act((part, desk) => Promise.all([part.paper(desk), sheetOn(desk)]));
  }

  async #save(text: string, sheet?: Sheet): Promise<PageNotice> {
    const bytes = sheet ? await pictureOf(sheet) : new TextEncoder().encode(text);
    return giveFile({ name: `${this.page.stem}-printout.${sheet ? "png" : "txt"}`, bytes });
  }

  /** The sheet can still be saved afterwards, in case the button was pressed too soon. */
  async #tearOff(): Promise<PageNotice> {
    const { page } = this;
    page.leaveControls();
    const [[text, sheet]] = await Promise.all([this.#read(), page.desk.tearOffPaper()]);
    const take = () => page.attempt(() => this.#save(text, sheet));
    return { kind: "done", text: say("tornOff"), offers: [{ label: say("saveTornOff"), take }] };
  }
}

customElements.define("windfall-printer", PrinterPanel);

export function render(page: Page): TemplateResult {
  return html`<windfall-printer class="panel" .page=${page} .printed=${page.state.printed}></windfall-printer>`;
}
