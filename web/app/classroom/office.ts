/** The work of checking and marking, with nothing of the page in it, so that it can be done in a worker. */
import type { DeskHost } from "../../emulator/desk/desk.ts";
import type { NamedBytes } from "../../emulator/desk/types.ts";
import { Examiner, type Task } from "../../emulator/lesson/index.ts";
import type { MachineId } from "../../emulator/machines.ts";
import { collect } from "../../emulator/marking/collect.ts";

export type Office = ReturnType<typeof openOffice>;

/** Its jobs are done one at a time, in the order in which they are asked for. */
export function openOffice(host: DeskHost) {
  let examiner = new Examiner(host);
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(job: (examiner: Examiner) => Promise<Result>): Promise<Result> => {
    const done = queue.then(() => job(examiner));
    // A machine that has thrown is not trusted with the next pupil's program.
    queue = done.catch(() => {
      examiner = new Examiner(host);
    });
    return done;
  };
  return {
    examine: (task: Task, text: string, options?: { isBrief?: boolean }) =>
      inTurn((each) => each.examine(task, text, options)),
    review: (tasks: Task[]) => inTurn((each) => each.review({ tasks })),
    collect: (files: NamedBytes[], machine?: MachineId) => collect(files, host.builtFile, machine),
  };
}
