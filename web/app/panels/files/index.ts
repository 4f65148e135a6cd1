/** The Files panel: what is on a disk, or on a tape whose files have names, to run, copy out and add to. */
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Catalog, DeskState, ItemId, ItemInfo } from "../../../element/index.ts";
import { errorNotice } from "../../../element/notice.ts";
import { say } from "../../../locales/files/index.ts";
import { message } from "../../../locales/index.ts";
import type { FilesDrop } from "../../drop.ts";
import { downloadItem, giveFile } from "../../keep.ts";
import { start } from "../../opening.ts";
import type { Page, Place } from "../../page.ts";
import { copyIn, deleteFile, editFile } from "./actions.ts";
import { describeEntry, type Entry, entriesIn, isBasic, parentOf, sizeInWords } from "./entries.ts";
import "../panel.css";
import "./files.css";

/** While a drive keeps running, its disk is read no more often than this. */
const BUSY_READING_MS = 1000;

interface Reading {
  disk: ItemId;
  revision: number;
  catalog?: Catalog | undefined;
  failure?: string;
}

const SAVE_ON_TAPE = 'SAVE "GAME"';

function rowButton(verb: string, face: unknown, action: () => unknown): TemplateResult {
  return html`<button class="item" @click=${action}><span class="verb">${verb}</span> ${face}</button>`;
}

class FilesPanel extends LitElement {
  static override properties = {
    page: { attribute: false },
    desk: { attribute: false },
    place: { attribute: false },
    reading: { state: true },
    folder: { state: true },
  };
  declare page: Page;
  declare desk: DeskState;
  declare place: Place;
  declare reading: Reading | undefined;
  declare folder: string | undefined;
  #isReading = false;
  /** The timer that ends the pause after a reading. */
  #pause: number | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Those in the drives first. */
  get #disks(): ItemInfo[] {
    const { drives, box, savesOnTape } = this.desk;
    const all = [...drives.flatMap(({ item }) => item ?? []), ...box.filter(({ drive }) => !drive)];
    return all.filter(({ kind }) => kind !== "program" && (kind !== "tape" || savesOnTape));
  }

  get #disk(): ItemInfo | undefined {
    return this.#disks.find(({ id, drive }) => id === this.place || drive === this.place) ?? this.#disks[0];
  }

  protected override updated(): void {
    const disk = this.#disk;
    if (!disk || this.#isReading) return;
    if (this.reading?.disk === disk.id) {
      const isBusy = this.desk.drives.some(({ id, active }) => id === disk.drive && active);
      if (this.reading.revision === disk.revision) return;
      if (isBusy && this.#pause !== undefined) return;
    }
    this.#read(disk);
  }

  async #read({ id, revision }: ItemInfo): Promise<void> {
    this.#isReading = true;
    const found = await this.page.desk.catalog(id).then(
      (catalog) => ({ catalog }),
      (error) => ({ catalog: undefined, failure: errorNotice(error).text }),
    );
    const folderRemains = found.catalog?.files.some(({ path }) => path === this.folder);
    if (this.reading?.disk !== id || !folderRemains) this.folder = undefined;
    this.reading = { disk: id, revision, ...found };
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      this.#pause = undefined;
      if (this.isConnected) this.requestUpdate();
    }, BUSY_READING_MS);
    this.#isReading = false;
  }

  protected override render(): TemplateResult {
    const { page } = this;
    const disk = this.#disk;
    if (!disk) {
      const example = html`<kbd>${SAVE_ON_TAPE}</kbd>`;
      return html`<p class="nothing">${this.desk.savesOnTape ? say.parts("nothingSaved", { example }) : say("noDisk")}</p>`;
    }
    const isTape = disk.kind === "tape";
    const downloadSound = () => page.attempt(async () => giveFile(await page.desk.download(disk.id, "wav")));
    const reading = this.reading?.disk === disk.id ? this.reading : undefined;
    const catalog = reading?.catalog;
    const add = (files: File[]) => page.attempt(() => copyIn(page, disk, files, this.folder ?? ""));
    const unreadable = reading && (reading.failure ?? say("noCatalog", { file: disk.name }));
    return html`<div
      class="panel files"
      data-drop=${catalog ? say("dropOnDisk", { file: disk.name }) : nothing}
      @filesdrop=${({ detail }: FilesDrop) => add(detail)}
    >
      <div class="head">${this.#chooser(disk)} ${catalog ? this.#summary(catalog) : nothing}</div>
      ${catalog ? this.#list(disk, catalog) : html`<p class="nothing">${unreadable}</p>`}
      <footer>
        ${catalog ? html`<button @click=${() => page.pickFiles(add)}>${say("copyIn")}</button>` : nothing}
        <button @click=${() => page.attempt(() => downloadItem(page, disk.id))}>${isTape ? say("downloadTape") : message("downloadDisk")}</button>
        ${isTape ? html`<button @click=${downloadSound}>${say("downloadAsSound")}</button>` : nothing}
      </footer>
    </div>`;
  }

  #chooser(shown: ItemInfo): TemplateResult {
    const disks = this.#disks;
    const chosen = (event: Event) => {
      const disk = disks[(event.target as HTMLSelectElement).selectedIndex];
      if (disk) this.page.browsing = disk.drive ?? disk.id;
      this.page.update();
    };
    const option = ({ id, name, drive }: ItemInfo) =>
      html`<option .selected=${live(id === shown.id)}>
        ${message(drive ? `drive_${drive}` : "panel_box")}: ${name}
      </option>`;
    return html`<select aria-label=${say("whichDisk")} @change=${chosen}>${disks.map(option)}</select>`;
  }

  #summary({ system, systemName, name, freeBytes, isDamaged }: Catalog): TemplateResult {
    const place = system === "prodos" ? [`/${[name.replace(/^\//, ""), this.folder ?? []].flat().join("/")}`] : [];
    const room = isDamaged ? say("damaged") : say("free", { size: sizeInWords(freeBytes) });
    const parts = system === "tape" ? [say("cassette"), ...(isDamaged ? [room] : [])] : [systemName, ...place, room];
    return html`<p>${parts.join(" · ")}</p>`;
  }

  #list(disk: ItemInfo, catalog: Catalog): TemplateResult {
    const { folder = "" } = this;
    const entries = entriesIn(catalog, folder);
    if (entries.length === 0 && !folder) {
      const { system } = catalog;
      if (system === "fbasic" || system === "tape") return html`<p class="nothing">${say(`noFiles_${system}`)}</p>`;
      return html`<p class="nothing">${say.parts("noFiles", { example: html`<kbd>${say("saveExample")}</kbd>` })}</p>`;
    }
    const up = html`<li>${rowButton(say("up"), say("upOneFolder"), () => this.#enter(parentOf(folder)))}</li>`;
    return html`<ul class="scrolling">
      ${folder ? up : nothing} ${entries.map((entry) => this.#row(disk, entry))}
    </ul>`;
  }

  #row(disk: ItemInfo, entry: Entry): TemplateResult {
    const { page } = this;
    const { name, path, isFolder, runnable, locked } = entry;
    const face = html`<span class="name">${name}</span> <small>${describeEntry(entry)}</small>`;
    if (isFolder) return html`<li>${rowButton(message("open"), face, () => this.#enter(path))}</li>`;
    const run = () => start(page, () => page.desk.runFile(disk.id, path), { title: name });
    const action = (label: string, act: Parameters<Page["attempt"]>[0]) =>
      html`<button class="quiet" aria-label="${label} ${name}" @click=${() => page.attempt(act)}>
        ${label}
      </button>`;
    return html`<li>
      ${runnable ? rowButton(message("run"), face, run) : html`<div class="item">${face}</div>`}
      ${runnable && isBasic(entry) ? action(say("edit"), () => editFile(page, disk, entry, this.desk.savesOnTape === true)) : nothing}
      ${action(say("copyOut"), async () => giveFile(await page.desk.copyOut(disk.id, path)))}
      ${locked ? html`<span class="locked">${say("locked")}</span>` : action(message("delete"), () => deleteFile(page, disk, entry))}
    </li>`;
  }

  /** The button that was pressed goes away, so a keyboard's focus is given to the new list. */
  async #enter(folder: string): Promise<void> {
    this.folder = folder || undefined;
    await this.updateComplete;
    this.querySelector(".scrolling")?.scrollTo(0, 0);
    if (this.page.usingKeyboard) this.querySelector<HTMLElement>("li button")?.focus();
  }
}

customElements.define("windfall-files", FilesPanel);

export function render(page: Page): TemplateResult {
  const panel = html`<windfall-files class="panel" .page=${page} .desk=${page.state} .place=${page.browsing}></windfall-files>`;
  // Another workspace's disks have the same numbers.
  return html`${keyed(page.work.keeper?.summary.id, panel)}`;
}
