/** How soon after its last write a drive says that it is kept, with the browser's profile on a real disk. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveFolder } from "../../web/cli/server.ts";
import { launchProfile } from "../setup/browser.ts";

/** Looks at every frame, until the disk has been left alone for two seconds. */
const saveAndTime = (name: string) => `(async () => {
  const machine = document.querySelector("windfall-machine");
  await machine.type('10 PRINT "${name}"\\nSAVE ${name}');
  machine.type("\\n");
  let [revision, writtenAt, keptAt] = [machine.desk.state.box[0].revision, undefined, undefined];
  while (keptAt === undefined || performance.now() - writtenAt < 2000) {
    await new Promise(requestAnimationFrame);
    const now = machine.desk.state.box[0].revision;
    if (now !== revision) [revision, writtenAt, keptAt] = [now, performance.now(), undefined];
    else if (writtenAt && document.querySelector(".drive .mark:not(.changed)")) keptAt ??= performance.now();
  }
  return keptAt - writtenAt;
})()`;

export async function measureKeeping(folder: string, rounds: number): Promise<number[]> {
  const path = mkdtempSync(join(tmpdir(), "windfall-bench-"));
  const [profile, site] = await Promise.all([launchProfile(path), serveFolder(folder, { port: 0 })]);
  try {
    const page = await profile.newPage();
    await page.goto(site.url);
    const times: number[] = [];
    for (let round = 0; round < rounds; round++) times.push(await page.evaluate<number>(saveAndTime(`P${round}`)));
    return times;
  } finally {
    await Promise.all([profile.close(), site.close()]);
    rmSync(path, { recursive: true, maxRetries: 3 });
  }
}
