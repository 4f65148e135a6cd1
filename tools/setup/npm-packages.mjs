// The first step of every npm script. It runs before any package is installed, so it is plain JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const [OLDEST_MAJOR, OLDEST_MINOR] = [20, 19];

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

/** Whether node_modules holds what the lock file names. Optional packages are other platforms' binaries. */
function packagesAreCurrent() {
  /** @type {Record<string, {version: string, optional?: boolean}>} */
  const locked = readJson("package-lock.json").packages;
  return Object.entries(locked).every(
    ([folder, { version, optional }]) => !folder || optional || readJson(`${folder}/package.json`)?.version === version,
  );
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < OLDEST_MAJOR || (major === OLDEST_MAJOR && minor < OLDEST_MINOR)) {
  console.error(`Windfall needs Node ${OLDEST_MAJOR}.${OLDEST_MINOR} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!packagesAreCurrent()) {
  console.log("Installing the npm packages, which build and test the page.");
  // With scripts on, npm would run `prepare`, and so start a second build inside this one.
  const options = ["--ignore-scripts", "--include=dev", "--global=false", "--no-audit", "--no-fund"];
  process.exit(spawnSync("npm", ["ci", ...options], { stdio: "inherit" }).status ?? 1);
}
