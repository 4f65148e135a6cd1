/** `windfall serve` */
import { networkInterfaces } from "node:os";
import { errorCode, failure } from "./errors.ts";
import { builtPath } from "./files.ts";
import { LOOPBACK, type Site, serveFolder } from "./server.ts";

const USUAL_PORT = 6502;
const PORTS_TO_TRY = 20;
const EVERY_ADDRESS = ["0.0.0.0", "[::]"];

export interface ServeOptions {
  port?: number;
  host?: string;
}

/** A port that was asked for is used or reported. Otherwise the usual one, or the next that is free. */
async function listen(folder: string, { port: wanted, host }: ServeOptions): Promise<Site> {
  for (let port = wanted ?? USUAL_PORT; ; port++) {
    try {
      return await serveFolder(folder, { port, host: host || LOOPBACK });
    } catch (error) {
      const mayMove = wanted === undefined && port < USUAL_PORT + PORTS_TO_TRY && errorCode(error) === "EADDRINUSE";
      if (!mayMove) throw failure(`serve on port ${port} of ${host || LOOPBACK}`, error);
      console.log(`Port ${port} is in use.`);
    }
  }
}

/** No browser can open the address that stands for every address, so name each of them. */
function addressesOf(site: Site): string[] {
  const { hostname, port } = new URL(site.url);
  if (!EVERY_ADDRESS.includes(hostname)) return [site.url];
  return Object.values(networkInterfaces())
    .flat()
    .flatMap((address) => (address?.family === "IPv4" ? `http://${address.address}:${port}/` : []));
}

export async function serve(options: ServeOptions): Promise<void> {
  const site = await listen(builtPath("site"), options);
  console.log(`Windfall is at ${addressesOf(site).join(" and ")}\nPress Ctrl-C to stop.`);
}
