/**
 * Keeps input in the order it was given. Some of it has to wait, for the machine to start or for a part to be fetched,
 * and a key pressed meanwhile must not overtake it. With nothing waiting, an action runs before `next` returns.
 */
export class InputOrder<Target> {
  readonly #starting: Promise<Target>;
  #target: Target | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #unfinished = 0;

  /** If `starting` rejects, so does every action. */
  constructor(starting: Promise<Target>) {
    this.#starting = starting;
    this.#hold(
      starting.then((target) => {
        this.#target = target;
      }),
    );
  }

  async next<Result>(action: (target: Target) => Result | Promise<Result>): Promise<Result> {
    const result =
      this.#target && this.#unfinished === 0
        ? action(this.#target)
        : this.#last.then(() => this.#starting).then(action);
    if (result instanceof Promise) this.#hold(result);
    return result;
  }

  #hold(work: Promise<unknown>): void {
    const finish = () => this.#unfinished--;
    this.#unfinished++;
    this.#last = work.then(finish, finish);
  }
}
