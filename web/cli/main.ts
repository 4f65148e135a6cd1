/** The `windfall` command. docs/command.md is its manual. */
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { DeskError } from "../emulator/desk/errors.ts";
import { DEFAULT_MACHINE, MachineError } from "../emulator/index.ts";
import { ListingError } from "../emulator/listing/index.ts";
import { MediaError } from "../emulator/media/errors.ts";
import {
  collect,
  parseAddress,
  parseBase,
  parseDiskTarget,
  parseDuration,
  parseInterval,
  parseMachine,
  parsePoke,
  parsePort,
  parseRange,
  parseSeed,
  parseSetting,
} from "./arguments.ts";
import type { CheckOptions } from "./check.ts";
import { CommandError, EXIT, errorCode, tell } from "./errors.ts";
import type { KeySource } from "./keys.ts";
import { type LinkOptions, printLink } from "./link.ts";
import { type RunOptions, run } from "./run.ts";
import type { ServeOptions } from "./serve.ts";

const MACHINE_HELP = `the machine (default: ${DEFAULT_MACHINE}, or fm7 for its disks and tapes)`;

const program = new Command("windfall")
  .description("An Apple II for the web and the command line.")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (message) => tell(message.replace(/^error: /, "").trimEnd()) });

const keySources: KeySource[] = [];
program
  .command("run")
  .description("run without a display, then print the screen as text")
  .argument("[file...]", "disks to boot, a listing or program to start, a tape, ROMs; or a link")
  .option("--machine <id>", MACHINE_HELP, parseMachine)
  .option(
    "--set <name=value>",
    "an option of the machine: monitor=green or mockingboard=true, for example",
    parseSetting,
  )
  .option("--rom <file>", "use this system ROM, or part of one, instead of Windfall's (repeatable)", collect(String))
  .option("--dos", "boot a fresh work disk, with Windfall's DOS (on an Apple)")
  .option("--address <hex>", "where a raw binary loads and starts", parseAddress)
  .option("--pick <name>", "the file to use from an archive that holds several")
  .option("--tape <file>", "put this in the cassette deck, without loading it")
  .option("--poke <addr=hex>", "store bytes at the first wait for a key (repeatable)", collect(parsePoke))
  .option("--keys <text>", "type this; a newline is Return", (text) => keySources.push({ text }))
  .option("--keys-file <file>", "type this file", (file) => keySources.push({ file }))
  .option("--key-interval <ms>", "press keys on this schedule, read or not, as games need", parseInterval)
  .option(
    "--press <name,...>",
    "then press named keys, such as RESET",
    collect((names) => names.split(",")),
  )
  .option("--seconds <n>", "stop this many emulated seconds after the last key, or after the start", parseDuration)
  .option("--dump <lo-hi>", "report memory, in hexadecimal (repeatable)", collect(parseRange))
  .option("--screenshot <file.png>", "save a picture of the screen")
  .option("--save-disk <[drive=]file>", "save a disk as it is at the end (repeatable)", collect(parseDiskTarget))
  .option("--save-tape <file>", "save what the machine wrote to cassette, as WAV or as an FM-7's T77")
  .option("--save-paper <file>", "fit a printer in slot 1, and save what it printed")
  .option("--json", "print the screen, cycle counts and memory as JSON")
  .addHelpText("after", "\nExit status: 0 done, 1 a file that cannot be used, 2 wrong arguments, 3 out of time.")
  .action((files: string[], options: RunOptions) => run(files, { ...options, keySources }));

/** The options that say what goes into a link. */
function withLinkOptions(command: Command): Command {
  return command
    .option("--machine <id>", MACHINE_HELP, parseMachine)
    .option("--set <name=value>", "a setting: speed=fast or muted=true, for example (repeatable)", parseSetting)
    .option("--start <name>", "the file on the disk to run")
    .option("--no-run", "load the program or insert the disk, but do not start it")
    .option("--seed <n>", "give everyone the same random numbers", parseSeed)
    .option("--address <hex>", "where a raw binary loads and starts", parseAddress);
}

withLinkOptions(program.command("link"))
  .description("print a share link")
  .argument("<file...>", "a program, disks or a tape, or their addresses on the web")
  .option("--base <url>", "the address of Windfall's page", parseBase, "http://127.0.0.1:6502/")
  .action(printLink);

// These load their code on use, so that `run` need not wait for it.
program
  .command("check")
  .description("mark pupils' files or links; with none, test the lesson by its own solutions")
  .argument("<lesson>", "a Markdown file, its link, or the name of a lesson of the course, such as basic-01")
  .argument("[answer...]", "answers, programs, links, zip files, folders, or lists with links in them; - reads input")
  .option("--csv <file>", "also save the marks for a spreadsheet")
  .option("--json", "print the marks and the programs as JSON")
  .addHelpText("after", "\nExit status: 0 marked, whatever the marks; 1 a file that cannot be used; 2 wrong arguments.")
  .action(async (lesson: string, answers: string[], options: CheckOptions) => {
    await (await import("./check.ts")).check(lesson, answers, options);
  });

program
  .command("serve")
  .description("serve the site")
  .argument("[file...]", "a program or disks for the page to start")
  .option("--watch", "restart the machine whenever one of the files is rebuilt")
  .option("--address <hex>", "where a raw binary loads and starts", parseAddress)
  .option("--port <n>", "the port (default: 6502, or the next that is free)", parsePort)
  .option("--host <address>", "the address to listen on; 0.0.0.0 lets other computers in (default: this one only)")
  .action(async (files: string[], options: ServeOptions) => (await import("./serve.ts")).serve(files, options));

withLinkOptions(program.command("export"))
  .description("write the static site, or one page that needs no server")
  .argument("<dir-or-file.html>", "the folder, which is created if need be, or the page")
  .argument("[file...]", "a program or disks to put inside the page")
  .action(async (target: string, files: string[], options: LinkOptions) => {
    await (await import("./export.ts")).exportTo(target, files, options);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

// Not awaited: the parts that load on use import this module, and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongArguments;
  } else if ([CommandError, DeskError, ListingError, MachineError, MediaError].some((kind) => error instanceof kind)) {
    tell((error as Error).message);
    process.exitCode = error instanceof CommandError ? error.status : EXIT.unusableFile;
  } else {
    throw error;
  }
});
