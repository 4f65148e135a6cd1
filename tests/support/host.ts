/** Somebody else's web server, on loopback. */
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

export const OPEN_TO_ALL = { "Access-Control-Allow-Origin": "*" };

export interface Host {
  /** Ends in a slash. */
  url: string;
  /** By decoded path. Contents are served to any site, and what is not here is a 404. */
  routes: Record<string, string | Uint8Array | RequestListener>;
  requests: { url: string; headers: IncomingHttpHeaders }[];
  close(): void;
}

/** It ends with the test. */
export async function startHost(routes: Host["routes"] = {}): Promise<Host> {
  const requests: Host["requests"] = [];
  const server = createServer((request, response) => {
    const { url = "", headers } = request;
    requests.push({ url, headers });
    const route = routes[decodeURIComponent(url.replace(/\?.*/, "")).slice(1)];
    if (typeof route === "function") route(request, response);
    else
      response.writeHead(route === undefined ? 404 : 200, { ...OPEN_TO_ALL, "Content-Type": "text/html" }).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, routes, requests, close };
}
