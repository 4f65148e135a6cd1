/** Starting a program in F-BASIC. */
import { say } from "../../locales/desk/index.ts";
import { writeProgram } from "../listing/fbasic/memory.ts";
import { DeskError } from "./errors.ts";
import { command, type Launch, seedProgram } from "./launch.ts";

export function launchFBasic(name: string, program: Uint8Array): Launch {
  const enter: Launch["enter"] = async (desk, { run = true, seed } = {}) => {
    const { machine } = desk;
    // The largest programs fit only without the usual room for strings.
    const isStored =
      writeProgram(machine, program) || ((await command(desk, "CLEAR 0\n")) && writeProgram(machine, program));
    if (!isStored) throw new DeskError(say("tooLargeForBasic", { name }));
    if (run) machine.type("RUN\n");
    await seedProgram(desk, seed);
  };
  return { result: "listing", fitsWithDos: false, notes: [], problems: [], enter };
}
