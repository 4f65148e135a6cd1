/** The debugger on the FM-7's two processors. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HOST } from "../../../../web/cli/desk.ts";
import { type Anatomy, viewOf } from "../../../../web/emulator/debugger/anatomy.ts";
import { Debugger } from "../../../../web/emulator/debugger/debugger.ts";
import { instructionText } from "../../../../web/emulator/debugger/disassembly.ts";
import { SUB_PLACES, WORK_AREA } from "../../../../web/emulator/debugger/machines/fm7/names.ts";
import { loadAnatomy } from "../../../../web/emulator/debugger/machines/index.ts";
import type { Point, PointKind } from "../../../../web/emulator/debugger/points.ts";
import { createDesk, startUp } from "../../../../web/emulator/desk/create.ts";
import type { Machine } from "../../../../web/emulator/index.ts";
import { History } from "../../../../web/emulator/rewind/history.ts";
import { builtPath } from "../../../support/built.ts";
import { assemble6809, bootFm7, Fm7, SECOND } from "../../../support/fm7.ts";

const entriesOf = async (rom: string) =>
  JSON.parse(readFileSync(builtPath(`roms/${rom}.entries.json`), "utf8")).entries;
const point = (kind: PointKind, where: string, condition = ""): Point => ({ kind, where, condition, isOn: true });

async function debuggersOf({ machine }: Fm7): Promise<[Debugger, Debugger]> {
  const anatomy = await loadAnatomy(machine);
  const make = async (each: { machine: Machine; anatomy: Anatomy }) => {
    const debugging = new Debugger(each.machine, each.anatomy, await each.anatomy.names(entriesOf));
    debugging.arm();
    return debugging;
  };
  return [await make({ machine, anatomy }), await make(anatomy.second ?? { machine, anatomy })];
}

/** Gives where it then is. */
function go(debugging: Debugger, begin?: "step" | "stepOver" | "stepOut"): number {
  if (begin) debugging[begin]();
  if (!begin || debugging.aim) debugging.machine.run(SECOND);
  return debugging.pc;
}

const SUB_PROGRAM = assemble6809(
  `START LDA #1
CALL  BSR SLOW
AFTER STA $C100
STORED RTS
SLOW  LDX #20000
LOOP  LEAX -1,X
      BNE LOOP
      RTS`,
  0xc000,
);
const subLabel = (name: string) => SUB_PROGRAM.labels.get(name);

function startSubProgram(rig: Fm7): void {
  rig.takeOver().sub.poke(0xc000, SUB_PROGRAM.segments[0]?.bytes ?? []);
  rig.sendCommand("3F 00 00 00 00 00 00 00 00 93 C0 00 90");
}

test("the sub processor stops, steps through its own interrupts, is watched and is changed", async () => {
  const rig = bootFm7();
  const [main, sub] = await debuggersOf(rig);
  main.setPoints([point("execute", "$C000"), point("write", "$C100")]);
  startSubProgram(rig);
  sub.setPoints([point("execute", "$C000"), point("write", "$C100", "value = 9")]);
  expect([go(sub), sub.hit?.point.kind, main.hit]).toEqual([0xc000, "execute", undefined]);

  const before = sub.machine.cycles;
  expect([go(sub, "step"), sub.machine.registers.a, sub.machine.cycles - before]).toEqual([subLabel("CALL"), 1, 2]);
  // The call lasts for several of its NMIs.
  expect(go(sub, "stepOver")).toBe(subLabel("AFTER"));
  const mainsA = rig.registers.a;
  sub.machine.debug.setRegisters({ a: 9 });
  sub.machine.poke(0xc100, 5);
  expect([sub.pc, rig.registers.a, rig.peek(0xc100) === 5]).toEqual([subLabel("AFTER"), mainsA, false]);
  expect([go(sub), sub.hit?.touch]).toMatchObject([subLabel("STORED"), { address: 0xc100, value: 9, before: 5 }]);
  expect(go(sub, "stepOut")).toBeGreaterThan(0xe000);
});

test("the main processor's steps follow interrupts and waits, and its addresses have names", async () => {
  const rig = bootFm7();
  const [main] = await debuggersOf(rig);
  const { start, labels } = rig.takeOver().load(`
      LDD #TICK
      STD $FFF8
      LDA #4
      STA $FD02
CALL  BSR WORK
BACK  CWAI #$EF
WOKEN JSR $DB38
WORK  PSHS A,B
      PULS A,B
      ANDCC #$EF
      LDX #2000
LOOP  LEAX -1,X
      BNE LOOP
      ORCC #$10
      RTS
TICK  LDA $FD03
      RTI`);
  const at = (name: string) => labels.get(name) ?? 0;
  const instead = () => main.processor.forecast(viewOf(rig.machine)).instead;
  rig.machine.debug.setRegisters({ pc: start, cc: 0x50 });
  main.runTo(at("LOOP"));
  expect([go(main), go(main, "stepOut")]).toEqual([at("LOOP"), at("BACK")]);
  expect([go(main, "step"), instead()?.kind]).toEqual([at("WOKEN"), "wait"]);
  expect([go(main, "stepOver"), instead()]).toEqual([at("WOKEN"), undefined]);

  const text = (address: number) =>
    instructionText(main.processor, main.processor.decode(rig.machine, address), main.names);
  expect([text(at("WOKEN")), text(at("TICK"))]).toEqual(["JSR RING_BELL", "LDA IRQ_CAUSES"]);
  rig.out(0xfd0f, 0);
  expect(text(at("WOKEN"))).toBe("JSR $DB38");
});

test("watching both changes nothing", async () => {
  const [plain, watched] = [bootFm7(), bootFm7()];
  const debuggers = await debuggersOf(watched);
  for (const debugging of debuggers)
    debugging.setPoints([point("execute", "$E000..$E3FF", "0"), point("access", "$0..$3FFF", "0")]);
  for (const rig of [plain, watched]) rig.type("?1\n");
  plain.run(Math.max(0, watched.cycles - plain.cycles));
  watched.run(plain.cycles - watched.cycles);
  for (const debugging of debuggers) {
    expect(debugging.hitsOf(debugging.points[1] as Point)).toBeGreaterThan(0);
    debugging.disarm();
  }
  expect(Buffer.compare(watched.run(0).machine.snapshot(), plain.machine.snapshot())).toBe(0);
});

test("rewinding plays a change to the sub processor again", async () => {
  const desk = await createDesk("fm7", HOST, { monitor: "none" });
  await startUp(desk);
  const rig = new Fm7(desk.machine);
  const [, sub] = await debuggersOf(rig);
  const history = new History(desk);
  startSubProgram(rig);
  rig.wait(0.01);
  sub.machine.debug.setRegisters({ a: 0x42 });
  const time = history.time + SECOND / 4;
  const state = rig.run(time - history.time).machine.snapshot();
  rig.wait(0.1);
  history.seek(time);
  expect([sub.machine.peek(0xc100), Buffer.compare(rig.machine.snapshot(), state)]).toEqual([0x42, 0]);
  expect([history.stepBack(), time - history.time < 64]).toEqual([true, true]);
});

test("a dot is traced to its planes, and the regions cover each processor's memory", async () => {
  const rig = bootFm7().type("POKE &HFD3E,1\n");
  for (const plane of [0x4000, 0x8000]) rig.sub.poke(plane + 150 * 80 + 1, 0x40);
  const [main, sub] = await debuggersOf(rig);
  expect(main.anatomy.screen?.dotAt(rig.machine, 9, 150)).toMatchObject({
    address: 0x4000 + 150 * 80 + 1,
    value: 0x40,
    ownBits: 0x40,
    meaning: expect.stringMatching(/colour 6, which the palette shows as blue/),
  });
  for (const { anatomy } of [main, sub]) {
    const { regions, lamps } = anatomy;
    expect(regions.map(({ first }) => first)).toEqual([0, ...regions.slice(0, -1).map(({ last }) => last + 1)]);
    const words = [
      ...regions.map((each) => each.name() + each.purpose()),
      ...lamps.flatMap((group) => group.lamps.map((each) => each.name() + each.state(true))),
    ];
    expect(words.join()).not.toMatch(/_|undefined|\{/);
  }
  const lit = main.anatomy.lamps.flatMap(({ lamps }) => lamps.filter((each) => each.isOn(rig.machine)));
  expect(lit.map((each) => each.name())).toEqual(["BUSY", "ROM", "Display", "Blue plane", "Red plane", "Green plane"]);
});

test.each([
  ["basic", WORK_AREA],
  ["sub", SUB_PLACES],
])("the names of %s's memory are the firmware's", (part, names) => {
  const includes = readdirSync(`roms/fm7/${part}`).filter((name) => name.endsWith(".inc"));
  const source = includes.map((name) => readFileSync(`roms/fm7/${part}/${name}`, "utf8")).join("\n");
  const defined = [...source.matchAll(/^(\w+) +equ \$(\w+)/gm)].map(([, name, hex = ""]) => [
    name,
    Number.parseInt(hex, 16),
  ]);
  expect(defined).toEqual(expect.arrayContaining(names));
});
