import type { DeskState } from "../../element/index.ts";
import { message } from "../../locales/index.ts";
import { downloadItem } from "../keep.ts";
import type { Page } from "../page.ts";
import type { Offer, PageNotice } from "../status.ts";

/** Adds a warning to `notice` for each changed disk that has left its drive since `before`, and a way to keep it. */
export function withKeptDisks(page: Page, before: DeskState, notice: PageNotice): PageNotice {
  const wasInBox = new Set(before.box.filter(({ drive }) => !drive).map(({ id }) => id));
  const kept = page.state.box.filter(({ id, changed, drive }) => changed && !drive && !wasInBox.has(id));
  const [first] = kept;
  if (!first) return notice;
  const offer: Offer =
    kept.length === 1
      ? { label: message("downloadIt"), take: () => downloadKept() }
      : { label: message("showBox"), take: () => page.side.open("box") };
  const downloadKept = () => {
    page.leaveControls();
    page.attempt(async () => ({ ...(await downloadItem(page, first.id)), offers: notice.offers }));
  };
  return {
    ...notice,
    kind: "warning",
    details: [...kept.map(({ name }) => message("keptInBox", { file: name })), ...(notice.details ?? [])],
    offers: [offer, ...(notice.offers ?? [])],
  };
}
