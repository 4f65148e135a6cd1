/** A frozen link and a frozen workspace of each machine but the II Plus, with its options. They are never made again. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { HOST } from "../../../web/cli/desk.ts";
import { createDesk } from "../../../web/emulator/desk/create.ts";
import { resume } from "../../../web/emulator/desk/index.ts";
import { printoutOf } from "../../../web/emulator/desk/printout.ts";
import { prepareLink, readLink } from "../../../web/emulator/link/index.ts";
import { readCopy } from "../../../web/emulator/workspace/copy.ts";

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const COPIES = ["models-1.windfall", "fm7-running-1.windfall", "xmf1-1.windfall"];
const workspaces = COPIES.flatMap((name) => readCopy({ name, bytes: sample(name) }));

describe.each([
  { id: "apple2", keys: "7\nCATALOG\n", shown: /^3\n.* I 002 HALF$/ms, cards: ["revision0"] },
  { id: "apple2e", keys: "21\n", shown: /^ {60}Twice 42$/m, cards: ["unenhanced", "mockingboard"] },
  { id: "xmf1", keys: "255\nCATALOG\n", shown: /^聲音\$00FF$.* HELLO$/ms, cards: ["sixtyHertz"] },
  { id: "tp801", keys: "\x1b200CG\x1b80P", shown: /^80__A5$/, cards: ["programs"] },
  { id: "fm7", keys: "2\n", shown: /^ｺﾀｴ \.6{15}7 -1$/m, cards: [] },
] as const)("on $id", ({ id, keys, shown, cards }) => {
  async function goesOn(open) {
    const desk = await createDesk(id, HOST, { monitor: "none" });
    await open(desk);
    desk.machine.type(keys);
    await desk.untilWaiting(20);
    expect(desk.machine.screenText().join("\n")).toMatch(shown);
    expect(desk.data.cards).toEqual(expect.arrayContaining([...cards]));
  }

  test("a link of version 1 goes on", async () => {
    const link = await readLink(sample(`${id}-link-1.windfall`).toString(), HOST.builtFile);
    await goesOn(async (desk) => (await prepareLink(desk, link))());
  });

  test("a workspace of version 1 goes on", async () => {
    await goesOn((desk) => resume(desk, workspaces.find(({ summary }) => summary.machine === id).work.desk));
  });
});

test("a kept program is still known to be in Integer BASIC", () => {
  const { desk, versions } = workspaces[0].work;
  expect([desk.basic, versions[0].basic]).toEqual(["integer", "integer"]);
});

test("an XMF-I's paper keeps its dots", async () => {
  const desk = await createDesk("xmf1", HOST, { monitor: "none" });
  await resume(desk, workspaces.at(-1).work.desk);
  expect(printoutOf(desk).strokes.map(({ y, columns }) => [y, columns.length])).toEqual([
    [0, 32],
    [8, 32],
  ]);
});
