/** Integer arrays whose changes can be taken back, so that the search can try a move and drop it. */
export class Journal {
  readonly cells: Int32Array;
  private log = new Int32Array(1 << 12);
  private length = 0;
  private allocated = 0;

  constructor(size: number) {
    this.cells = new Int32Array(size);
  }

  /** A new array to read directly and write through `set`. */
  allocate(length: number): Column {
    const base = this.allocated;
    this.allocated += length;
    return { base, values: this.cells.subarray(base, base + length) };
  }

  set(column: Column, index: number, value: number): void {
    const cell = column.base + index;
    const old = this.cells[cell];
    if (old === value) return;
    if (this.length === this.log.length) {
      const longer = new Int32Array(2 * this.length);
      longer.set(this.log);
      this.log = longer;
    }
    this.log[this.length++] = cell;
    this.log[this.length++] = old;
    this.cells[cell] = value;
  }

  commit(): void {
    this.length = 0;
  }

  undo(): void {
    const { log, cells } = this;
    for (let at = this.length - 2; at >= 0; at -= 2) cells[log[at]] = log[at + 1];
    this.length = 0;
  }
}

export interface Column {
  readonly base: number;
  readonly values: Int32Array;
}
