// The table of machines, and what each says about itself.
import type { CardKind, DriveId, Medium } from "./drives.ts";

const APPLE2_CARDS: Card[] = [
  { kind: "block", slot: 7, rom: "block-card.rom", drives: ["hard1", "hard2"] },
  {
    kind: "disk2",
    slot: 6,
    rom: "disk2.rom",
    romToBoot: { "13-sector": "disk2-13.rom" },
    drives: ["floppy1", "floppy2"],
    isStandard: true,
  },
  { kind: "printer", slot: 1, rom: "printer-card.rom", drives: [], isStandard: true },
  { kind: "mockingboard", slot: 4, drives: [] },
];
const INTEGER_CARD: Card = { kind: "integer", slot: 0, rom: "apple2.rom", drives: [] };

/** `board` names the module and the character set, which models may share. */
function apple2Model<Id extends string>(id: Id, name: string, board: string, ...own: Card[]): Row<Id> {
  const files = {
    wasm: `${board}.wasm`,
    rom: `${id}.rom`,
    charset: `${board}-charset.bin`,
    entries: `${id}.entries.bin`,
    dos: "dos.rom",
  };
  return { id, name, files, cards: [...APPLE2_CARDS, ...own] };
}

export const MACHINES = {
  apple2plus: apple2Model("apple2plus", "Apple II Plus", "apple2", INTEGER_CARD),
  apple2: apple2Model("apple2", "Apple II", "apple2", { kind: "revision0", slot: 0, drives: [] }),
  apple2e: apple2Model("apple2e", "Apple IIe", "apple2e", INTEGER_CARD, { kind: "unenhanced", slot: 0, drives: [] }),
  xmf1: {
    ...apple2Model("xmf1", "XMF-I", "xmf1"),
    // Its printer port is built in.
    cards: [...APPLE2_CARDS.filter(({ slot }) => slot !== 1), { kind: "sixtyHertz", slot: 0, drives: [] }],
    romSizes: [0x8000, 0xa000],
  } as Row<"xmf1">,
  tp801: {
    id: "tp801",
    name: "TP801",
    files: { wasm: "tp801.wasm", rom: "tp801.rom", entries: "tp801.entries.bin" },
    cards: (["startsProm1", "programs", "blankProm2"] as const).map((kind, at) => ({ kind, slot: at + 1, drives: [] })),
    codeStart: 0x2000,
    hasFace: true,
  } as Row<"tp801">,
  fm7: {
    id: "fm7",
    name: "FM-7",
    files: { wasm: "fm7.wasm", rom: "fm7.rom", entries: "fm7.entries.bin" },
    cards: [{ kind: "dosMode", slot: 0, drives: [] }],
    codeStart: 0x5000,
  } as Row<"fm7">,
};

interface Row<Id> {
  id: Id;
  name: string;
  files: { wasm: string; rom: string; entries: string; charset?: string; dos?: string };
  cards: readonly Card[];
  /** If its ROM is not an Apple's: the sizes that an owner's may have. A short one takes the place of the start. */
  romSizes?: readonly number[];
  /** Where machine code that gives no address goes, if not at the Apple's $300. */
  codeStart?: number;
  /** Whether the element draws the whole machine, with its keys and its switches, and not only a screen. */
  hasFace?: boolean;
}

/** A card that a machine can take. A machine lists its cards in the order in which it tries to boot from them. */
export interface Card {
  kind: CardKind;
  /** 0 for a change to the board or the language card, which needs the power off. */
  slot: number;
  /** The name of a built file, if it has a ROM. */
  rom?: string;
  /** Other ROMs, for disks that the usual one cannot boot. */
  romToBoot?: Readonly<Record<string, string>>;
  /** It boots from the first. */
  drives: readonly DriveId[];
  /** Whether the page always has it. Any other is fitted when it is chosen, or one of its drives is needed. */
  isStandard?: boolean;
}

export type MachineId = keyof typeof MACHINES;

export const DEFAULT_MACHINE: MachineId = "apple2plus";

export function isMachineId(text: string): text is MachineId {
  return Object.hasOwn(MACHINES, text);
}

/** In the order of `monitor_kind`, after its "none". */
export const MONITORS = ["television", "colour", "green", "amber", "white"] as const;

export type Monitor = (typeof MONITORS)[number];

export type BasicId = "applesoft" | "integer" | "fbasic";

/** Comes from the machine's own module. */
export interface MachineDescription {
  id: MachineId;
  name: string;
  /** The dialect of the BASIC in its ROM, if there is one. */
  basic?: BasicId;
  /** It wakes in its Monitor, and starts BASIC or a disk only when told to. */
  bootsByHand?: boolean;
  hasLowerCase?: boolean;
  /** Its BASIC is the XMF-I's, and its text may hold Chinese characters. */
  hasHanzi?: boolean;
  /** A program can tell whether a key is down, and two modifier keys are its game buttons. */
  hasHeldKeys?: boolean;
  clockHz: number;
  frameCycles: number;
  romSize: number;
  /** Of the picture, in pixels. */
  width: number;
  height: number;
  /** Its width over its height as it is seen, if that is not 4:3. */
  aspect?: number;
  /** Of the text screen, at power-on. */
  columns: number;
  rows: number;
  paddles: number;
  buttons: number;
  /** The codes of the keys that have names. */
  keys: Partial<Record<string, number>>;
  /** The characters that have keys, if only a few do. */
  characters?: string;
  /** Those beyond ASCII that scripted text may hold. */
  moreCharacters?: string;
  drives: { id: DriveId; kind: Medium["kind"] }[];
  /** A floppy's tracks are lists of sectors, as in a D77 file, and its map has one for each side of each cylinder. */
  hasSectorLists?: boolean;
  /** Nothing but a recording reaches its cassette output, so none need be looked for. */
  filtersTape?: boolean;
  registers: string[];
  switches: string[];
  /** What is wired to the outside, for `line` and `setLine`. */
  lines?: string[];
}

/** A 6502's. Another processor has `pc`, `a` and the others that its description names. */
export interface Registers {
  pc: number;
  a: number;
  x: number;
  y: number;
  s: number;
  p: number;
}
