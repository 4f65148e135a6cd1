/** The same ROM and program under `mame apple2p -bench`. */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withScratchFolder } from "../setup/cache.ts";
import { findOnPath, isExecutable, runQuietly, ScriptError } from "../setup/shell.ts";

const EMULATED_SECONDS = 200;
const CLOCK_MHZ = 1.020484;
const CHIP_SIZE = 0x800;
/** MAME's names for the six ROM sockets. It runs any contents, with a warning. */
const CHIPS = ["341-0011.d0", "341-0012.d8", "341-0013.e0", "341-0014.e8", "341-0015.f0", "341-0020-00.f8"];
const CHARACTER_CHIP = "341-0036.chr";
/** Debian keeps it off the usual PATH. */
const DEBIAN_MAME = "/usr/games/mame";

/** Types the program, and at the end prints the number of the BASIC line that is running. */
function luaScript(keys: string): string {
  return `
    local on_stop = emu.add_machine_stop_notifier or emu.register_stop
    subscription = on_stop(function()
      print("line " .. manager.machine.devices[":maincpu"].spaces["program"]:read_u16(0x75))
    end)
    manager.machine.natkeyboard:post(${JSON.stringify(keys)})`;
}

export function findMame(): string | undefined {
  return findOnPath("mame") ?? (isExecutable(DEBIAN_MAME) ? DEBIAN_MAME : undefined);
}

export async function mameVersion(mame: string): Promise<string> {
  return /\d+\.\d+/.exec(await runQuietly(mame, ["-version"]))?.[0] ?? "of unknown version";
}

/** Returns emulated MHz, from MAME's own figure, which leaves out its start-up. */
export function measureMame(mame: string, rom: Uint8Array, keys: string): Promise<number> {
  return withScratchFolder(async (cwd) => {
    const romSet = join(cwd, "apple2p");
    mkdirSync(romSet);
    CHIPS.forEach((name, i) => {
      writeFileSync(join(romSet, name), rom.subarray(i * CHIP_SIZE, (i + 1) * CHIP_SIZE));
    });
    writeFileSync(join(romSet, CHARACTER_CHIP), new Uint8Array(CHIP_SIZE));
    writeFileSync(join(cwd, "type.lua"), luaScript(keys));

    const machine = ["apple2p", "-noreadconfig", "-rompath", ".", "-sl4", "", "-sl6", ""];
    const run = ["-autoboot_script", "type.lua", "-autoboot_delay", "2", "-bench", String(EMULATED_SECONDS)];
    // MAME 0.251 often crashes while closing after a Lua script, so its output decides, not its exit status.
    const { stdout, stderr } = spawnSync(mame, [...machine, ...run], { cwd, encoding: "utf8" });
    const output = `${stdout}\n${stderr}`;
    const percent = /Average speed: ([\d.]+)%/.exec(output)?.[1];
    if (!percent || !/^line [23]0$/m.test(output)) throw new ScriptError(`MAME did not run the program:\n${output}`);
    return (Number(percent) / 100) * CLOCK_MHZ;
  });
}
