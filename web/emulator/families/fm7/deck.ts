/**
 * Works the cassette deck, as its owner would have: SAVE goes on one tape, and for LOAD the tape that has the file is
 * put in and rewound. The machine itself only ever sees a tape that plays.
 */
import { type TapeItem, unusedName } from "../../desk/data.ts";
import type { Desk } from "../../desk/desk.ts";
import { promptOf, typedLine } from "../../desk/systems.ts";
import type { Tape } from "../../drives.ts";
import { isInDirectMode } from "../../listing/fbasic/memory.ts";
import { type BasicFile, legalName, NAME_BYTES, nameIn } from "../../media/fm7/streams.ts";
import { filesOnTape, type TapeFile, tapeOfFiles, tapeWithRecording } from "../../media/fm7/tape-files.ts";
import { filesOn } from "./shelf.ts";

/** Of the file that BASIC is opening: the length, and then the name. */
const FILE_NAME = 0x02dd;
/** A reader needs some of a header's leader, which is about 5,600 half-waves. */
const LEADER_TO_SPARE = 2000;
/** In half-waves: about three quarters of an hour, or 300K of programs. The next file begins another tape. */
const FULL_TAPE = 8_000_000;

function inDeck(desk: Desk): TapeItem | undefined {
  const item = desk.itemIn("tape");
  return item?.kind === "tape" ? item : undefined;
}

/** The file that the head is in, and those that are still to come. */
function filesFromHead(desk: Desk): { current?: TapeFile | undefined; ahead: TapeFile[] } {
  const tape = inDeck(desk)?.tape;
  const files = tape ? filesOnTape(tape) : [];
  const head = desk.machine.drives.status("tape").position * (tape?.halfWaves.length ?? 0);
  const ahead = files.filter(({ from }) => head < from + LEADER_TO_SPARE);
  // A reader may stop the motor before the stop bits of its last byte.
  return { ahead, current: files.find((file) => !ahead.includes(file) && head < file.to - 100) };
}

export function putInDeck(desk: Desk, item: TapeItem): void {
  desk.insert("tape", item);
  desk.machine.drives.rewind("tape");
}

export function rewriteTape(desk: Desk, item: TapeItem, tape: Tape): void {
  const isInDeck = inDeck(desk) === item;
  if (isInDeck) desk.eject("tape");
  Object.assign(item, { tape, changed: true, revision: item.revision + 1 });
  if (isInDeck) desk.insert("tape", item);
}

const tapesOf = ({ data }: Desk) => data.items.filter((item) => item.kind === "tape");

export function record(desk: Desk, recorded: Tape): void {
  const { data } = desk;
  const isFull = ({ tape }: TapeItem) =>
    tape.halfWaves.length > FULL_TAPE && filesOnTape(tape).at(-1)?.hasEnd !== false;
  const known = tapesOf(desk).find((item) => item.id === data.recording && !isFull(item));
  const tape = tapeWithRecording(known?.tape, recorded);
  if (tape.halfWaves.length === 0) return;
  const item = known ?? desk.add({ kind: "tape", name: unusedName(data, "Work", ".t77"), tape });
  data.recording = item.id;
  rewriteTape(desk, item, tape);
  // A program that saves may still have parts of itself to load.
  if (isInDirectMode(desk.machine) || filesFromHead(desk).ahead.length === 0) desk.insert("tape", item);
}

function wantedName({ machine }: Desk): string {
  return nameIn(machine.read(FILE_NAME + 1, Math.min(machine.peek(FILE_NAME), NAME_BYTES)));
}

/** The ROM's BASIC cannot read a disk, so it is lent the file on a tape, which replaces the last such. */
export function lend(desk: Desk, file: BasicFile): TapeItem {
  desk.eject("tape");
  desk.data.items = desk.data.items.filter((item) => item.kind !== "tape" || !item.isBorrowed || item.changed);
  const name = unusedName(desk.data, legalName(file.name), ".t77");
  return desk.add({ kind: "tape", name, tape: tapeOfFiles([file]), isBorrowed: true });
}

function borrow(desk: Desk, name: string): TapeItem | undefined {
  const disks = desk.drives("floppy").map((drive) => desk.itemIn(drive));
  const files = disks.flatMap((item) => (item?.kind === "disk" && filesOn(desk.mediumOf(item))) || []);
  const file = files.find((each) => each.name === name && !each.isDamaged);
  return file && lend(desk, file);
}

/** As the motor starts, or the tape ends. That may be in the middle of a file, or in order to write one. */
function findWanted(desk: Desk): void {
  const name = wantedName(desk);
  const isWanted = (file: TapeFile | undefined) => file?.name === name;
  const { current, ahead } = filesFromHead(desk);
  const deck = inDeck(desk);
  if (name === "" || isWanted(current) || ahead.some(isWanted)) return;
  const tapes = tapesOf(desk).filter(({ isBorrowed }) => !isBorrowed);
  const likeliest = [...tapes.filter((item) => item === deck), ...tapes.filter(({ id }) => id === desk.data.recording)];
  const holds = ({ tape }: TapeItem) => filesOnTape(tape).some(isWanted);
  const holder = likeliest.find(holds) ?? borrow(desk, name) ?? tapes.findLast(holds);
  if (holder) putInDeck(desk, holder);
}

export function awaitedFile(desk: Desk): string | undefined {
  const { machine } = desk;
  const { active, present, position } = machine.drives.status("tape");
  const isInVain = active && !machine.loading && !machine.waitingForKey && (!present || position >= 1);
  return isInVain ? wantedName(desk) : undefined;
}

export function tendDeck(desk: Desk): void {
  const { machine } = desk;
  machine.watchLines(() => {
    const recorded = machine.drives.takeRecording(true);
    if (recorded) record(desk, recorded);
    if (!machine.readingLine) return findWanted(desk);
    // A command that names no file takes the next, and so needs one to be there.
    const deck = inDeck(desk);
    if (!deck || !promptOf(machine)) return;
    const { current, ahead } = filesFromHead(desk);
    const isSpent = ahead.length === 0 && filesOnTape(deck.tape).length > 0;
    if ((isSpent || current) && /LOAD|RUN *"|MERGE|FILES|SKIPF/i.test(typedLine(machine))) putInDeck(desk, deck);
  });
}
