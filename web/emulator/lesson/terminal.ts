/** What the checks need to know of a machine with a BASIC: its prompt, its screen and its speaker. */
import type { Value } from "../basic/trace-types.ts";
import type { Machine } from "../machine.ts";

export type Standing = "running" | "asking" | "ended" | "crashed";

export interface Graphics {
  width: number;
  height: number;
  hasColours: boolean;
  /** A colour, or 1 for a dot that has none of its own. 0 is off. */
  dot(x: number, y: number): number;
}

/** How the machine keeps and shows text, of which one character may be several keys, and several cells wide. */
export interface Script {
  keysOf(text: string): string;
  /** The reverse, which also reads a string in memory. */
  textOf(keys: string): string;
  /** A wide character is followed by an empty string. */
  cellsOf(text: string): string[];
}

/** A character that is only drawn, and the dot at its top left corner. */
export interface PlacedGlyph {
  character: string;
  x: number;
  y: number;
}

export interface Music {
  /** For each voice of the sound chip, the note of a `Tone`. */
  notesSounding(machine: Machine): number[];
  /** Whether BASIC has more of a tune to play, while the program goes on or after it has ended. */
  isPlaying(machine: Machine): boolean;
}

export interface Terminal {
  script: Script;
  /** The prompt, which is not the program's output. */
  promptAtEnd: RegExp;
  /** The keys that call machine code from the prompt. */
  callCommand(address: number): string;
  isSpeaker(address: number): boolean;
  /** Called as the Return that starts the program is taken. */
  clearScreen?(machine: Machine): void;
  /** Or this is typed before the command that starts it. */
  clearCommand?: string;
  standing(machine: Machine): Standing;
  /** Hears all that is printed. A move of the cursor, as by a comma, TAB or VTAB, comes as spaces or a new line. */
  watchOutput(machine: Machine, hear: (text: string) => void): () => void;
  /** The rows that show as text. Those that show as graphics are empty. */
  textOnShow(machine: Machine): string[];
  /** The rows that end with BASIC's last message, even if graphics cover them. */
  lastWords(machine: Machine): string[];
  /** Whether a row that reads as an error is BASIC's message, and not words that the program has printed. */
  isOwnError(row: string, machine: Machine): boolean;
  /** If its interpreter does not give plain values, or a name may stand for one with a sign. */
  readVariable?(machine: Machine, name: string, subscripts: number[] | undefined): Value | undefined;
  /** By which two numbers may differ and be equal, if its BASIC keeps fewer than nine digits. */
  relativeError?: number;
  /** Undefined while the screen shows only text. */
  graphicsOnShow(machine: Machine): Graphics | undefined;
  /** In reading order. */
  kanjiOnShow?(machine: Machine): PlacedGlyph[];
  music?: Music;
  /** Starts, from the prompt, what the machine needs to take and show Hanzi. */
  readyForHanzi?(machine: Machine): unknown;
}
