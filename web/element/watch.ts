import type { Machine } from "../emulator/index.ts";
import { message } from "../locales/index.ts";
import type { Notice } from "./notice.ts";

const FRAMES_BETWEEN_LOOKS = 20;

const hexAddress = (address: number) => `$${address.toString(16).toUpperCase().padStart(4, "0")}`;

/** Looks at the machine now and then: copies its text for screen readers, and tells when a program leans on the ROM. */
export class Watch {
  readonly #text: HTMLElement;
  readonly #notify: (notice: Notice) => void;
  #frames = 0;
  #strayWasTold = false;
  #readWasTold = false;

  constructor(text: HTMLElement, notify: (notice: Notice) => void) {
    this.#text = text;
    this.#notify = notify;
  }

  frame(machine: Machine): void {
    if (this.#frames++ % FRAMES_BETWEEN_LOOKS !== 0) return;
    const text = machine.screenText().join("\n");
    if (this.#text.textContent !== text) this.#text.textContent = text;

    // Only the first stray jump is told: later ones are most likely its consequences.
    const [stray] = machine.strayEntries();
    if (stray && !this.#strayWasTold) {
      const addresses = { address: hexAddress(stray.address), from: hexAddress(stray.from) };
      this.#notify({ kind: "note", text: message("strayJump", addresses) });
    }
    this.#strayWasTold = stray !== undefined;

    const reads = machine.romReads();
    if (reads && !this.#readWasTold) {
      const range = [...new Set([reads.first, reads.last])].map(hexAddress).join("–");
      this.#notify({ kind: "note", text: message("romRead", { range }) });
    }
    this.#readWasTold = reads !== undefined;
  }

  /** What the next program does is news, even if it does it before the next look. */
  restarted(machine: Machine): void {
    this.#strayWasTold &&= machine.strayEntries().length > 0;
    this.#readWasTold &&= machine.romReads() !== undefined;
  }
}
