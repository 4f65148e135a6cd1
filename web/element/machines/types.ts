/** What the shell needs to know of a machine to stand in for its keyboard, and for the eyes of its user. */
import type { CardKind, Machine } from "../../emulator/index.ts";
import type { LiveInput } from "../live-input.ts";
import type { Notice } from "../notice.ts";
import type { Running } from "../start.ts";
import type { View } from "../view.ts";

/** The keys that have a spoken name in each language. */
export type KeyName = "space" | "left" | "right" | "up" | "down" | "openApple" | "solidApple" | "otherKeys" | "letters";

interface Cap {
  /** What is engraved on it. */
  label: string;
  /** What is engraved above that. */
  upper?: string;
  /** And below it. */
  lower?: string;
  /** For a key whose label cannot be read aloud. */
  name?: KeyName;
  /** In widths of a letter key. */
  width?: number;
}

/** With Ctrl, a key may send several codes, or none. */
export type KeyCodes = [alone: number, shift: number, control: number | string, both: number | string];
export type HeldShifts = Record<"shift" | "control", boolean>;
export type Key = Cap &
  (
    | { role: "code"; codes: KeyCodes }
    | { role: "button"; index: number }
    /** The machine's own encoder says what it types now, if that is not its label. `hold` gives the way to let go. */
    | { role: "encoded"; face?(shifts: HeldShifts): string; hold(shifts: HeldShifts): () => void }
    /** With a lamp. */
    | { role: "lock"; isOn(): boolean; toggle(): void }
    | { role: "shift" | "control" | "capitals" | "small" | "repeat" | "reset" | "others" }
  );

export interface KeyboardLayout {
  /** In widths of a letter key, as is each row's `indent`. */
  width: number;
  rows: { indent: number; keys: Key[] }[];
  /** What the key with the role `others` shows in their place. */
  otherRows?: KeyboardLayout["rows"];
  /** Calls the listener whenever a lock changes. */
  watch?(listener: () => void): void;
  /** How many times a second the repeat key repeats. */
  repeatHz: number;
  /** Whether a key that is held repeats with no repeat key, and the machine can tell that it is down. */
  repeatsByItself?: boolean;
}

export interface ScreenView {
  shows: "text" | "graphics" | "mixed" | "both";
  /** The rows of text that can be seen, without trailing spaces. */
  rows: string[];
}

/** A row of text that holds flashing characters. */
export interface FlashingRow {
  row: number;
  columns: number[];
  /** Changes whenever the row would look different for any reason but the flashing. */
  contents: string;
}

/** None of these changes the machine's state. */
export interface ScreenReading {
  view(machine: Machine): ScreenView;
  /** While line input waits for a key: the view without what has been typed. */
  viewBeforeTyping(machine: Machine): ScreenView;
  flashing(machine: Machine): FlashingRow[];
  /** The prompt that means that the machine is ready for a command. */
  prompt: string;
}

/** What a machine is given, to draw itself with or to take keys in its own way. */
export interface Surround {
  root: ShadowRoot;
  view: View;
  live: LiveInput;
  running: Running;
  notify(notice: Notice): void;
  reset(): void;
  setCard(kind: CardKind, isFitted: boolean): void;
}

export interface Face {
  /** Names its parts in the present language. */
  label(): void;
  /** At each frame. */
  draw(): void;
}
