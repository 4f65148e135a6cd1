/** `npm test [-- VITEST ARGUMENTS]`. Every check runs, whichever fail, so that one run shows all there is to mend. */
import { availableParallelism } from "node:os";
import { buildNative, NATIVE_FOLDER } from "../build/cmake.ts";
import { build } from "../build/steps.ts";
import { provideBrowser } from "../setup/browser.ts";
import { provideEngines } from "../setup/engines.ts";
import { provideCc65, provideClangTool, provideCmake } from "../setup/programs.ts";
import { main, run, ScriptError, succeeds } from "../setup/shell.ts";
import { checkCFormat, checkTypes, lintC, lintScripts } from "./lint.ts";

function report(error: unknown): void {
  console.error(error instanceof ScriptError ? error.message : error);
}

async function runCTests(): Promise<void> {
  await buildNative();
  const { ctest } = await provideCmake();
  const jobs = String(availableParallelism());
  await run(ctest, ["--test-dir", NATIVE_FOLDER, "--parallel", jobs, "--output-on-failure", "--no-tests=error"]);
}

async function runVitest(args: string[]): Promise<void> {
  await provideCc65();
  // Their own tests then fail, and the rest can still run.
  await provideEngines().catch(report);
  await run("vitest", ["run", ...args], { env: { WINDFALL_BROWSER: await provideBrowser() } });
}

const CHECKS: Record<string, () => Promise<void>> = {
  Biome: lintScripts,
  "clang-format": checkCFormat,
  CTest: runCTests,
};

/** These use the time in which the tests wait for a browser. They print nothing until the tests have ended. */
const BESIDE_VITEST: Record<string, () => Promise<void>> = { TypeScript: checkTypes, "clang-tidy": lintC };

await main(async (args) => {
  await build();
  if (args.length > 0) return runVitest(args);

  const failed: string[] = [];
  const show = async (name: string, check: () => Promise<void>): Promise<void> => {
    console.log(`\n== ${name}`);
    await check().catch((error: unknown) => {
      report(error);
      failed.push(name);
    });
  };
  for (const [name, check] of Object.entries(CHECKS)) await show(name, check);
  // Two installers must not run at once. If this fails, the check that needs it says why.
  await succeeds(provideClangTool("clang-tidy"));
  const begun = Object.entries(BESIDE_VITEST).map(([name, check]) => ({ name, outcome: check() }));
  await Promise.allSettled([show("Vitest", () => runVitest([])), ...begun.map(({ outcome }) => outcome)]);
  for (const { name, outcome } of begun) await show(name, () => outcome);
  if (failed.length > 0) throw new ScriptError(`These checks failed: ${failed.join(", ")}.`);
  console.log("\nEvery check passed.");
});
