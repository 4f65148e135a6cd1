/** Importing this module defines `<windfall-machine>`. */
import { WindfallMachine } from "./machine-element.ts";
import type { Notice } from "./notice.ts";

export type * from "../emulator/desk/types.ts";
export type { DeskHandle } from "./desk-handle.ts";
export type { Notice };
export { WindfallMachine };

declare global {
  interface HTMLElementTagNameMap {
    "windfall-machine": WindfallMachine;
  }
}

if (!customElements.get("windfall-machine")) customElements.define("windfall-machine", WindfallMachine);
