/** What the page says and does of its own accord, as the machine works. */
import type { Notice } from "../element/index.ts";
import { message } from "../locales/index.ts";
import { downloadRecording } from "./keep.ts";
import type { Page } from "./page.ts";

export function watchMachine(page: Page, signal: AbortSignal): void {
  const { machine, status } = page;
  let before = page.state;

  const remarkWithOffer = (text: string, label: string, action: () => unknown) => {
    const take = () => {
      status.keepOnlyOffers();
      page.leaveControls();
      action();
    };
    status.remark({ kind: "note", text, offers: [{ label, take }] });
  };
  const deskChanged = () => {
    const { printed, recorded } = page.state;
    if (printed > 0 && before.printed === 0 && page.side.showing !== "printer") {
      remarkWithOffer(message("printedFirst"), message("showPaper"), () => page.side.open("printer"));
    }
    if (recorded && !before.recorded) {
      remarkWithOffer(message("recordedFirst"), message("downloadIt"), () =>
        page.attempt(() => downloadRecording(page)),
      );
    }
    before = page.state;
    page.update();
  };
  const noticed = (event: Event) => {
    event.preventDefault();
    status.remark((event as CustomEvent<Notice>).detail);
  };
  const leaving = (event: BeforeUnloadEvent) => {
    if (page.state.box.some((item) => item.changed)) event.preventDefault();
  };

  machine.addEventListener("deskchange", deskChanged, { signal });
  machine.addEventListener("notice", noticed, { signal });
  machine.addEventListener("pausechange", page.update, { signal });
  // What was wrong with one paste must not seem to be about the next.
  machine.addEventListener("paste", () => status.keepOnlyOffers(), { signal, capture: true });
  window.addEventListener("beforeunload", leaving, { signal });
}
