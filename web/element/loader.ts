/**
 * The one way to anything that is not in the first script: built files (WebAssembly, ROMs, fonts) and parts (code that
 * is needed later). Addresses are relative to this script, so the site works under any path.
 */
import { message } from "../locales/index.ts";

const BUILT_FILES = import.meta.glob<string>(
  ["@build/wasm/*.wasm", "@build/roms/*.rom", "@build/roms/*-charset.bin", "@build/roms/*.entries.json"],
  { eager: true, query: "?url", import: "default" },
);

/** Makes the function that loads the parts of one table. The page has a table of its own. */
export function partLoader<Parts extends Record<keyof Parts, () => Promise<unknown>>>(parts: Parts) {
  return async <Name extends keyof Parts>(name: Name): Promise<Awaited<ReturnType<Parts[Name]>>> => {
    try {
      return (await parts[name]()) as Awaited<ReturnType<Parts[Name]>>;
    } catch (cause) {
      throw new Error(message("partFailed"), { cause });
    }
  };
}

const PARTS = {
  listing: () => import("../emulator/listing/index.ts"),
  desk: () => import("../emulator/desk/index.ts"),
  stop: () => import("../emulator/stop.ts"),
  sdl: () => import("./sdl-host.ts"),
};

export const loadPart = partLoader(PARTS);

async function download(url: string | URL, file: string, options?: RequestInit): Promise<Blob> {
  const failed = (cause: unknown): never => {
    throw new Error(message("fetchFailed", { file }), { cause });
  };
  const response = await fetch(url, options).catch(failed);
  if (!response.ok) throw new Error(message("fetchRefused", { file, status: response.status }));
  return response.blob().catch(failed);
}

/** A file of the build, by its plain name, such as `apple2.wasm`. */
export async function loadBuiltFile(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const url = Object.entries(BUILT_FILES).find(([path]) => path.endsWith(`/${name}`))?.[1] ?? name;
  return new Uint8Array(await (await download(url, name)).arrayBuffer());
}

/** Somebody's file on the web. Cookies go only to the page's own site. */
export async function loadAddress(address: string): Promise<File> {
  let url: URL | undefined;
  let name = address;
  try {
    url = new URL(address, document.baseURI);
    name = decodeURIComponent(url.pathname.split("/").pop() || address);
  } catch {
    // A malformed address is refused below, and a malformed name stays as it was written.
  }
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error(message("notWebAddress", { file: address }));
  return new File([await download(url, name, { credentials: "same-origin" })], name);
}
