/** What Windfall's own page may reach inside an element. It is no part of the element's interface. */
import type { DeskLink } from "./desk-link.ts";
import type { Running } from "./start.ts";

export interface Inside {
  link: DeskLink;
  running: Promise<Running>;
  /** Where the paddles and the buttons were last put. */
  stick: Record<string, number | boolean>;
  /** A small picture of the screen, as a data: address. */
  thumbnail(): string | undefined;
  /** The element's `ready` waits for this too, if it is set before the machine has started. */
  opening?: Promise<unknown>;
}

export const INSIDES = new WeakMap<HTMLElement, Inside>();
