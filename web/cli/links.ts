/** The links that `windfall run` is given. */
import { existsSync, statSync } from "node:fs";
import type { Desk } from "../emulator/desk/desk.ts";
import { ownFile } from "../emulator/desk/own-files.ts";
import { fitRoms } from "../emulator/desk/roms.ts";
import { linkIn } from "../emulator/link/file.ts";
import { type Link, prepareLink, readLink } from "../emulator/link/index.ts";
import { LONGEST_LINK } from "../emulator/link/limits.ts";
import { builtFile } from "./desk.ts";
import { CommandError, EXIT } from "./errors.ts";
import { readUpTo } from "./files.ts";
import { addressQuestion, type Begin, type OpeningOptions, readSystemRoms, report } from "./opening.ts";

const LINK = /^[\s<(]*([a-z]+:\/\/|#|\?\w+(=|&|$))|\.html?[#?]/i;
/** Enough of a file to tell whether it holds a link. */
const FIRST_BYTES = 4096;

export const isLinkText = (argument: string): boolean => LINK.test(argument);

function textOf(argument: string): string | undefined {
  if (!existsSync(argument)) return LINK.test(argument) ? argument : undefined;
  // A pipe can be read only once.
  const isLinkFile = statSync(argument).isFile() && ownFile(argument, readUpTo(argument, FIRST_BYTES))?.kind === "link";
  return isLinkFile ? linkIn(readUpTo(argument, LONGEST_LINK)) : undefined;
}

/** Undefined if all are files, whether here or on the web. */
export async function findLink(given: string[]): Promise<Link | undefined> {
  for (const argument of given) {
    const text = textOf(argument);
    const link = text === undefined ? undefined : await readLink(text, builtFile);
    if (!link) continue;
    if (given.length > 1)
      throw new CommandError(EXIT.wrongArguments, "A link names all of its files. Give it by itself.");
    return link;
  }
  return undefined;
}

/** Checks every file. The machine has not run when this resolves. */
export async function openLink(desk: Desk, link: Link, options: OpeningOptions): Promise<Begin> {
  if (options.tape !== undefined) throw new CommandError(EXIT.wrongArguments, "--tape cannot be added to a link.");
  if (options.rom !== undefined) {
    if (link.instant)
      throw new CommandError(EXIT.wrongArguments, "A running machine cannot change its ROM. Leave out --rom.");
    fitRoms(desk, await readSystemRoms(desk, options.rom));
  }
  const follow = await prepareLink(desk, link, { address: addressQuestion(options.address) });
  return async (atPrompt) => {
    const opened = await follow?.(atPrompt);
    if (opened) report(opened);
    if (opened?.result === "resumed") return "resumed";
    return opened?.result === "listing" || opened?.result === "program" ? "running" : "loading";
  };
}
