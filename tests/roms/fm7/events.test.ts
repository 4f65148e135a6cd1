// What happens beside the program: interrupts, events, the clock, and music.
import { describe, expect, it } from "vitest";
import { bootFm7, type Fm7, hexOf, SECOND } from "../../support/fm7.ts";
import { callerWith } from "./contracts.ts";

const REGISTERS = { a: 0x08, b: 0x0c, x: 0x3344, y: 0x5566, u: 0x7788 };
const TICK = SECOND / 491.52;
const SILENT = "00 00 00 00 00 00 00 F8 00 00 00 00 00 00";

const wide = () => bootFm7().type("WIDTH 80,25\n");
const said = (rig: Fm7, line: string) => rig.ask(line).filter((row) => row !== "");
const shown = (rig: Fm7) => rig.screen().filter(Boolean);

/** Leaves the lines running, numbered in tens. */
function start(...lines: string[]): Fm7 {
  const rig = wide().type(lines.map((line, index) => `${10 * index + 10} ${line}\n`).join(""));
  return rig.type("CLS:RUN").press("RETURN");
}

const call = callerWith(REGISTERS);

describe("interrupts", () => {
  it("$D2FC ON_IRQ calls the hooks of the timer and the keys, whatever DP the program has", () => {
    const rig = bootFm7().takeOver();
    expect([rig.hex(0x1dd, 6), rig.hex(0xfff6, 4), rig.hex(0x5df, 4)]).toEqual([
      "7E D2 FC 7E C9 53",
      "01 E0 01 DD",
      "7E ED 72 39",
    ]);
    rig.poke(0x5100, "7C 60 00 39 B6 FD 01 B7 60 01 39").poke(0x5df, "7E 51 00 7E 51 04");
    const source = " lda #5\n sta $FD02\nwait: lda $6000\n cmpa #20\n bne wait\n clr $FD02\n rts";
    rig.machine.press(0x4b);
    const result = rig.execute(source, { ...REGISTERS, dp: 0x40 });
    expect(result).toMatchObject({ ...REGISTERS, a: 20, dp: 0x40, outcome: "returned" });
    expect([Math.ceil(result.cycles / TICK), rig.peek(0x6001)]).toEqual([expect.closeTo(20.5, -0.1), 0x4b]);
  });

  it("$C953 ON_FIRQ notes BREAK, and hands a PF key to the hook with all the registers stacked", () => {
    const rig = bootFm7().type("KEY(7) ON\n").takeOver();
    rig.poke(0x5100, "F7 60 00 8E 00 00 3B").pokeWord(0x5b1, 0x5100);
    rig.machine.debug.setRegisters({ ...REGISTERS, dp: 0x40 });
    for (const key of ["PF7", "BREAK"]) {
      rig.machine.press(rig.machine.description.keys[key] ?? 0);
      rig.wait(0.6);
    }
    expect([rig.hex(0x6000, 1), rig.hex(0x313, 1)]).toEqual(["07", "40"]);
    expect(rig.registers).toMatchObject({ ...REGISTERS, dp: 0x40 });
  });
});

describe("events", () => {
  it("ON KEY calls a subroutine for each key that is on, which then types nothing", () => {
    const rig = start(
      "ON KEY(1) GOSUB 30:ON KEY(10) GOSUB 40:KEY(1) ON:KEY(10) ON",
      "PRINT INKEY$;:GOTO 20",
      'PRINT "<1>";:RETURN',
      'PRINT "<10>";:KEY(1) OFF:RETURN',
    );
    expect(shown(rig.press("PF1", "PF1", "PF10"))).toEqual(["<1><1><10>"]);
    expect(rig.hex(0x5af, 2)).toBe("02 00");
    expect(shown(rig.press("PF1"))[0]).toMatch(/^<1><1><10>[AUTO]*$/);
  });

  it("keys that are pressed during INPUT are all served after it", () => {
    const rig = start(
      "ON KEY(2) GOSUB 20:ON KEY(3) GOSUB 30:KEY(2) ON:KEY(3) ON:INPUT A$:END",
      'PRINT "B";:RETURN',
      'PRINT "C";:RETURN',
    );
    expect(shown(rig.press("PF3", "PF2", "RETURN").type(""))[1]).toMatch(/^(BC|CB)$/);
  });

  it("STOP and a running handler hold an event back, once, until a statement after ON; OFF forgets it", () => {
    const rig = start(
      "ON KEY(2) GOSUB 50:KEY(2) ON:KEY(2) STOP:GOSUB 60:KEY(2) OFF:KEY(2) ON",
      'PRINT "A";:KEY(2) STOP:GOSUB 60:PRINT "B";:KEY(2) ON',
      'PRINT "C";',
      "GOTO 40",
      'PRINT "(";:GOSUB 60:PRINT ")";:RETURN',
      'IF INKEY$="" THEN 60 ELSE RETURN',
    );
    expect(shown(rig.press("PF2", "X", "PF2", "PF2", "X", "PF2", "X", "X"))).toEqual(["ABC()()"]);
  });

  it("ON INTERVAL and ON TIME keep time while the program prints, and RUN turns them off", () => {
    const rig = start(
      'TIME$="10:00:00":TIME "10:00:03":ON TIME GOSUB 40:TIME ON:INTERVAL 2:ON INTERVAL GOSUB 30:INTERVAL ON',
      "LOCATE 0,0:PRINT A$;:GOTO 20",
      'A$=A$+"I"+RIGHT$(TIME$,1):RETURN',
      'A$=A$+"T"+RIGHT$(TIME$,1):RETURN',
    );
    expect(shown(rig.wait(4.3))).toEqual(["I2T3I4"]);
    rig.press("BREAK").type("10\nCLS:RUN").press("RETURN");
    expect([rig.hex(0x76e, 10), rig.sub.hex(0xd00b, 1)]).toEqual([hexOf(new Uint8Array(10)), "08"]);
  });

  it("INTERVAL ON starts the count afresh", () => {
    const rig = start("ON INTERVAL GOSUB 30:INTERVAL 1:INTERVAL ON", 'IF INKEY$="" THEN 20 ELSE 10', 'PRINT "I":END');
    expect(shown(rig.wait(0.5).press("X").wait(0.7))).toEqual([]);
    expect(shown(rig.wait(0.4))).toEqual(["I", "Ready"]);
  });

  it("INTERVAL counts up to 65,535 seconds, and COM has records though no port", () => {
    const rig = wide().type("10 RETURN\nINTERVAL 65535:INTERVAL ON:ON COM(4) GOSUB 10:COM(4) ON\n");
    expect([rig.sub.hex(0xd018, 4), rig.hex(0x71e + 25, 5)]).toEqual(["00 31 FF CE", "01 00 00 07 90"]);
    expect(rig.hex(0x2b2, 14)).toBe("06 EC 07 0C 07 1E 07 23 07 3C 07 6E 07 73");
  });

  it("KEY gives a PF key its text, and KEY LIST shows them all", () => {
    const rig = wide().type('KEY 1,"?6*7"+CHR$(13):KEY 2,"":KEY 10,"1234567890123456789"\n');
    const rows = said(rig, "KEY LIST");
    expect([rows.length, rows[1], rows[6], rows[9]]).toEqual([10, "PF2", 'PF7      SAVE"', "PF10     123456789012345"]);
    expect(rows[0]).toMatch(/^PF1 {6}\?6\*7.$/u);
    expect(shown(rig.type("CLS\n").press("PF1").type(""))).toEqual(["Ready", "?6*7", " 42", "Ready"]);
  });

  it("refuses what is out of range", () => {
    const rig = wide();
    const lines = {
      "Illegal Function Call": [
        ...['KEY 0,""', "KEY(11) ON", "COM(5) ON", "INTERVAL 0", "SOUND 14,0", "SOUND 0,256", "BEEP 2"],
        ...['TIME$="1:2:3"', 'TIME$="24:00:00"', 'TIME "00:60:00"', 'TIME$="0A:00:00"'],
        ...['DATE$="83/02/29"', 'DATE$="83/13/01"', 'DATE$="83/00/01"', 'DATE$="83/01/00"'],
        ...["O9", "O0", "L65", "C0", "T31", "V16", "S16", "N97", "H", ">", "V=N", 'C","D","E","F'].map(
          (music) => `PLAY "${music}"`,
        ),
      ],
      "Syntax Error": ["KEY(1)", "ON TIME GOTO 1", "TIME$"],
      "Undefined Line Number": ["ON INTERVAL GOSUB 9"],
      "Device Unavailable": ["ON PEN GOSUB 9"],
      "Type Mismatch": ["PLAY 1", 'PLAY "V=A$;"'],
    };
    for (const [message, each] of Object.entries(lines)) {
      for (const line of each) expect([line, ...said(rig, line)]).toEqual([line, message]);
    }
  });
});

describe("the clock", () => {
  it("TIME$, DATE$, TIME and DATE give what was set", () => {
    const rig = wide();
    expect(said(rig, "?DATE$;DATE")).toEqual(["82/12/01 335"]);
    expect(said(rig, 'TIME$="23.58.57":DATE$="84-03-01":?TIME$;TIME;DATE$;DATE')).toEqual([
      "23:58:57 86337 84/03/01 61",
    ]);
    expect(said(rig, 'TIME$="00:00:00":DATE$="83/12/31":?TIME;DATE')).toEqual([" 0  365"]);
  });

  it.each([
    ["83/02/28", "83/03/01"],
    ["84/02/28", "84/02/29"],
    ["83/01/09", "83/01/10"],
    ["99/12/31", "00/01/01"],
  ])("turns %s into %s at midnight, even at the prompt", (today, tomorrow) => {
    const rig = wide().type(`DATE$="${today}":TIME$="23:59:59"\n`).wait(1.1);
    expect(said(rig, "?DATE$")).toEqual([tomorrow]);
  });

  it("$E2E9 SET_CLOCK, $E350 READ_CLOCK and $E34D READ_TIME work in digits", () => {
    const rig = bootFm7().poke(0x6000, "01 09 05 00 04 07");
    call(rig, 0xe2e9, "abxu", { u: 0x6000 });
    call(rig, 0xe350, "abx", { u: 0x6010 });
    expect(call(rig, 0xe34d, "abxu").u).toBe(0x2f4);
    expect([rig.hex(0x6010, 6), rig.hex(0x2f4, 6)]).toEqual(["01 09 05 00 04 07", "01 09 05 00 04 07"]);
  });
});

describe("sound", () => {
  interface Note {
    /** In ticks from the first sound of any voice. */
    start: number;
    period: number;
    volume: number;
  }

  /** Each change in the three voices, until the timer stops. A silent voice has period 0. */
  function heard(line: string, rig = wide()): Note[][] {
    const voices: Note[][] = [[], [], []];
    rig.type(line).machine.type("\n");
    expect(rig.runTo(0xed72)).toBe(true);
    for (let tick = 0; rig.switches.timerIrq; tick++) {
      // A tick's work is over well before the next.
      rig.run(TICK * 0.8);
      const { psg } = rig;
      for (const [number, notes] of voices.entries()) {
        const volume = psg[8 + number] ?? 0;
        const period = volume && (psg[2 * number] ?? 0) + 256 * (psg[2 * number + 1] ?? 0);
        const last = notes.at(-1) ?? { period: 0, volume: 0 };
        if (period !== last.period || volume !== last.volume) notes.push({ start: tick, period, volume });
      }
      rig.runTo(0xed72, TICK);
    }
    expect(hexOf(rig.psg)).toBe(SILENT);
    return voices;
  }

  const starts = (notes: Note[] = []) => notes.map(({ start }) => start);
  const periods = (notes: Note[] = []) => notes.map(({ period }) => period);

  it("SOUND, $EBCF WRITE_PSG and $EBE5 RESET_PSG set the chip's registers, with any DP", () => {
    const rig = bootFm7().type("SOUND 13,9:SOUND 0,255\n");
    call(rig, 0xebcf, "", { dp: 0x40 });
    expect([rig.psg[0], rig.psg[8], rig.psg[13]]).toEqual([255, 12, 9]);
    call(rig, 0xebe5, "", { dp: 0x40 });
    expect(hexOf(rig.psg)).toBe(SILENT);
  });

  it("BEEP, $DB3F BEEP_ON and $DB44 BEEP_OFF sound the beeper", () => {
    const rig = bootFm7();
    const beeps = (line: string, seconds: number) => rig.type(`${line}\n`).wait(seconds).switches.beep;
    expect([beeps("BEEP 1", 0.3), beeps("BEEP 0", 0), beeps("BEEP", 0), beeps("", 0.3)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect([0xdb3f, 0xdb44].map((entry) => call(rig, entry, "x") && rig.switches.beep)).toEqual([true, false]);
  });

  it("PLAY gives each of the 96 notes the nearest period in equal temperament", () => {
    const [notes] = heard('FOR I=1 TO 96:PLAY "V=V;N=I;":V=1+I MOD 2:NEXT', wide().type('V=1:PLAY "T255L64"\n'));
    const exact = Array.from({ length: 96 }, (_, index) => 76_800 / (440 * 2 ** ((index - 45) / 12)));
    const played = periods(notes).filter(Boolean);
    expect(played).toHaveLength(96);
    for (const [index, period] of exact.entries()) expect(Math.abs((played[index] ?? 0) - period)).toBeLessThan(0.76);
  });

  it("reads letters in either case, with sharps, flats and octaves", () => {
    const [notes] = heard('PLAY "t255l64 cdefgab C#D+F- O5C- C O1C- O8B# O A"');
    expect(periods(notes)).toEqual([294, 262, 233, 220, 196, 175, 156, 277, 247, 233, 156, 147, 2488, 9, 175, 0]);
  });

  it("$ED72 PLAY_TICK counts 250 to a quarter at first; a rest ignores L, and each dot adds a half", () => {
    expect(starts(heard('PLAY "CL20DRE40.F50..P25G"')[0])).toEqual([0, 250, 300, 550, 587, 632, 672, 722]);
  });

  it("keeps three voices together, whatever their rhythms", () => {
    const voices = heard('FOR I=1 TO 2:PLAY "T250L48CDCDCDCDCDCDE","T250L32CDCDCDCDE48","T250C4E48":NEXT');
    expect(voices.map((notes) => starts(notes.filter(({ period }) => period === 233)))).toEqual(
      Array(3).fill([120, 250]),
    );
  });

  it("makes a voice that joins later wait for the statement before", () => {
    const [first, second] = heard('PLAY "C8":PLAY "D32","E32"');
    expect([starts(first), starts(second)]).toEqual([
      [0, 125, 156],
      [125, 156],
    ]);
  });

  it("S turns the envelope on and V off, and settings last from one statement to the next", () => {
    const rig = wide().type('PLAY "","M300S13":PLAY "V15C","C"\n').wait(0.05);
    expect([rig.psg[8], (rig.psg[9] ?? 0) & 0x10, hexOf(rig.psg.subarray(11))]).toEqual([15, 0x10, "2C 01 0D"]);
    const voices = heard('PLAY "C64","V3C64"', rig.wait(0.6));
    expect(voices.map((notes) => notes[0]?.volume)).toEqual([15, 3, undefined]);
  });

  it("plays on behind the prompt and after STOP, until BREAK or an error", () => {
    const rig = wide().type('10 PLAY "L1CC":STOP\nRUN\n');
    expect(rig.wait(0.1).psg[8]).toBe(8);
    expect(hexOf(rig.press("BREAK").psg)).toBe(SILENT);
    expect(hexOf(rig.type('PLAY "C":ERROR 5\n').psg)).toBe(SILENT);
    expect(rig.switches.timerIrq).toBe(false);
  });

  it("waits while the queue is full, where BREAK still works", () => {
    const rig = start('PLAY "L1"+STRING$(30,"C"):PRINT "DONE"').wait(0.3);
    expect(shown(rig)).toEqual([]);
    expect(shown(rig.press("BREAK").type(""))).toEqual(["Break In 10", "Ready"]);
  });
});
