/** What is inside the menus of the drives, the tape and the owner's ROMs. */

import { html, nothing, type TemplateResult } from "lit/html.js";
import type { DriveInfo } from "../../element/index.ts";
import { commaList } from "../../locales/format.ts";
import { type MessageId, message } from "../../locales/index.ts";
import { downloadItem } from "../keep.ts";
import { returnToOwnFirmware, start, startItem } from "../opening.ts";
import type { Page } from "../page.ts";
import { eject, insert, newDisk, rewind, showFiles, swap, toggleProtection } from "./actions.ts";

/** With more than these, the menu points to the Box panel for the rest. */
const MOST_FROM_BOX = 6;

const itemsOf = (page: Page) => (label: MessageId, action: () => unknown) => page.menus.item(message(label), action);

export function fromBox(page: Page, drive: DriveInfo): TemplateResult | typeof nothing {
  const fitting = page.state.box.filter((item) => item.kind === drive.kind && !item.drive);
  if (fitting.length === 0) return nothing;
  const shown = fitting.slice(0, MOST_FROM_BOX);
  return html`<div class="section" role="group" aria-labelledby="from-box">
    <p id="from-box">${message("fromBox")}</p>
    ${shown.map(({ id, name }) => page.menus.item(name, () => insert(page, drive.id, id)))}
    ${fitting.length > shown.length ? itemsOf(page)("showBox", () => page.side.open("box")) : nothing}
  </div>`;
}

export function diskMenu(page: Page, drive: DriveInfo): TemplateResult {
  const { id, kind, item: disk } = drive;
  const item = itemsOf(page);
  const canSwap = kind === "floppy" && page.state.drives.some((other) => other.kind === kind && other.item);
  const withDisk =
    disk &&
    html`<div>
      ${item("showFiles", () => showFiles(page, id))}
      ${item("downloadDisk", () => page.attempt(() => downloadItem(page, disk.id)))}
      ${item("startDisk", () => startItem(page, disk))}
      ${item(disk.protected ? "unprotect" : "protect", () => toggleProtection(page, disk))}
    </div>`;
  return html`${disk ? html`<p class="title">${disk.name}</p>` : nothing}
    <div class="commands">
      ${withDisk ?? nothing}
      <div>
        ${item("insertDisk", () => page.pickFiles((files) => insert(page, id, files)))}
        ${item("newDisk", () => newDisk(page, id))} ${canSwap ? item("swap", () => swap(page)) : nothing}
        ${disk ? item("eject", () => eject(page, id, disk)) : nothing}
      </div>
    </div>
    ${fromBox(page, drive)}`;
}

export function tapeMenu(page: Page, drive: DriveInfo): TemplateResult | typeof nothing {
  const { id, item: tape } = drive;
  if (!tape) return nothing;
  const item = itemsOf(page);
  return html`<p class="title">${tape.name}</p>
    <div class="commands">
      <div>
        ${item("playTape", () => start(page, () => page.desk.playTape()))} ${item("rewind", () => rewind(page))}
        ${item("downloadRecording", () => page.attempt(() => downloadItem(page, tape.id)))}
      </div>
      <div>
        ${item("insertTape", () => page.pickFiles((files) => insert(page, id, files)))}
        ${item("eject", () => eject(page, id, tape))}
      </div>
    </div>
    ${fromBox(page, drive)}`;
}

export function romMenu(page: Page): TemplateResult {
  return html`<p class="about">${message("romsInUse", { files: commaList(page.state.roms) })}</p>
    ${itemsOf(page)("ownFirmware", () => returnToOwnFirmware(page))}`;
}
