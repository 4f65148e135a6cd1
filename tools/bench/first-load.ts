/** What a browser with an empty cache really requests before the machine shows its prompt. */
import { gzipSync } from "node:zlib";
import type { Response } from "playwright-core";
import { serveFolder } from "../../web/cli/server.ts";
import { launchBrowser } from "../setup/browser.ts";

export interface LoadedFile {
  path: string;
  gzippedBytes: number;
}

export async function measureFirstLoad(folder: string): Promise<LoadedFile[]> {
  const browser = await launchBrowser();
  const site = await serveFolder(folder, { port: 0 });
  try {
    const page = await browser.newPage();
    const responses: Promise<Response | null>[] = [];
    page.on("request", (request) => responses.push(request.response()));
    await page.goto(site.url);
    const element = await page.locator("windfall-machine").elementHandle();
    await page.waitForFunction(
      (machine) => (machine as { screenText?(): string } | null)?.screenText?.().endsWith("]"),
      element,
    );

    const files: LoadedFile[] = [];
    for (const response of await Promise.all(responses)) {
      if (!response?.url().startsWith(site.url)) continue;
      files.push({ path: new URL(response.url()).pathname, gzippedBytes: gzipSync(await response.body()).length });
    }
    return files;
  } finally {
    await browser.close();
    await site.close();
  }
}
