import type {
  Catalog,
  Copied,
  CopyOptions,
  DeskState,
  Download,
  DriveId,
  ItemId,
  Opened,
  Questions,
} from "../emulator/desk/types.ts";
import type { CardKind } from "../emulator/drives.ts";
import { type DeskLink, sourceOf } from "./desk-link.ts";

/** `machine.desk`. A call that cannot be carried out rejects with a sentence. See docs/element.md. */
export class DeskHandle {
  readonly #link: DeskLink;

  constructor(link: DeskLink) {
    this.#link = link;
  }

  /** A fresh object after each `deskchange` event. It is empty until the machine has started. */
  get state(): DeskState {
    return this.#link.state;
  }

  /** Starts nothing. The disk that was there goes back in the box, and so do any files after the first. */
  insert(drive: DriveId, source: Blob | Blob[] | ItemId, questions?: Questions): Promise<Opened | undefined> {
    const given = typeof source === "number" ? source : [source].flat().map(sourceOf);
    return this.#link.act((part, desk) => part.insert(desk, drive, given, questions));
  }

  /** Into the box. Resolves to a sentence for each file that could not be used. */
  add(files: Blob[]): Promise<string[]> {
    return this.#link.act((part, desk) => part.addFiles(desk, files.map(sourceOf)));
  }

  eject(drive: DriveId): Promise<void> {
    return this.#link.act((part, desk) => part.eject(desk, drive));
  }

  /** Exchanges the disks in the two floppy drives. */
  swap(): Promise<void> {
    return this.#link.act((part, desk) => part.swap(desk));
  }

  protect(item: ItemId, on: boolean): Promise<void> {
    return this.#link.act((part, desk) => part.protect(desk, item, on));
  }

  newDisk(drive: DriveId, { formatted = true } = {}): Promise<void> {
    return this.#link.act((part, desk) => part.insertNewDisk(desk, drive, formatted));
  }

  /** Boots or runs something from the box. */
  start(item: ItemId, questions?: Questions): Promise<Opened | undefined> {
    return this.#link.start((part, desk) => part.start(desk, item, questions));
  }

  /** Takes something out of the box for good. */
  discard(item: ItemId, { evenIfChanged = false } = {}): Promise<void> {
    return this.#link.act((part, desk) => part.discard(desk, item, evenIfChanged));
  }

  /** The file as it is now. The item no longer counts as changed. An FM-7's tape is a T77 file, unless "wav" is asked for. */
  download(item: ItemId, format?: "wav"): Promise<Download> {
    return this.#link.act((part, desk) => part.download(desk, item, format));
  }

  /** Undefined for a disk with no catalog that can be read, and for any tape but an FM-7's. */
  catalog(item: ItemId): Promise<Catalog | undefined> {
    return this.#link.act((part, desk) => part.catalog(desk, item));
  }

  runFile(item: ItemId, path: string): Promise<Opened> {
    return this.#link.start((part, desk) => part.runFile(desk, item, path));
  }

  copyOut(item: ItemId, path: string): Promise<Download> {
    return this.#link.act((part, desk) => part.copyOut(desk, item, path));
  }

  /** Copies all of the files or none. */
  copyIn(item: ItemId, files: Blob[], options: CopyOptions = {}): Promise<Copied | undefined> {
    return this.#link.act((part, desk) => part.copyIn(desk, item, files.map(sourceOf), options));
  }

  deleteFile(item: ItemId, path: string): Promise<void> {
    return this.#link.act((part, desk) => part.deleteFile(desk, item, path));
  }

  /** Loads and starts the tape in the deck, from its beginning. */
  playTape(): Promise<Opened> {
    return this.#link.start((part, desk) => part.playTape(desk));
  }

  rewindTape(): Promise<void> {
    return this.#link.act((part, desk) => part.rewindTape(desk));
  }

  /** What the machine has written to the cassette, as `download` gives it. */
  recording(format?: "wav"): Promise<Download | undefined> {
    return this.#link.act((part, desk) => part.recording(desk, format));
  }

  paper(): Promise<string> {
    return this.#link.act((part, desk) => part.paper(desk));
  }

  tearOffPaper(): Promise<void> {
    return this.#link.act((part, desk) => part.tearOffPaper(desk));
  }

  /** Fits or removes a card, such as `mockingboard`, without a restart. */
  setCard(kind: CardKind, isFitted: boolean): Promise<void> {
    return this.#link.act((part, desk) => part.setCard(desk, kind, isFitted));
  }

  /** Goes back to Windfall's ROMs, and switches off and on. */
  useOwnFirmware(): Promise<void> {
    return this.#link.restart((part, desk) => part.useOwnFirmware(desk));
  }

  /** The BASIC program in memory, as a disk that starts it. */
  programAsDisk(stem: string): Promise<Download> {
    return this.#link.act((part, desk) => part.programAsDisk(desk, stem));
  }

  /** The same program as a cassette recording, for LOAD and RUN. */
  programAsTape(stem: string): Promise<Download> {
    return this.#link.act((part, desk) => part.programAsTape(desk, stem));
  }
}
