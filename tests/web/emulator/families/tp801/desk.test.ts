// The TP801 at its desk: programs, tapes, EPROMs, links, snapshots and rewind.
import { describe, expect, test } from "vitest";
import { builtFile } from "../../../../../web/cli/desk.ts";
import { capture } from "../../../../../web/emulator/desk/capture.ts";
import * as desks from "../../../../../web/emulator/desk/index.ts";
import { erase, fitEprom } from "../../../../../web/emulator/families/tp801/eproms.ts";
import { programIn } from "../../../../../web/emulator/families/tp801/memory.ts";
import { prepareLink, readLink } from "../../../../../web/emulator/link/index.ts";
import { shareMachine, shareProgram } from "../../../../../web/emulator/link/make.ts";
import { readSound, writeSound } from "../../../../../web/emulator/media/tape/wav.ts";
import { History } from "../../../../../web/emulator/rewind/history.ts";
import { fragmentOf } from "../../../../support/links.ts";
import { newTrainer } from "../../../../support/trainer.ts";
import { Bench, builtRom, sources } from "../../desk/support.ts";
import { hiss } from "../../media/tape/support.ts";

/** Counts at 2100 for ever, and shows the count on port A. */
const COUNTER = "2000: 3E 0F D3 82 21 00 21 34 7E D3 80 CD 4F 06 18 F4";

async function opened(files) {
  const trainer = await newTrainer();
  await desks.open(trainer.desk, sources(files));
  return trainer.wait(0.3);
}

async function followed(fields) {
  const trainer = await newTrainer();
  const link = await readLink(await fragmentOf({ machine: "tp801", ...fields }), builtFile);
  await (await prepareLink(trainer.desk, link))();
  return trainer;
}

const stateOf = ({ machine }) => Buffer.from(machine.snapshot()).toString("hex");

test("a program is loaded and started, so that MON stops it", async () => {
  const trainer = await opened({ "count.txt": COUNTER });
  expect(trainer.at(0x2100)).not.toBe("00");
  expect(trainer.press("MON").display).toBe("-_____");
});

test("a program that is running with breakpoints is shared without them", async () => {
  const trainer = await opened({ "wait.txt": "2000: 18 FE 3C 76" });
  trainer.press("MON 2002 BP MON 2002 BP MON 2003 BP MON 2000 EXEC");
  expect(trainer.at(0x2002)).toBe("CF");
  expect(Buffer.from(programIn(trainer.machine)[0].bytes).toString("hex")).toBe("18fe3c760000");
});

test("a file with a bad record changes nothing", async () => {
  const trainer = await opened({ "count.txt": COUNTER });
  const before = stateOf(trainer);
  const bad = ":012000007669\n:0120010076FF\n:00000001FF";
  await expect(desks.open(trainer.desk, sources({ "bad.hex": bad }))).rejects.toThrow("bad.hex, line 2");
  expect(stateOf(trainer)).toBe(before);
});

test("an Apple offers the TP801 for Intel HEX", async () => {
  const opening = desks.open(new Bench().desk, sources({ "a.hex": "\ufeff:012000007669\r\n:00000001FF" }));
  await expect(opening).rejects.toMatchObject({
    machine: "tp801",
    message: expect.stringMatching("a.hex is Intel HEX"),
  });
});

test("code for a socket becomes an EPROM there", async () => {
  const trainer = await opened({ "rom.txt": "0800: 3E 77 CF" });
  expect([trainer.display, trainer.desk.itemIn("prom1")?.name]).toEqual(["080277", "PROM1.eprom"]);
});

test("an owner's monitor takes the place of ours, and gives it back", async () => {
  const rom = builtRom("tp801.rom");
  // Its prompt is a 7.
  rom[0x7a6 + 0x11] = 0x78;
  const trainer = await opened({ "tpbug.rom": rom });
  expect(trainer.display).toBe("7_____");
  await desks.useOwnFirmware(trainer.desk);
  expect(trainer.wait(0.1).display).toBe("-_____");
});

test("an EPROM is programmed, downloaded, erased, put back, and fitted elsewhere", async () => {
  const trainer = (await newTrainer()).load({ "2000": "3E 55 CF" });
  const { desk } = trainer;
  const { id } = fitEprom(desk, "prom2");
  await desks.setCard(desk, "programs", true);
  trainer.follow("0003 PROG +0.2 =-_____");
  const { name, bytes } = await desks.download(desk, id);
  expect([bytes.length, ...bytes.subarray(0, 4)]).toEqual([2048, 0x3e, 0x55, 0xcf, 0xff]);
  const putBack = erase(desk, id);
  trainer.follow("@1000:FFFFFF");
  putBack(desk);
  trainer.follow("@1000:3E55CF");
  (await opened({ [name]: bytes })).follow("0800 EXEC =080255");
});

describe("a dumped tape", async () => {
  const bytes = Array.from({ length: 40 }, (_, at) => (at * at * 37) & 0xff);
  const dumper = (await newTrainer()).load({ "2FC0": "21 00 21 27" });
  dumper.machine.poke(0x2100, bytes);
  dumper.follow("DUMP +53 =-_____");
  const wav = (await desks.recording(dumper.desk)).bytes;
  const sound = readSound("a.wav", wav);
  // The last three seconds of the leader are enough.
  const samples = sound.read(0, 38 * sound.rate, sound.frames);

  test.each([
    { rate: 8000, speed: 1, gain: 0.5, noise: 0.2 },
    { rate: 11_025, speed: 1.03, gain: -0.4, noise: 0.3 },
    { rate: 22_050, speed: 0.97, gain: 0.05, noise: 0.03 },
    { rate: 48_000, speed: 1, gain: 0.3, noise: 0.5 },
  ])("loads at $rate Hz and $speed of its speed, at $gain with noise of $noise and hum", async (deck) => {
    const { rate, speed, gain, noise } = deck;
    const [step, crackle] = [(speed * sound.rate) / rate, hiss(noise)];
    const played = Float32Array.from({ length: (samples.length - 2) / step }, (_, frame) => {
      const [at, share] = [Math.floor(frame * step), (frame * step) % 1];
      const signal = samples[at] * (1 - share) + samples[at + 1] * share;
      return gain * signal + crackle() + 0.1 * Math.sin((100 * Math.PI * frame) / rate);
    });
    const trainer = (await opened({ "dump.wav": writeSound(played, rate) })).wait(9);
    expect([trainer.display, [...trainer.machine.read(0x2100, 40)]]).toEqual(["-_____", bytes]);
  });

  test("loads as it was saved, and noise alone is refused", async () => {
    expect([...(await opened({ "dump.wav": wav })).wait(48).machine.read(0x2100, 40)]).toEqual(bytes);
    const noise = writeSound(Float32Array.from({ length: 20_000 }, hiss(0.5)), 8000);
    await expect(opened({ "noise.wav": noise })).rejects.toThrow("noise.wav has no TP801 recording on it");
  });
});

test("a program goes on tape without being dumped", async () => {
  const { name, bytes } = await desks.programAsTape((await newTrainer()).load({ "2000": "3E 55 CF" }).desk, "a");
  expect((await opened({ [name]: bytes })).wait(44).press("2000 EXEC").display).toBe("200255");
});

test("a link holds the program with its hooks, and can open it without running it", async () => {
  const { desk } = (await newTrainer()).load({ "2000": "D7 CF", "2FC4": "C3 00 22", "2200": "3E 42 C9" });
  const contents = shareProgram(desk, "hook");
  (await followed(contents)).follow("+0.3 =200142");
  expect((await followed({ ...contents, run: false })).follow("+0.3 =2000D7").press("STEP").display).toBe("001000");
});

test("a link, a workspace and a snapshot each resume a running board, with its switches and its EPROM", async () => {
  const trainer = await opened({ "count.txt": `${COUNTER}\n1000: 12 34` });
  await desks.setCard(trainer.desk, "programs", true);
  trainer.machine.setLine("switchesB", 0x5a);
  const [kept, restored] = [await newTrainer(), await newTrainer()];
  const linked = await followed(await shareMachine(trainer.desk));
  await desks.resume(kept.desk, capture(trainer.desk));
  await desks.restore(restored.desk, await desks.snapshot(trainer.desk));
  trainer.wait(0.5);
  for (const other of [linked, kept, restored]) {
    expect(stateOf(other.wait(0.5))).toBe(stateOf(trainer));
    expect([other.at(0x1000, 2), other.desk.data.cards]).toEqual(["12 34", ["programs"]]);
  }
});

test("rewind takes back keys, the bench's switches and a programmed EPROM, and plays them again", async () => {
  const trainer = (await newTrainer()).load({ "2000": "5A" });
  fitEprom(trainer.desk, "prom2");
  await desks.setCard(trainer.desk, "programs", true);
  const history = new History(trainer.desk);
  trainer.wait(0.1).machine.setLine("switchesA", 1);
  trainer.follow("0001 PROG +1 @1000:5A");
  const present = stateOf(trainer);
  history.seek(0);
  expect([trainer.at(0x1000), trainer.machine.line("switchesA")]).toEqual(["FF", 0xff]);
  history.seek(Number.POSITIVE_INFINITY);
  expect(stateOf(trainer)).toBe(present);
});
