/** The page's way to the office: in a worker, or where there can be none, as in the one-file page, a slice at a time. */
import { loadBuiltFile, partLoader } from "../../element/loader.ts";
import { stationFiles } from "../../emulator/lesson/station.ts";
import { DEFAULT_MACHINE, type MachineId } from "../../emulator/machines.ts";
import { language } from "../../locales/language.ts";
import type { Office } from "./office.ts";
import type { Reply, Request } from "./worker.ts";

const SLICE_MS = 8;

const loadPart = partLoader({ office: () => import("./office.ts") });

/** Resolves to undefined once it has failed. */
interface Remote {
  worker: Worker;
  failure: Promise<undefined>;
}

let remote: Remote | undefined;
let local: Office | undefined;
const filesByMachine = new Map<MachineId, Request["files"]>();

function startWorker(): Remote | undefined {
  if (import.meta.env.MODE === "page") return undefined;
  try {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    return { worker, failure: new Promise((resolve) => worker.addEventListener("error", () => resolve(undefined))) };
  } catch {
    return undefined;
  }
}

async function inSlices(step: () => boolean): Promise<void> {
  for (let deadline = performance.now() + SLICE_MS; step(); ) {
    if (performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE_MS;
  }
}

async function askWorker(job: keyof Office, args: unknown[], machine: MachineId): Promise<Reply | undefined> {
  remote ??= startWorker();
  if (!remote) return undefined;
  const files =
    filesByMachine.get(machine) ??
    Object.fromEntries(await Promise.all(stationFiles(machine).map(async (name) => [name, await loadBuiltFile(name)])));
  filesByMachine.set(machine, files);
  const { port1, port2 } = new MessageChannel();
  const reply = new Promise<Reply>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
  remote.worker.postMessage({ job, args, language: language(), files }, [port2]);
  return Promise.race([reply, remote.failure]).finally(() => port1.close());
}

function jobOf<Job extends keyof Office>(
  job: Job,
  machineOf?: (...args: Parameters<Office[Job]>) => MachineId | undefined,
): Office[Job] {
  const ask = async (...args: Parameters<Office[Job]>) => {
    const reply = local ? undefined : await askWorker(job, args, machineOf?.(...args) ?? DEFAULT_MACHINE);
    if (reply && "failure" in reply) throw new Error(reply.failure);
    if (reply) return reply.result;
    const { openOffice } = await loadPart("office");
    local ??= openOffice({ builtFile: loadBuiltFile, repeat: inSlices });
    return Reflect.apply(local[job], undefined, args);
  };
  return ask as unknown as Office[Job];
}

export const office: Office = {
  examine: jobOf("examine", (task) => task.machine),
  review: jobOf("review", (tasks) => tasks[0]?.machine),
  collect: jobOf("collect"),
};
