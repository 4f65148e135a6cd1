/** Links made at one desk and followed at another. */
import { describe, expect, it } from "vitest";
import { capture } from "../../../../web/emulator/desk/capture.ts";
import * as desk from "../../../../web/emulator/desk/index.ts";
import { seedChance } from "../../../../web/emulator/desk/systems.ts";
import {
  type Link,
  prepareLink,
  readLink,
  shareMachine,
  shareMedia,
  shareProgram,
} from "../../../../web/emulator/link/index.ts";
import { basicFile, builtFile, DICE, FIRST_RIDDLE, fragmentOf, QUIZ } from "../../../support/links.ts";
import { type Bench, basic, builtRom, dosImage, gameImage, hardImage, newBench, sources } from "../desk/support.ts";

async function follow(fields: Partial<Link>, bench?: Bench): Promise<Bench> {
  const target = bench ?? (await newBench());
  const link = (await readLink(await fragmentOf(fields), builtFile)) as Link;
  await (await prepareLink(target.desk, link))?.();
  return target;
}

async function screenOf(fields: Partial<Link>, keys = ""): Promise<string> {
  return (await follow(fields)).type(keys);
}

it("a program runs, under DOS, or waits to be run", async () => {
  const maker = await newBench();
  await maker.type(QUIZ);
  const program = shareProgram(maker.desk, "quiz");
  expect(await screenOf(program)).toMatch(FIRST_RIDDLE);
  expect(await screenOf({ ...program, run: false }, "HOME: LIST 90\nSAVE Q\nCATALOG\n")).toMatch(
    /90 +NEXT J.* A 00\d Q\n/s,
  );
});

it("a work disk with the quiz on it takes at most 1,000 characters, and gives the same disk", async () => {
  const maker = await newBench();
  await maker.type(`${QUIZ}SAVE QUIZ\n`);
  const shared = { ...(await shareMedia(maker.desk, [maker.id("Work.dsk")])), start: "quiz" };
  expect((await fragmentOf(shared)).length).toBeLessThanOrEqual(1000);
  expect(maker.box).toEqual(["Work.dsk*"]);
  const pupil = await follow(shared);
  expect(await pupil.type()).toMatch(FIRST_RIDDLE);
  expect(Buffer.from((await pupil.download("Work.dsk")).bytes).equals((await maker.download("Work.dsk")).bytes)).toBe(
    true,
  );
});

it("several disks keep their drives and their protection, and one from the box can be the one that starts", async () => {
  const maker = await newBench();
  await maker.open({ "a.dsk": gameImage("SIDE A"), "b.dsk": gameImage("SIDE B"), "c.dsk": gameImage("SIDE C") });
  await desk.protect(maker.desk, maker.id("b.dsk"), true);
  const pupil = await follow(
    await shareMedia(
      maker.desk,
      ["a.dsk", "b.dsk", "c.dsk"].map((name) => maker.id(name)),
    ),
  );
  expect([await pupil.type(), pupil.places]).toEqual(["SIDE A", { floppy1: "a.dsk", floppy2: "b.dsk" }]);
  expect(pupil.desk.state.box.map((item) => item.protected)).toEqual([false, true, false]);
  expect(await screenOf(await shareMedia(maker.desk, [maker.id("c.dsk")]))).toBe("SIDE C");
});

it("a disk that is not to run is in the drive at the prompt", async () => {
  const files = [{ name: "a.dsk", bytes: dosImage({ HELLO: basic('10 PRINT "RAN"') }) }];
  expect(await screenOf({ files })).toMatch("RAN");
  expect(await screenOf({ files, run: false }, "CATALOG\n")).toMatch(/^(?!.*RAN).*HELLO/s);
});

it("a program runs under the disk that comes with it", async () => {
  const disk = { name: "a.dsk", bytes: dosImage({ SCORES: basic("10 END") }) };
  expect(await screenOf({ files: [basicFile('10 PRINT CHR$(4)"CATALOG"'), disk] })).toMatch("SCORES");
});

it("a running machine goes on exactly as the one that was shared", async () => {
  const maker = await newBench();
  await desk.insert(maker.desk, "hard1", sources({ "h.hdv": hardImage("HARD") }));
  await maker.type("10 HGR\n20 HCOLOR=RND(1)*8: HPLOT RND(1)*279,0 TO 9,150: GOTO 20\n");
  maker.machine.type("RUN\n");
  maker.machine.run(3_000_000);
  const shared = await shareMachine(maker.desk);
  const pupil = await follow(shared);
  for (const { machine } of [maker, pupil]) machine.run(2_000_000);
  expect(pupil.places).toEqual(maker.places);
  expect(Buffer.from(pupil.machine.snapshot()).equals(maker.machine.snapshot())).toBe(true);
});

it("an owner's ROM never enters a link, and a link never brings one", async () => {
  const rom = builtRom("apple2plus.rom");
  const owner = await newBench();
  await owner.open({ "apple2plus.rom": rom });
  await expect(shareMachine(owner.desk)).rejects.toThrow("never goes in a link");
  const pupil = await newBench();
  await pupil.refuses(() => follow({ files: [{ name: "apple2plus.rom", bytes: rom }] }, pupil), "never brings one");
});

it("a link that cannot be followed changes nothing", async () => {
  const bench = await newBench();
  await bench.refuses(
    () => follow({ files: [{ name: "a.dsk", bytes: dosImage() }], start: "GONE" }, bench),
    "run GONE",
  );
  await bench.refuses(
    () => follow({ files: [{ name: "a.dsk", bytes: Buffer.from("<html>Sign in</html>") }] }, bench),
    "a.dsk",
  );
});

describe("chance", () => {
  const files = [basicFile(DICE)];
  const disk = { files: [{ name: "a.dsk", bytes: dosImage({ DICE: basic(DICE) }) }], start: "DICE" };

  it.each([{ files }, disk])("is the same for a pinned seed, whatever the machine was doing", async (fields) => {
    const busy = await newBench();
    await busy.type("PRINT RND(1): CATALOG\n");
    busy.machine.run(12_345);
    const roll = async (seed: number, bench?: Bench) =>
      /DICE (\S+) (\d+) END/.exec(await (await follow({ ...fields, seed }, bench)).type())?.slice(1);
    const [first, again, next] = [await roll(1), await roll(1, busy), await roll(2)];
    expect(again).toEqual(first);
    expect([next?.[0] === first?.[0], next?.[1] === first?.[1]]).toEqual([false, false]);
  });

  it("reaches the greeting of a disk that boots", async () => {
    const booting = { files: [{ name: "a.dsk", bytes: dosImage({ HELLO: basic("10 HOME: PRINT RND(1)") }) }] };
    const rolls = [
      await screenOf({ ...booting, seed: 1 }),
      await screenOf({ ...booting, seed: 1 }),
      await screenOf({ ...booting, seed: 2 }),
    ];
    expect([rolls[0] === rolls[1], rolls[0] === rolls[2]]).toEqual([true, false]);
  });

  it("gives a year group's first rolls of a die evenly, even from seeds in a row", async () => {
    const bench = await newBench();
    const counts = [0, 0, 0, 0, 0, 0];
    for (let seed = 0; seed < 600; seed++) {
      seedChance(bench.machine, seed);
      counts[Number((await bench.type("HOME: PRINT INT(RND(1) * 6)\n")).charAt(0))]++;
    }
    expect(Math.min(...counts)).toBeGreaterThan(70);
  });
});

it("a machine resumed on an earlier ROM stays on it until it is switched off and on", async () => {
  const present = builtRom("apple2plus.rom");
  // A letter of an error message.
  const at = Buffer.from(present).indexOf("WITHOUT");
  const earlier = present.with(at, (present[at] ?? 0) ^ 1);
  const maker = await newBench(new Map([["apple2plus.rom", earlier]]));
  maker.machine.fitRom(earlier);
  await maker.type("10 PRINT 6 * 7\n");
  const shared = await shareMachine(maker.desk);

  await expect(follow(shared)).rejects.toThrow("firmware that this copy of Windfall does not have");
  const pupil = await follow(shared, await newBench(new Map([[`apple2plus.${shared.instant?.rom}.rom`, earlier]])));
  expect(await pupil.type("RUN\n")).toMatch("42");
  expect([pupil.machine.peek(0xd000 + at), capture(pupil.desk).rom]).toEqual([earlier[at], shared.instant?.rom]);
  await desk.powerCycle(pupil.desk);
  expect(pupil.machine.peek(0xd000 + at)).toBe(present[at]);
  expect(capture(pupil.desk).rom).not.toBe(shared.instant?.rom);
});
