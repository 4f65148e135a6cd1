type Choice<T> = readonly [weight: number, make: () => T];

/** A small seeded generator, so that a seed and a number name the same program on every machine. */
export class Random {
  #state: number;

  constructor(seed: number, stream: number) {
    this.#state = Math.imul(seed, 0x632be5ab) ^ Math.imul(stream + 1, 0x2c1b3c6d);
  }

  /** From `low` to `high` inclusive. */
  int(low: number, high: number): number {
    return low + Math.floor(this.#fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability;
  }

  /** The text, or nothing. */
  maybe(probability: number, text: string): string {
    return this.chance(probability) ? text : "";
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(0, items.length - 1)] as T;
  }

  /** One of the words in the text. */
  word(words: string): string {
    return this.pick(words.trim().split(/\s+/));
  }

  /** Makes one of the choices, each as often as its weight says. */
  choose<T>(...choices: Choice<T>[]): T {
    let left = this.#fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, make] of choices) {
      left -= weight;
      if (left < 0) return make();
    }
    throw new RangeError("There is nothing to choose from.");
  }

  /** From `least` to `most` things. */
  some<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.int(least, most) }, make);
  }

  /** A counter, scrambled by multiplications and shifts. */
  #fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }
}
