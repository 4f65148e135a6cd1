// `machine.drives`: putting media in, taking them out and looking at them.
import { say } from "../locales/refusals/index.ts";
import { type Core, DriveReading, Reading } from "./core.ts";
import type { DriveId, DriveStatus, Floppy, Medium, Tape } from "./drives.ts";
import { MachineError } from "./errors.ts";
import { DRIVE_EVENTS, type DriveEvent } from "./events.ts";
import type { MachineDescription } from "./machines.ts";
import { BLOCK_SIZE, type MediaHost, Mounted, NO_TRACK, QUARTER_TRACKS } from "./media-host.ts";

/** `MEDIA_TRACK_SIZE`, in bits. */
const LONGEST_TRACK = 0x8000 * 8;
export const MOST_BLOCKS = 0x10000;

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function isSoundFloppy({ tracks, map, bitTime }: Floppy): boolean {
  return (
    isWithin(bitTime, 1, 255) &&
    map.length === QUARTER_TRACKS &&
    tracks.length <= NO_TRACK &&
    map.every((index) => index === NO_TRACK || index < tracks.length) &&
    tracks.every(({ bits, bitCount }) => isWithin(bitCount, 0, Math.min(bits.length * 8, LONGEST_TRACK)))
  );
}

/** The core trusts the lengths that it is given, so nothing reaches it without passing this. */
export function isSound(medium: Medium): boolean {
  if (medium.kind === "floppy") return isSoundFloppy(medium);
  return medium.kind === "tape" || isWithin(medium.bytes.length / BLOCK_SIZE, 0, MOST_BLOCKS);
}

function measure(medium: Medium): number {
  if (medium.kind === "floppy") return medium.bitTime;
  return medium.kind === "tape" ? medium.halfWaves.length : medium.bytes.length / BLOCK_SIZE;
}

export class Drives {
  readonly #core: Core;
  readonly #drives: MachineDescription["drives"];
  readonly #host: MediaHost;

  constructor(core: Core, description: MachineDescription, host: MediaHost) {
    this.#core = core;
    this.#drives = description.drives;
    this.#host = host;
  }

  /** Replaces whatever is in the drive. The machine keeps `medium` without copying it, and never changes it. */
  insert(drive: DriveId, medium: Medium, options: { protected?: boolean | undefined } = {}): void {
    this.apply({ kind: "insert", drive, medium, protected: options.protected });
  }

  eject(drive: DriveId): void {
    this.apply({ kind: "eject", drive });
  }

  protect(drive: DriveId, on: boolean): void {
    this.apply({ kind: "protect", drive, on });
  }

  rewind(drive: DriveId): void {
    this.apply({ kind: "rewind", drive });
  }

  /** As it is this instant, the bit just written included. The same object, until something is written. */
  contents(drive: DriveId): Medium | undefined {
    this.#core.exports.storeMedia();
    return this.#host.drives[this.#number(drive)]?.medium;
  }

  status(drive: DriveId): DriveStatus {
    const { exports } = this.#core;
    const { recorder, drives } = this.#host;
    const number = this.#number(drive);
    const kind = this.#drives[number]?.kind;
    const mounted = drives[number];
    exports.storeMedia();
    const status = {
      present: mounted !== undefined,
      active: exports.driveReading(number, DriveReading.active) === 1,
      protected: exports.driveReading(number, DriveReading.protected) === 1,
      writes: mounted?.writes ?? 0,
      position: exports.driveReading(number, DriveReading.position),
    };
    if (kind === "floppy") status.position /= 4;
    if (kind === "tape") {
      status.active ||= this.#isSaving;
      status.writes = recorder.kept;
      status.position /= (mounted && measure(mounted.medium)) || 1;
    }
    return status;
  }

  /** What has been saved to cassette since the last call, once the saving has ended, or with `inPause` the signal. */
  takeRecording(inPause = false): Tape | undefined {
    const isBusy = inPause ? this.#host.recorder.isRecording(this.#cycle) : this.#isSaving;
    return isBusy ? undefined : this.#host.recorder.take();
  }

  /** For `machine.send`, which refuses a bad event at once even if it is for later. Returns the drive's number. */
  check(event: DriveEvent): number {
    const number = this.#number(event.drive);
    if (event.kind !== "insert") return number;
    const medium = say(event.medium.kind);
    if (event.medium.kind !== this.#drives[number]?.kind) throw new MachineError(say("wrongMedium", { medium }));
    if (!isSound(event.medium)) throw new MachineError(say("unsoundMedium", { medium }));
    return number;
  }

  /** For `machine.send`. */
  apply(event: DriveEvent): void {
    const number = this.check(event);
    const send = (kind: DriveEvent["kind"], value: number | boolean = 0) =>
      this.#core.exports.sendEvent(this.#cycle, DRIVE_EVENTS[kind], number, Number(value));
    if (event.kind === "protect") send("protect", event.on);
    else if (event.kind === "rewind") send("rewind");
    else {
      // The first event leaves nothing that the core has still to read from the old medium or write to it.
      send("eject");
      this.#host.drives[number] = event.kind === "insert" ? new Mounted(event.medium) : undefined;
      send(event.kind, event.kind === "insert" && measure(event.medium));
      if (event.kind === "insert") send("protect", event.protected);
    }
  }

  get #isSaving(): boolean {
    const { recorder } = this.#host;
    if (this.#core.exports.reading(Reading.waiting) === 1) return false;
    return recorder.isRecording(this.#cycle) || recorder.isBetweenRecords(this.#cycle);
  }

  get #cycle(): number {
    return this.#core.exports.reading(Reading.cycle);
  }

  #number(drive: DriveId): number {
    const number = this.#drives.findIndex(({ id }) => id === drive);
    if (number < 0) throw new MachineError(`This machine has no drive called "${drive}".`);
    return number;
  }
}
