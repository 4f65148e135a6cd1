/**
 * The one way to anything that is not in the first script: built files (WebAssembly, ROMs, fonts) and parts (code that
 * is needed later). Addresses are relative to this script, so the site works under any path.
 */
import { message } from "../locales/index.ts";
import { loadBesideEmbed } from "./beside-embed.ts";

const BUILT_FILES = import.meta.glob<string>(
  [
    "@build/wasm/*.wasm",
    "@build/roms/*.rom",
    "!**/*.*.rom",
    "@build/roms/*-charset.bin",
    "@build/roms/{apple2*,xmf1,tp801,fm7}.entries.bin",
  ],
  { eager: true, query: "?url", import: "default" },
);

/** Makes the function that loads the parts of one table. The page has a table of its own. */
export function partLoader<Parts extends Record<keyof Parts, () => Promise<unknown>>>(parts: Parts) {
  return async <Name extends keyof Parts>(name: Name): Promise<Awaited<ReturnType<Parts[Name]>>> => {
    try {
      return (await parts[name]()) as Awaited<ReturnType<Parts[Name]>>;
    } catch (cause) {
      // Most browsers remember a failed import until the page is loaded again.
      throw new Error(message("partFailed"), { cause });
    }
  };
}

const PARTS = {
  listing: () => import("../emulator/listing/index.ts"),
  desk: () => import("../emulator/desk/index.ts"),
  link: () => import("../emulator/link/index.ts"),
  stop: () => import("../emulator/stop.ts"),
  fittings: () => import("./fittings.ts"),
  released: () => import("./released-files.ts"),
  sdl: () => import("./sdl-host.ts"),
};

export const loadPart = partLoader(PARTS);

/** A file of the build, by its plain name, such as `apple2.wasm`. */
export async function loadBuiltFile(file: string): Promise<Uint8Array<ArrayBuffer>> {
  const urlIn = (files: Record<string, string>) =>
    Object.entries(files).find(([path]) => path.endsWith(`/${file}`))?.[1];
  let url = urlIn(BUILT_FILES) ?? urlIn((await loadPart("released")).RELEASED_FILES);
  if (url === undefined) throw new Error(message("partFailed"));
  if (import.meta.env.MODE === "embed" && url === "") url = await loadBesideEmbed(file);
  // In a build that is all one file. A content security policy would not let it be fetched.
  if (url.startsWith("data:"))
    return Uint8Array.from(atob(url.slice(url.indexOf(",") + 1)), (byte) => byte.charCodeAt(0));
  const failed = (cause: unknown): never => {
    throw new Error(message("fetchFailed", { file }), { cause });
  };
  const response = await fetch(url).catch(failed);
  if (!response.ok) throw new Error(message("fetchRefused", { file, status: response.status }));
  return new Uint8Array(await response.arrayBuffer().catch(failed));
}
