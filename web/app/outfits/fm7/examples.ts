/** The FM-7's programs, in the Examples menu and in the gallery. */
import { message } from "../../../locales/index.ts";
import type { Page } from "../../page.ts";
import type { Collection } from "../../panels/gallery/collection.ts";

export const gallery: Collection = { kinds: {}, change: () => "", run: async () => {}, read: async () => {} };

export function examples({ menus, side }: Page): unknown {
  return menus.item(`${message("group_lessons")}…`, () => side.open("lesson"));
}
