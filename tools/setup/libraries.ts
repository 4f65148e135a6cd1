/** The C libraries that the native tests link. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withScratchFolder } from "./cache.ts";
import { type Prefix, provide } from "./requirement.ts";
import { runQuietly, succeeds } from "./shell.ts";

const HEADERS = ["setjmp.h", "stdarg.h", "stddef.h", "stdint.h", "cmocka.h", "cjson/cJSON.h", "zlib.h"];
/** Homebrew's folder on Apple silicon, which the C compiler does not search by itself. */
const HOMEBREW: Prefix = { path: "/opt/homebrew", libraryFolders: [] };

function linksWith(prefix?: Prefix): Promise<boolean> {
  const search = prefix
    ? [`-I${prefix.path}/include`, ...[join(prefix.path, "lib"), ...prefix.libraryFolders].map((path) => `-L${path}`)]
    : [];
  return withScratchFolder((cwd) => {
    const includes = HEADERS.map((header) => `#include <${header}>\n`).join("");
    writeFileSync(join(cwd, "trial.c"), `${includes}int main(void) { return !cJSON_Version() || !zlibVersion(); }\n`);
    return succeeds(runQuietly("cc", ["trial.c", ...search, "-lcmocka", "-lcjson", "-lz"], { cwd }));
  });
}

/** Returns the CMAKE_PREFIX_PATH that finds them, which is empty for the system's own. */
export function provideTestLibraries(): Promise<string> {
  return provide({
    id: "test-libraries",
    purpose: "cmocka, cJSON and zlib, which the C tests use",
    async find(prefix = process.platform === "darwin" ? HOMEBREW : undefined) {
      return (await linksWith(prefix)) ? (prefix?.path ?? "") : undefined;
    },
    packages: {
      apt: ["libcmocka-dev", "libcjson-dev", "zlib1g-dev"],
      dnf: ["libcmocka-devel", "cjson-devel", "zlib-devel"],
      brew: ["cmocka", "cjson"],
      conda: ["cmocka", "cjson", "zlib"],
    },
  });
}
