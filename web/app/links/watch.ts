/** For `windfall serve --watch`: asks whether a link's files have been rebuilt. */
import type { Running } from "../../element/start.ts";
import type { Link } from "../../emulator/link/index.ts";
import type { Page } from "../page.ts";

const LOOK_MS = 200;
const STAMP_HEADERS = ["ETag", "Last-Modified", "Content-Length"];

/** Undefined while a file is missing or empty, as it is in the middle of a build. */
async function stampOf({ files }: Link): Promise<string | undefined> {
  const stamps = await Promise.all(
    files.map(async ({ url = "" }) => {
      const response = await fetch(url, { method: "HEAD", cache: "no-store", credentials: "omit" }).catch(
        () => undefined,
      );
      const isWhole = response?.ok && response.headers.get("Content-Length") !== "0";
      return isWhole ? STAMP_HEADERS.map((name) => response.headers.get(name)).join() : undefined;
    }),
  );
  return stamps.includes(undefined) ? undefined : stamps.join();
}

/** Calls `restart`, in turn, once the files have changed and then stayed the same for a moment. */
export async function watchFiles(
  page: Page,
  link: Link,
  restart: (running: Running) => Promise<unknown>,
): Promise<void> {
  const { signal } = page.work.visit;
  let running = await stampOf(link);
  let seen = running;
  const look = async () => {
    const stamp = await stampOf(link);
    if (signal.aborted) return;
    if (stamp !== undefined && stamp === seen && stamp !== running) {
      running = stamp;
      await page.work.inTurn(restart);
    }
    seen = stamp;
    setTimeout(look, LOOK_MS);
  };
  setTimeout(look, LOOK_MS);
}
