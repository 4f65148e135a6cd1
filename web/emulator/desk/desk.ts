/**
 * A machine with its cards, and the box of disks that goes with it. This file keeps the two in step, and is part of the
 * page's first load. What opening a file does is in the files beside it, which load on first use.
 *
 * A disk never leaves the box by going into a drive, and what is written to it is copied back before it comes out. So
 * only `discard` can lose a change.
 */
import { say } from "../../locales/refusals/index.ts";
import type { CardKind, DriveId, Medium, Tape } from "../drives.ts";
import type { Machine } from "../machine.ts";
import { type Card, MACHINES, type MachineId } from "../machines.ts";
import { type Contents, type DeskData, type DiskItem, emptyData, type Item, storedMedium, unusedName } from "./data.ts";
import { DeskError } from "./errors.ts";
import type { Family } from "./family.ts";
import { printOn } from "./paper.ts";
import { DOS_WARM_START, JMP, PRODOS_ENTRY } from "./systems.ts";
import type { DeskState, ItemId, ItemInfo, MediumKind } from "./types.ts";

const MONITOR_BYTES = 0x800;
const DOS_START_SECONDS = 10;
const NO_ROM = new Uint8Array();
/** Short enough for a page to stay responsive, and for Node to move on to optimised WebAssembly between calls. */
const STEP_CYCLES = 50_000;
/** The firmware has chosen a card to boot from long before this. */
const SLOT_SEARCH_SECONDS = 2;
const SECONDS_BETWEEN_RECORDINGS = 2;
/** Several times what DOS or ProDOS takes to boot. */
export const BOOT_SECONDS = 60;

const FORMATS = { disk: "dsk", tape: "wav", listing: "listing" };

export interface DeskHost {
  /** A file of the build, by its plain name. */
  builtFile(name: string): Promise<Uint8Array>;
  /** Calls `step`, which runs the machine a little, until it returns false. A page spreads the calls over time. */
  repeat(step: () => boolean): Promise<void>;
  /** Chance for a program that is being started. Without this, every run is the same. */
  freshSeed?(): number;
}

/** What the machine has in a drive, which differs from `places` only while it is being switched on. */
interface Mount {
  item: Item;
  writes: number;
  /** Whether it has been written to since its light came on. */
  isWriting: boolean;
}

export class Desk {
  readonly machine: Machine;
  readonly host: DeskHost;
  /** The cards that the machine can take. */
  readonly cards: readonly Card[];
  /** The names of the machine's own built files. */
  readonly files: (typeof MACHINES)[MachineId]["files"];
  /** Undefined for an Apple. */
  readonly family: Family | undefined;
  data: DeskData;
  /** Set while a resumed machine runs on an earlier release's ROM, which it leaves at its next power-on. */
  earlierRom: { id: string; leave(): void } | undefined;
  /** Called when what is in memory is about to be lost. */
  beforeRestart: (() => void) | undefined;
  /** While this is true, the machine's cards and disks may not be those of `data`. */
  isSwitchingOn = false;
  /** Grows each time that other work takes the place of all that is here. */
  workCount = 0;

  readonly #firmware = new Map<string, Uint8Array>();
  readonly #fitted = new Map<Card, Uint8Array>();
  readonly #mounts = new Map<DriveId, Mount>();

  /** No card is fitted until `switchOn`. */
  constructor(machine: Machine, host: DeskHost, cards: CardKind[] = [], family?: Family) {
    this.family = family;
    this.machine = machine;
    this.host = host;
    this.cards = MACHINES[machine.description.id].cards;
    this.files = MACHINES[machine.description.id].files;
    this.data = emptyData(cards);
  }

  get state(): DeskState {
    this.update();
    const { items, places, paper, recording, roms, cards } = this.data;
    const box = items.map((item) => this.#describe(item));
    const drives = this.machine.description.drives.map(({ id, kind }) => ({
      id,
      kind,
      active: this.machine.drives.status(id).active,
      item: box.find((item) => item.id === places[id]),
    }));
    const recorded = box.some(({ id, changed }) => id === recording && changed);
    const romNames = Object.values(roms).map(({ name }) => name);
    return {
      drives,
      box,
      recorded,
      printed: paper.length,
      roms: romNames,
      cards,
      ...(this.family?.record && { savesOnTape: true }),
    };
  }

  get hasDrawingPrinter(): boolean {
    return Boolean(this.machine.description.hasHanzi ?? this.family?.printer);
  }

  item(id: ItemId): Item {
    const item = this.data.items.find((other) => other.id === id);
    if (!item) throw new DeskError(say("notInBox"));
    return item;
  }

  itemIn(drive: DriveId): Item | undefined {
    return this.data.items.find(({ id }) => id === this.data.places[drive]);
  }

  driveOf(item: Item): DriveId | undefined {
    return this.drives().find((drive) => this.data.places[drive] === item.id);
  }

  /** The machine's drives, or those that take one kind of medium. */
  drives(kind?: MediumKind): DriveId[] {
    return this.machine.description.drives.filter((drive) => !kind || drive.kind === kind).map(({ id }) => id);
  }

  cardOf(drive: DriveId | undefined): Card | undefined {
    return this.cards.find((card) => drive && card.drives.includes(drive));
  }

  /** As it is this instant. */
  mediumOf(item: DiskItem): DiskItem["disk"]["medium"] {
    const drive = this.driveOf(item);
    if (drive) this.#copyBack(drive);
    return item.disk.medium;
  }

  isWriting(drive: DriveId): boolean {
    this.update();
    return this.#mounts.get(drive)?.isWriting ?? false;
  }

  /** Takes note of what the machine has written and printed. */
  update(): void {
    const { machine, data } = this;
    for (const [drive, mount] of this.#mounts) {
      if (mount.item.kind !== "disk") continue;
      const { writes, active } = machine.drives.status(drive);
      const hasWritten = writes !== mount.writes;
      if (hasWritten) markChanged(mount.item);
      mount.writes = writes;
      mount.isWriting = active && (hasWritten || mount.isWriting);
    }
    const recording = machine.drives.takeRecording();
    if (recording && this.family?.record) this.family.record(this, recording);
    else if (recording) this.#record(recording);
    const printed = machine.takePrinted();
    if (printed.length > 0) data.paper = printOn(data.paper, printed, this.hasDrawingPrinter);
  }

  async builtFile(name: string): Promise<Uint8Array> {
    const bytes = this.#firmware.get(name) ?? (await this.host.builtFile(name));
    this.#firmware.set(name, bytes);
    return bytes;
  }

  /** A built file that `prepare` has fetched. */
  fetched(name: string): Uint8Array {
    const bytes = this.#firmware.get(name);
    if (!bytes) throw new Error(`${name} has not been fetched.`);
    return bytes;
  }

  /** Fetches the ROMs that these would need, so that no later step can fail half way for want of one. */
  async prepare(all: Contents[], cards = this.data.cards): Promise<void> {
    const names = this.cards.flatMap((card) => {
      const kind = this.machine.description.drives.find(({ id }) => id === card.drives[0])?.kind;
      const disks = all.filter((contents) => contents.kind === "disk" && contents.disk.medium.kind === kind);
      return disks.length > 0 || cards.includes(card.kind)
        ? [card.rom, ...disks.map((disk) => romFor(card, disk))]
        : [];
    });
    await Promise.all([...new Set([this.files.rom, ...names])].map((name) => name && this.builtFile(name)));
  }

  /** Puts something that has been through `prepare` in the box. */
  add<Kind extends Contents>(contents: Kind): Item<Kind> {
    const item = { ...contents, id: this.data.nextId++, changed: false, revision: 0 };
    this.data.items.push(item);
    return item;
  }

  /** Whatever was in the drive goes back in the box. No other drive is touched, but for the one that the item leaves. */
  insert(drive: DriveId, item: Item): void {
    const from = this.driveOf(item);
    if (from === drive) return;
    if (from) this.eject(from);
    this.eject(drive);
    this.data.places[drive] = item.id;
    const card = this.cardOf(drive);
    if (card?.drives[0] === drive) this.data.bootDrive = drive;
    if (card) this.#fit(card);
    this.#mount(drive);
  }

  eject(drive: DriveId): void {
    this.#unmount(drive);
    delete this.data.places[drive];
  }

  /** Fits a card that has been through `prepare`, or removes one that holds no disk, under the running program if it can be. */
  setCard(card: Card, isFitted: boolean): void {
    const others = this.data.cards.filter((kind) => kind !== card.kind);
    this.data.cards = isFitted ? [...others, card.kind] : others;
    if (card.slot === 0) return;
    if (this.#isWanted(card)) this.#fit(card);
    else if (this.#fitted.delete(card)) this.machine.removeCard(card.slot);
  }

  /** Gives a disk new contents, wherever it is. */
  rewrite(item: DiskItem, medium: DiskItem["disk"]["medium"]): void {
    const drive = this.driveOf(item);
    if (drive) this.#unmount(drive);
    item.disk = { ...item.disk, medium };
    markChanged(item);
    if (drive) this.#mount(drive);
  }

  /**
   * Switches the machine off and on, to boot from this drive or from none. Cards that would boot first are fitted only
   * once the firmware has passed them by. Given a `standIn`, that disk is booted to its first wait for a key, and the
   * drive's own disk then takes its place.
   */
  async switchOn(drive: DriveId | undefined, standIn?: Medium): Promise<void> {
    this.beforeRestart?.();
    this.earlierRom?.leave();
    this.earlierRom = undefined;
    this.isSwitchingOn = true;
    try {
      await this.#switchOn(drive, standIn);
    } finally {
      this.isSwitchingOn = false;
    }
  }

  async #switchOn(drive: DriveId | undefined, standIn: Medium | undefined): Promise<void> {
    const { machine } = this;
    const bootCard = this.cardOf(drive);
    const wanted = this.cards.filter((card) => card === bootCard || this.#isWanted(card));
    const rivals = bootCard ? wanted.slice(0, wanted.indexOf(bootCard)) : wanted;
    const late = rivals.filter(({ drives }) => drives.length > 0);
    this.update();
    this.#fitted.clear();
    for (const card of this.cards) machine.removeCard(card.slot);
    for (const card of wanted) if (!late.includes(card)) this.#fit(card, standIn && card.rom);
    if (drive && standIn) {
      this.#unmount(drive);
      machine.drives.insert(drive, standIn, { protected: true });
    }
    machine.powerCycle();
    const basic = wanted.find(({ kind }) => kind === "integer");
    if (basic) this.#fillLanguageCard(basic);
    // Esc @ clears the screen, which that Monitor leaves full of whatever the memory woke with. Ctrl-P boots.
    if (bootCard && machine.description.bootsByHand) machine.type(`\x1b@${bootCard.slot}\x10\n`);

    if (late.length > 0) {
      if (drive) await this.until(() => machine.drives.status(drive).active, SLOT_SEARCH_SECONDS);
      else await this.untilWaiting(BOOT_SECONDS);
      for (const card of late) this.#fit(card);
    }
    if (basic && drive) {
      // DOS spoils a BASIC in the card as it starts, shortly before it reads its greeting.
      const hasDos = () => machine.peek(DOS_WARM_START) === JMP;
      await this.until(() => hasDos() || machine.peek(PRODOS_ENTRY) === JMP, DOS_START_SECONDS);
      if (hasDos()) this.#fillLanguageCard(basic);
    }
    if (drive && bootCard && standIn) {
      await this.untilWaiting(BOOT_SECONDS);
      machine.drives.eject(drive);
      this.#fit(bootCard);
      this.#mount(drive);
    }
  }

  /** With the BASIC of another ROM and this machine's own Monitor. The card takes writes from power-on. */
  #fillLanguageCard(card: Card): void {
    const rom = this.#romOf(card);
    this.machine.poke(-rom.length & 0xffff, rom);
    this.machine.poke(-MONITOR_BYTES & 0xffff, this.fetched(this.files.rom).subarray(-MONITOR_BYTES));
  }

  /** Takes on other data, and puts its disks in the drives. The machine must be switched off and on afterwards. */
  refill(data: DeskData): void {
    for (const drive of this.drives()) this.#unmount(drive);
    this.data = data;
    for (const drive of this.drives()) this.#mount(drive);
  }

  /** Takes on other data, for a machine that has just been restored to the cards and disks that go with it. */
  adopt(data: DeskData): void {
    this.data = data;
    this.#mounts.clear();
    this.#fitted.clear();
    // The cards keep the ROMs that they were restored with, which may be an earlier release's.
    for (const card of this.cards) if (this.#isWanted(card)) this.#fitted.set(card, this.#romOf(card));
    for (const drive of this.drives()) {
      const item = this.itemIn(drive);
      if (item) this.#mounts.set(drive, { item, writes: this.machine.drives.status(drive).writes, isWriting: false });
    }
  }

  /** Runs until every key has been taken and the machine waits for another. Returns whether it did in the time. */
  async untilWaiting(seconds: number): Promise<boolean> {
    const { machine } = this;
    const deadline = this.#deadline(seconds);
    await this.host.repeat(() => !machine.runUntilWaiting(STEP_CYCLES) && machine.cycles < deadline);
    return machine.waitingForKey;
  }

  /** Returns whether it came true in the time. */
  async until(isOver: () => boolean, seconds: number): Promise<boolean> {
    const { machine } = this;
    const deadline = this.#deadline(seconds);
    if (isOver()) return true;
    await this.host.repeat(() => {
      machine.run(STEP_CYCLES / 10);
      return !isOver() && machine.cycles < deadline;
    });
    return isOver();
  }

  /** A recording is a tape in the box. An empty deck takes it, so that LOAD brings back what SAVE wrote. */
  #record(tape: Tape): void {
    const { data } = this;
    let item = data.items.find(({ id, changed }) => id === data.recording && changed);
    if (item?.kind === "tape") {
      const before = item.tape.halfWaves;
      const halfWaves = new Uint32Array(before.length + 1 + tape.halfWaves.length);
      halfWaves.set(before);
      halfWaves[before.length] = SECONDS_BETWEEN_RECORDINGS * this.machine.description.clockHz;
      halfWaves.set(tape.halfWaves, before.length + 1);
      item.tape = { kind: "tape", halfWaves };
    } else {
      item = this.add({ kind: "tape", name: unusedName(data, "Recording", ".wav"), tape });
    }
    markChanged(item);
    data.recording = item.id;
    const [deck] = this.drives("tape");
    if (!deck || (this.itemIn(deck) ?? item) !== item) return;
    this.eject(deck);
    this.insert(deck, item);
  }

  #deadline(seconds: number): number {
    return this.machine.cycles + seconds * this.machine.description.clockHz;
  }

  #describe(item: Item): ItemInfo {
    const { id, name, changed, revision } = item;
    const disk = item.kind === "disk" ? item.disk : undefined;
    const kind = storedMedium(item)?.kind ?? "program";
    const own = item.kind === "tape" ? this.family?.tapeExtension : disk?.format;
    const format = own ?? (item.kind === "program" ? item.program.type : FORMATS[item.kind]);
    const drive = this.driveOf(item);
    return { id, name, kind, format, changed, revision, protected: !!disk?.protected, drive };
  }

  #isWanted(card: Card): boolean {
    return this.data.cards.includes(card.kind) || card.drives.some((drive) => this.itemIn(drive));
  }

  /** The ROM that the disk in its first drive needs, unless one is named. */
  #romOf(card: Card, name?: string): Uint8Array {
    const file = name ?? romFor(card, card.drives[0] && this.itemIn(card.drives[0]));
    return file ? (this.data.roms[file]?.bytes ?? this.fetched(file)) : NO_ROM;
  }

  #fit(card: Card, name?: string): void {
    const rom = this.#romOf(card, name);
    if (card.kind !== "integer" && this.#fitted.get(card) !== rom) this.machine.fitCard(card.slot, card.kind, rom);
    this.#fitted.set(card, rom);
  }

  #mount(drive: DriveId): void {
    const item = this.itemIn(drive);
    const medium = item && storedMedium(item);
    if (!item || !medium) return;
    this.machine.drives.insert(drive, medium, { protected: item.kind === "disk" && item.disk.protected });
    this.#mounts.set(drive, { item, writes: this.machine.drives.status(drive).writes, isWriting: false });
  }

  #unmount(drive: DriveId): void {
    this.#copyBack(drive);
    if (this.#mounts.delete(drive)) this.machine.drives.eject(drive);
  }

  #copyBack(drive: DriveId): void {
    this.update();
    const item = this.#mounts.get(drive)?.item;
    if (item?.kind !== "disk") return;
    const medium = this.machine.drives.contents(drive);
    if (medium && medium.kind !== "tape") item.disk = { ...item.disk, medium };
  }
}

function markChanged(item: Item): void {
  item.changed = true;
  item.revision++;
}

function romFor(card: Card, contents: Contents | undefined): string | undefined {
  return (contents?.kind === "disk" && contents.boot && card.romToBoot?.[contents.boot]) || card.rom;
}
