/** The linters and the type checker. */
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { NATIVE_FOLDER } from "../build/cmake.ts";
import { filesUnder } from "../build/incremental.ts";
import { provideEmscripten } from "../setup/emscripten.ts";
import { provideClangTool } from "../setup/programs.ts";
import { run, runQuietly, ScriptError } from "../setup/shell.ts";

function cFiles(pattern: RegExp): string[] {
  return filesUnder("src", "tests").filter((file) => pattern.test(file));
}

export function lintScripts(): Promise<void> {
  return run("biome", ["check", "--error-on-warnings", "."]);
}

export async function checkTypes(): Promise<void> {
  for (const project of [".", "tools/rom"]) await runQuietly("tsc", ["--project", project], { isIdle: true });
}

export async function checkCFormat(): Promise<void> {
  await run(await provideClangTool("clang-format"), ["--dry-run", "--Werror", ...cFiles(/\.[ch]$/)]);
}

export async function formatAll(): Promise<void> {
  await run(await provideClangTool("clang-format"), ["-i", ...cFiles(/\.[ch]$/)]);
  await run("biome", ["check", "--write", "."]);
}

/** How to compile a file that only the WebAssembly build has: against Emscripten's headers. */
async function emscriptenFlags(): Promise<string[]> {
  const cache = await runQuietly("em-config", ["CACHE"], { env: await provideEmscripten() });
  const sysroot = `${cache.trim()}/sysroot`;
  const headers = ["-isystem", `${sysroot}/include/SDL2`, "-isystem", `${sysroot}/include/compat`];
  return ["--", "--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, "-Isrc", ...headers];
}

/** Needs both builds of the C code, for the native one's list of commands and the other's headers. */
export async function lintC(): Promise<void> {
  const clangTidy = await provideClangTool("clang-tidy");
  const commands: { file: string }[] = JSON.parse(readFileSync(`${NATIVE_FOLDER}/compile_commands.json`, "utf8"));
  const nativeFiles = new Set(commands.map(({ file }) => file));
  const wasmFlags = await emscriptenFlags();

  const waiting = cFiles(/\.c$/);
  const findings: string[] = [];
  const work = async () => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const flags = nativeFiles.has(resolve(file)) ? ["-p", NATIVE_FOLDER] : wasmFlags;
      const checked = runQuietly(clangTidy, ["--quiet", file, ...flags], { isIdle: true });
      await checked.catch((error: Error) => findings.push(error.message));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings.length > 0) throw new ScriptError(findings.join("\n"));
}
