/** The FM-7's programs, in the Examples menu and in the gallery. */
import { partLoader } from "../../../element/loader.ts";
import { CHANGES, EXAMPLES, GALLERY, type JapaneseExampleId } from "../../../examples/fm7/catalogue.ts";
import { say } from "../../../locales/gallery/index.ts";
import { message } from "../../../locales/index.ts";
import type { Page } from "../../page.ts";
import type { Collection } from "../../panels/gallery/collection.ts";

const loadPart = partLoader({ programs: () => import("./programs.ts") });

export const gallery: Collection<JapaneseExampleId> = {
  kinds: GALLERY,
  change: (id) => CHANGES[id],
  run: (page, id) => page.attempt(async () => (await loadPart("programs")).programs.run(page, id)),
  read: async (page, id, said) => (await loadPart("programs")).programs.read(page, id, said),
};

export function examples(page: Page): unknown {
  const { menus, side } = page;
  return [
    ...EXAMPLES.map((id) => menus.item(say(id), () => gallery.run(page, id), say(`${id}_brief`))),
    menus.item(`${message("panel_gallery")}…`, () => side.open("gallery")),
    menus.item(`${message("group_lessons")}…`, () => side.open("lesson")),
  ];
}
