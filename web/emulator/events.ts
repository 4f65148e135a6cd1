// Everything that reaches a machine from outside, and its numbering in src/core/event.h.
import { say } from "../locales/refusals/index.ts";
import type { DriveId, Medium } from "./drives.ts";
import { MachineError } from "./errors.ts";

const KEY_MODES = ["queue", "repeat", "now", "erase"] as const;

/**
 * - `queue`: waits behind a key that the program has not taken.
 * - `repeat`: auto-repeat, which is dropped if it would have to wait.
 * - `now`: replaces whatever is in the latch.
 * - `erase`: queues, and in line input also blanks the character that it backs over.
 */
export type KeyMode = (typeof KEY_MODES)[number];

export type DriveEvent =
  /** Replaces whatever is in the drive. */
  | { kind: "insert"; drive: DriveId; medium: Medium; protected?: boolean | undefined }
  | { kind: "eject"; drive: DriveId }
  | { kind: "protect"; drive: DriveId; on: boolean }
  | { kind: "rewind"; drive: DriveId };

export type MachineEvent = BoardEvent | DriveEvent;

type BoardEvent =
  | { kind: "key"; code: number; mode?: KeyMode | undefined }
  /** Scripted keys, each presented when the program waits for one. A newline is Return. */
  | { kind: "text"; text: string }
  /** Forgets the queued and the scripted keys. */
  | { kind: "cancel" }
  | { kind: "paddle"; index: number; value: number }
  | { kind: "button"; index: number; down: boolean }
  /** Whether any key is down, for a machine that can tell. */
  | { kind: "hold"; down: boolean }
  /** `index` is among the description's lines. */
  | { kind: "line"; index: number; value: number }
  | { kind: "reset" }
  | { kind: "power" }
  /** Reaches the memory that a write by the processor would, but no device. */
  | { kind: "poke"; address: number; value: number; bank?: number }
  | { kind: "cassette"; high: boolean };

export const KINDS = ["key", "text", "cancel", "paddle", "button", "reset", "power", "poke", "cassette"] as const;
export const DRIVE_EVENTS = { insert: 9, eject: 10, protect: 11, rewind: 12 } as const;
const HOLD = 13;
const LINE = 14;
const RETURN = 0x0d;

/** Throws unless every character is a key and there is room for them all. */
export function checkText(text: string, room: number, moreCharacters = ""): void {
  const foreign = new RegExp(`[^\\p{ASCII}${moreCharacters}]`, "u").exec(text)?.[0];
  if (foreign !== undefined) throw new MachineError(say("noKey", { character: foreign }));
  if (text.length > room) {
    throw new MachineError(say("longText", { length: text.length, room }));
  }
}

/** Calls `emit` with the fields of each `event` struct that stands for this one. */
export function encodeEvent(event: BoardEvent, emit: (kind: number, target: number, value: number) => void): void {
  const kind = (KINDS as readonly string[]).indexOf(event.kind);
  switch (event.kind) {
    case "key":
      emit(kind, KEY_MODES.indexOf(event.mode ?? "queue"), event.code);
      break;
    case "text":
      for (const character of event.text) emit(kind, 0, character === "\n" ? RETURN : character.charCodeAt(0));
      break;
    case "paddle":
      emit(kind, event.index, Math.round(Math.min(Math.max(event.value, 0), 255)));
      break;
    case "button":
      emit(kind, event.index, Number(event.down));
      break;
    case "hold":
      emit(HOLD, 0, Number(event.down));
      break;
    case "line":
      emit(LINE, event.index, event.value);
      break;
    case "poke":
      emit(kind, event.address, (event.value & 0xff) | (((event.bank ?? -1) + 1) << 8));
      break;
    case "cassette":
      emit(kind, 0, Number(event.high));
      break;
    default:
      emit(kind, 0, 0);
  }
}
