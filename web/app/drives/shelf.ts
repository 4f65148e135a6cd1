/** The row under the screen. The floppy drives are always there; the rest appear when they hold something. */

import { html, nothing, type TemplateResult } from "lit/html.js";
import type { DriveInfo, ItemInfo } from "../../element/index.ts";
import { commaList } from "../../locales/format.ts";
import { message } from "../../locales/index.ts";
import type { FilesDrop } from "../drop.ts";
import type { Page } from "../page.ts";
import type { PanelId } from "../side.ts";
import { insert, theDrive } from "./actions.ts";
import { diskMenu, romMenu, tapeMenu } from "./menus.ts";

function changedMark(page: Page, items: ItemInfo[]): TemplateResult {
  if (!items.every((item) => page.work.keeper?.isKept(item))) {
    return html`<span class="mark changed" title=${message("changedTip")}>${message("changed")}</span>`;
  }
  const longer = html`<span class="longer">${commaList([message("changed"), ""])}</span>`;
  return html`<span class="mark" title=${message("keptTip")}>${longer}${message("kept")}</span>`;
}

/** Words, not colours or signs alone. */
export function marks(page: Page, item: ItemInfo | undefined): TemplateResult | typeof nothing {
  if (item?.changed) return changedMark(page, [item]);
  return item?.protected ? html`<span class="mark">${message("protected")}</span>` : nothing;
}

/** A long name is cut before an ending such as "Side B", which is what tells it from the next disk. */
function shortName(name: string): TemplateResult {
  const [, start = name, end] = /^(.{8,}?)([ _(-]?(?:side|disk)[ _-]?\w{1,2}\)?)\.\w+$/i.exec(name) ?? [];
  return html`<span class="name" title=${name}>${start}</span>${end ? html`<span class="name">${end}</span>` : nothing}`;
}

function face(label: string, contents: unknown, mark: unknown = nothing): TemplateResult {
  return html`<span class="label">${label} ${mark}</span> <span class="contents">${contents}</span>`;
}

type Menu = (page: Page, info: DriveInfo) => unknown;

export function drive(
  page: Page,
  info: DriveInfo,
  menu: Menu = info.kind === "tape" ? tapeMenu : diskMenu,
): TemplateResult {
  const { id, active, item } = info;
  const name = message(`drive_${id}`);
  const contents = item ? shortName(item.name) : message("empty");
  return html`<div
    class="drive"
    data-drop=${message("dropInDrive", { drive: theDrive(id) })}
    @filesdrop=${({ detail }: FilesDrop) => insert(page, id, detail)}
  >
    ${page.menus.render({
      id,
      name,
      face: html`<span class="light ${active ? "on" : ""}"></span>${face(name, contents, marks(page, item))}`,
      contents: () => menu(page, info),
    })}
  </div>`;
}

export function wayToPanel(page: Page, panel: PanelId, contents: unknown): TemplateResult {
  return html`<button class="to-${panel}" aria-expanded=${page.side.showing === panel} @click=${() => page.side.toggle(panel)}>
    ${face(message(`panel_${panel}`), contents)}
  </button>`;
}

function box(page: Page): TemplateResult | typeof nothing {
  const spare = page.state.box.filter((item) => !item.drive);
  if (spare.length === 0) return nothing;
  const changed = spare.filter((item) => item.changed);
  const contents = changed.length > 0 ? changedMark(page, changed) : message("boxCount", { count: spare.length });
  return wayToPanel(page, "box", contents);
}

function work(page: Page): TemplateResult | typeof nothing {
  const { keeper, isPersistent } = page.work;
  if (!keeper) return nothing;
  if (page.work.trouble || keeper.isTemporary)
    return wayToPanel(page, "work", html`<span class="mark changed">${message("workNotKept")}</span>`);
  const needsCopy = keeper.summary.isUncopied && !isPersistent;
  return wayToPanel(
    page,
    "work",
    message(keeper.summary.turn === 0 ? "workNew" : needsCopy ? "workUncopied" : "workKept"),
  );
}

function ownersRoms(page: Page): TemplateResult {
  return page.menus.render({
    id: "roms",
    name: message("rom"),
    face: face(message("rom"), message("romOwners")),
    contents: () => romMenu(page),
  });
}

export function shelf(page: Page): TemplateResult {
  const { drives, printed, roms } = page.state;
  // Each keeps its place in the list, and so its elements, while others come and go.
  const shown =
    page.outfit?.shelf?.(page) ??
    drives.map((info) => (info.kind === "floppy" || info.item ? drive(page, info) : nothing));
  return html`<div class="shelf" role="group" aria-label=${message("drives")}>
    ${shown}
    ${box(page)} ${printed > 0 ? wayToPanel(page, "printer", message("paper")) : nothing}
    ${roms.length > 0 ? ownersRoms(page) : nothing} ${work(page)}
  </div>`;
}
