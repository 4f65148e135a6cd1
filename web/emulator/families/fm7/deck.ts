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
const [FILE_NUMBER, PROGRAM_FILE] = [0xbf, 0x11];
/** Zero for LOADM. */
const LOADS_BASIC = 0x02f0;
/** The original BASIC shows here that it is about to write. It first lets the motor run for ten seconds. */
const [FILE_MODE, WRITING] = [0x02da, 0x20];
/** A reader needs some of a header's leader, which is about 5,600 half-waves. */
const LEADER_TO_SPARE = 2000;
/** In half-waves: about three quarters of an hour, or 300K of programs. The next file begins another tape. */
const FULL_TAPE = 8_000_000;

const READS_TAPE = /LOAD|(RUN|R\.) *"|MERGE|FILES|SKIPF|\b(LO|ME|SK)\./i;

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

const workTape = (desk: Desk) => tapesOf(desk).find(({ id }) => id === desk.data.recording);
const filesNamed = (item: TapeItem | undefined, name: string) =>
  item ? filesOnTape(item.tape).filter((file) => file.name === name) : [];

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
  for (const { name } of filesOnTape(recorded))
    for (const other of tapesOf(desk).filter((each) => each !== item && filesNamed(each, name).length > 0))
      other.outdated = [...new Set(other.outdated).add(name)];
  // A program that saves may still have parts of itself to load.
  if (isInDirectMode(desk.machine) || filesFromHead(desk).ahead.length === 0) desk.insert("tape", item);
}

/** With no file open, the name in memory is a stale one, and a program's own loader may be working the motor. */
function wantedName({ machine }: Desk): string {
  if (machine.peek(FILE_NUMBER) === 0) return "";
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

/** The work tape's whole file of this name. If there are several, it is the one of the kind that BASIC is opening. */
function savedFile(desk: Desk, name: string): TapeFile | undefined {
  const { machine } = desk;
  const programKind = machine.peek(LOADS_BASIC) ? "basic" : "code";
  const wanted = machine.peek(FILE_NUMBER) === PROGRAM_FILE ? programKind : "data";
  const files = filesNamed(workTape(desk), name).filter(({ isDamaged }) => !isDamaged);
  return files.find(({ kind }) => kind === wanted) ?? files[0];
}

/** As the motor starts, or the tape ends. That may be in the middle of a file, or in order to write one. */
function findWanted(desk: Desk): void {
  const name = wantedName(desk);
  if (name === "") return;
  const { current, ahead } = filesFromHead(desk);
  const next = [current, ...ahead].find((file) => file?.name === name);
  const [deck, work, saved] = [inDeck(desk), workTape(desk), savedFile(desk, name)];
  const holds = (item: TapeItem | undefined) => !item?.isBorrowed && filesNamed(item, name).length > 0;
  const isInDeck = deck !== work && !deck?.outdated?.includes(name) && (holds(deck) || next?.kind === saved?.kind);
  if (work && saved && !isInDeck) {
    // BASIC takes the first file of the name, whatever its kind.
    if (next !== saved) putInDeck(desk, filesNamed(work, name)[0] === saved ? work : lend(desk, saved));
  } else if (!next) {
    const holder = (holds(deck) ? deck : borrow(desk, name)) ?? tapesOf(desk).findLast(holds);
    if (holder) putInDeck(desk, holder);
  }
}

export function awaitedFile(desk: Desk): string | undefined {
  const { machine } = desk;
  const { active, present, position } = machine.drives.status("tape");
  const isInVain = active && !machine.loading && !machine.waitingForKey && (!present || position >= 1);
  return isInVain && machine.peek(FILE_MODE) !== WRITING ? wantedName(desk) : undefined;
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
    if ((isSpent || current) && READS_TAPE.test(typedLine(machine)))
      putInDeck(desk, (deck.isBorrowed && workTape(desk)) || deck);
  });
}
