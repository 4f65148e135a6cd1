/** The table of panels. It names every file that each needs, which is too much for the first load. */
import type { TemplateResult } from "lit";
import { partLoader } from "../../element/loader.ts";
import type { Page } from "../page.ts";
import type { PanelId } from "../side.ts";

/** What a panel's index.ts exports. */
export interface Panel {
  render(page: Page): TemplateResult;
  /** Called before it is first drawn. `signal` is aborted when another takes its place, or the side panel closes. */
  show?(page: Page, signal: AbortSignal): Promise<void> | void;
  /** Is given the files that it has claimed, once it is on show. */
  takeFiles?(page: Page, files: File[]): Promise<void>;
  /** Whether it claims every file while it is on show. */
  takesEveryFile?: boolean;
}

export const loadPanel = partLoader<Record<PanelId, () => Promise<Panel>>>({
  editor: () => import("./editor/index.ts"),
  assembly: () => import("./assembly/index.ts"),
  trace: () => import("./trace/index.ts"),
  processor: () => import("./processor/index.ts"),
  inside: () => import("./inside/index.ts"),
  lesson: () => import("./lesson/index.ts"),
  gallery: () => import("./gallery/index.ts"),
  author: () => import("./author/index.ts"),
  marking: () => import("./marking/index.ts"),
  work: () => import("./work/index.ts"),
  versions: () => import("./versions/index.ts"),
  files: () => import("./files/index.ts"),
  box: () => import("./box/index.ts"),
  printer: () => import("./printer/index.ts"),
  bench: () => import("./bench/index.ts"),
  cassette: () => import("./cassette/index.ts"),
  keys: () => import("./keys/index.ts"),
  eproms: () => import("./eproms/index.ts"),
});
