/** The machine for files that are given without --machine. */
import { OtherMachineError } from "../emulator/desk/errors.ts";
import { gather } from "../emulator/desk/sources.ts";
import { DEFAULT_MACHINE, type MachineId } from "../emulator/index.ts";
import { isLinkText } from "./links.ts";
import { isWebAddress, sourceAt } from "./opening.ts";

async function ownerOf(paths: string[]): Promise<MachineId | undefined> {
  for (const path of paths.filter((each) => isWebAddress(each) || !isLinkText(each))) {
    const error: unknown = await gather([sourceAt(path)]).catch((caught) => caught);
    if (error instanceof OtherMachineError && error.isCertain) return error.machine;
  }
  return undefined;
}

/**
 * `prepare` is tried on the usual machine first, so that its files are read only once. If that fails, and a file's very
 * format names another machine, it is tried on that.
 */
export async function onFittingMachine<Result>(
  given: MachineId | undefined,
  paths: (string | undefined)[],
  prepare: (machine: MachineId) => Promise<Result>,
): Promise<Result> {
  try {
    return await prepare(given ?? DEFAULT_MACHINE);
  } catch (error) {
    const owner = given ? undefined : await ownerOf(paths.filter((path) => path !== undefined));
    if (!owner) throw error;
    return prepare(owner);
  }
}
