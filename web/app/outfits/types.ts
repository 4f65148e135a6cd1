/** The page is fitted out for an Apple. A machine that wants other panels, drives or words has these in their place. */
import type { Monitor } from "../../emulator/machines.ts";
import type { Page } from "../page.ts";
import type { Collection } from "../panels/gallery/collection.ts";
import type { Groups } from "../side.ts";

export interface Outfit {
  groups?: Groups;
  /** In place of the drives. */
  shelf?(page: Page): unknown;
  /** Under the buttons. */
  bar?(page: Page): unknown;
  examples?(page: Page): unknown;
  gallery?: Collection;
  /** Those that the More menu offers, if not all. */
  monitors?: readonly Monitor[];
  /** How the projector writes a key that is not as in ASCII. */
  faceOf?(key: number): string | undefined;
  /** Once the page has taken up its work. */
  settle?(page: Page): void;
}
