/** The tape comes first and is always there, since it is where BASIC saves. */
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { DriveInfo } from "../../../element/index.ts";
import { type MessageId, message } from "../../../locales/index.ts";
import { eject, insert, rewind, showFiles } from "../../drives/actions.ts";
import { fromBox } from "../../drives/menus.ts";
import { drive, wayToPanel } from "../../drives/shelf.ts";
import { downloadItem, giveFile } from "../../keep.ts";
import { start } from "../../opening.ts";
import type { Page } from "../../page.ts";

function tapeMenu(page: Page, deck: DriveInfo): TemplateResult {
  const { id, item: tape } = deck;
  const item = (label: MessageId, action: () => unknown) => page.menus.item(message(label), action);
  const insertTape = item("insertTape", () => page.pickFiles((files) => insert(page, id, files)));
  if (!tape) return html`<p class="about">${message("deckIsEmpty")}</p>${insertTape}${fromBox(page, deck)}`;
  const asSound = async () => giveFile(await page.desk.download(tape.id, "wav"));
  return html`<p class="title">${tape.name}</p>
    <div class="commands">
      <div>
        ${item("showFiles", () => showFiles(page, id))} ${item("playTape", () => start(page, () => page.desk.playTape()))}
        ${item("rewind", () => rewind(page))} ${item("eject", () => eject(page, id, tape))}
      </div>
      <div>
        ${item("downloadRecording", () => page.attempt(() => downloadItem(page, tape.id)))}
        ${item("downloadSound", () => page.attempt(asSound))} ${insertTape}
      </div>
    </div>
    ${fromBox(page, deck)}`;
}

export function shelf(page: Page): unknown {
  const { drives } = page.state;
  const deck = drives.find(({ kind }) => kind === "tape");
  if (!deck) return nothing;
  return html`${drive(page, deck, tapeMenu)} ${drives.filter((each) => each !== deck).map((each) => drive(page, each))}
    ${wayToPanel(page, "keys", message("keysHelp"))}`;
}
