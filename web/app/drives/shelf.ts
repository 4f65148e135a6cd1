/** The row under the screen. The floppy drives are always there; the rest appear when they hold something. */
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { DriveInfo, ItemInfo } from "../../element/index.ts";
import { message } from "../../locales/index.ts";
import type { FilesDrop } from "../drop.ts";
import type { Page } from "../page.ts";
import type { PanelId } from "../side.ts";
import { insert, theDrive } from "./actions.ts";
import { diskMenu, romMenu, tapeMenu } from "./menus.ts";

/** Words, not colours or signs alone. */
export function marks({ changed, protected: isProtected }: Partial<ItemInfo>): TemplateResult | typeof nothing {
  if (changed) return html`<span class="mark changed" title=${message("changedTip")}>${message("changed")}</span>`;
  return isProtected ? html`<span class="mark">${message("protected")}</span>` : nothing;
}

/** A long name is cut before an ending such as "Side B", which is what tells it from the next disk. */
function shortName(name: string): TemplateResult {
  const [, start = name, end] = /^(.{8,}?)([ _(-]?(?:side|disk)[ _-]?\w{1,2}\)?)\.\w+$/i.exec(name) ?? [];
  return html`<span class="name" title=${name}>${start}</span>${end ? html`<span class="name">${end}</span>` : nothing}`;
}

function face(label: string, contents: unknown, mark: unknown = nothing): TemplateResult {
  return html`<span class="label">${label} ${mark}</span> <span class="contents">${contents}</span>`;
}

function drive(page: Page, info: DriveInfo): TemplateResult {
  const { id, kind, active, item } = info;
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
      face: html`<span class="light ${active ? "on" : ""}"></span>${face(name, contents, marks(item ?? {}))}`,
      contents: () => (kind === "tape" ? tapeMenu(page, info) : diskMenu(page, info)),
    })}
  </div>`;
}

function wayToPanel(page: Page, panel: PanelId, contents: unknown): TemplateResult {
  return html`<button aria-expanded=${page.side.showing === panel} @click=${() => page.side.toggle(panel)}>
    ${face(message(`panel_${panel}`), contents)}
  </button>`;
}

function box(page: Page): TemplateResult | typeof nothing {
  const spare = page.state.box.filter((item) => !item.drive);
  if (spare.length === 0) return nothing;
  const changed = spare.some((item) => item.changed);
  return wayToPanel(page, "box", changed ? marks({ changed }) : message("boxCount", { count: spare.length }));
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
  const shown = drives.filter(({ kind, item }) => kind === "floppy" || item);
  return html`<div class="shelf" role="group" aria-label=${message("drives")}>
    ${repeat(
      shown,
      ({ id }) => id,
      (info) => drive(page, info),
    )}
    ${box(page)} ${printed > 0 ? wayToPanel(page, "printer", message("paper")) : nothing}
    ${roms.length > 0 ? ownersRoms(page) : nothing}
  </div>`;
}
