// The exports of src/host/exports.c, and the numbers that they share with src/core/.

export interface CoreExports {
  memory: WebAssembly.Memory;
  transferBuffer(): number;
  transferSize(): number;
  choose(): number;
  /** Only a machine with two processors has it. */
  changeProcessor(): void;
  powerOn(romSize: number, charsetSize: number): number;
  watchEntries(count: number): void;
  fitRom(size: number): number;
  fitCard(slot: number, kind: number, size: number): number;
  driveReading(drive: number, which: number): number;
  storeMedia(): void;
  run(cycle: number, untilWaiting: boolean): number;
  sendEvent(cycle: number, kind: number, target: number, value: number): void;
  reading(which: number): number;
  peek(address: number): number;
  peekRange(address: number, length: number): void;
  bank(index: number): number;
  character(row: number, column: number): number;
  setMonitor(kind: number, tint: number, saturation: number): void;
  redraw(): void;
  takeFrame(): number;
  setSampleRate(sampleRate: number, clockHz: number): void;
  takeSound(): number;
  save(mediaSize: number, mediaHash: number): number;
  restore(size: number, mediaSize: number, mediaHash: number): number;
  listStrays(): number;
  countRomReads(): number;
  getRegister(index: number): number;
  setRegister(index: number, value: number): void;
  setDebugging(stepping: boolean, logging: boolean, tapping: boolean): void;
  mayRunOn(): number;
  probe(): number;
  countKeyReads(pollsOnly: boolean): number;
  breakAtKeyRead(count: number): void;
  breakAtEntries(on: boolean): void;
  watchLines(on: boolean): void;
  lastEntry(): number;
  markTable(): number;
  coverageTable(): number;
  takeAccessLog(): number;
}

/** `machine_reading` */
export const Reading = {
  cycle: 0,
  waiting: 1,
  waitCycle: 2,
  lastKeyCycle: 3,
  pendingKeys: 4,
  textRoom: 5,
  jammed: 6,
  switches: 7,
  lineInput: 8,
  loading: 9,
  columns: 10,
  absent: 11,
  lines: 12,
} as const;

/** `drive_reading` */
export const DriveReading = { active: 0, protected: 1, position: 2 } as const;

/** `machine_stop` */
export const Stop = { time: 0, waiting: 1, breakpoint: 2, logFull: 3, line: 4, secondProcessor: 5 } as const;

/** One instance of a machine's module. Its memory never grows, so views of it stay valid. */
export class Core {
  /** Rewind puts its own in their place while it records, so they must not be kept elsewhere. */
  exports: CoreExports;
  readonly memory: ArrayBuffer;
  /** The transfer buffer, through which bytes and lists pass both ways. */
  readonly transfer: Uint8Array;
  readonly #numbers: Float64Array;

  constructor(instance: WebAssembly.Instance) {
    this.exports = instance.exports as unknown as CoreExports;
    this.memory = this.exports.memory.buffer;
    this.transfer = new Uint8Array(this.memory, this.exports.transferBuffer(), this.exports.transferSize());
    this.#numbers = new Float64Array(this.memory, this.transfer.byteOffset, this.transfer.length / 8);
  }

  /** A number that the last call left in the transfer buffer. */
  result(index: number): number {
    return this.#numbers[index] ?? 0;
  }

  /** Copies the parts into the transfer buffer, end to end. Returns false if they do not fit. */
  give(...parts: Uint8Array[]): boolean {
    let offset = 0;
    for (const part of parts) {
      if (offset + part.length > this.transfer.length) return false;
      this.transfer.set(part, offset);
      offset += part.length;
    }
    return true;
  }

  string(address: number): string {
    const bytes = new Uint8Array(this.memory, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }
}
