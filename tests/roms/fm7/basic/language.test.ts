import { describe, expect, it } from "vitest";
import { bootFm7, SECOND } from "../../../support/fm7.ts";
import { EDITING, EXPRESSIONS, FLOW, PRINTING, STRINGS, VARIABLES } from "./scripts.ts";
import { dialogue, FREE_START, hexBetween, outputs, PROGRAM_START, play, VARIABLES_START, wideFm7 } from "./session.ts";

const READ_COMMAND = 0xd7f7;

describe.each(Object.entries({ EXPRESSIONS, VARIABLES, STRINGS, FLOW, PRINTING, EDITING }))("%s", (_, scripts) => {
  for (const [title, ...lines] of scripts) {
    it(title, () => {
      const { actual, expected } = play(lines);
      expect(actual).toEqual(expected);
    });
  }
});

describe("acceptance", () => {
  it("case 1: the work area at the first prompt", () => {
    const rig = bootFm7();
    expect(rig.screen().slice(-3)).toEqual(["30530 Bytes Free", "", "Ready"]);
    expect([rig.hex(0xfbfa, 2), rig.hex(0xde, 3), rig.hex(0x33, 4)]).toEqual(["F1 7D", "7E F1 7D", "07 90 07 92"]);
    expect([rig.hex(0x1d1, 1), rig.hex(0x217, 2)]).toEqual(["3B", "96 63"]);
  });

  it("case 16: a line as it is stored", () => {
    const rig = bootFm7().type("10 A=5:GOTO 10\n");
    expect(rig.hex(0x790, 20)).toBe("07 A2 00 0A 41 E6 FE 01 05 3A 87 CD 20 FE F2 00 0A 00 00 00");
    expect(rig.hex(VARIABLES_START, 2)).toBe("07 A4");
  });

  it("case 22: errors are followed by the prompt", () => {
    expect(dialogue([], "PRINT 1/0\nA%=40000\nERROR 200\n")).toBe(
      "PRINT 1/0||Division By Zero|Ready|A%=40000||Overflow|Ready|ERROR 200||Unprintable Error|Ready",
    );
  });

  it("case 23: a trapped error", () => {
    const program = ["10 ON ERROR GOTO 30", "20 READ X:END", "30 PRINT ERR;ERL:RESUME NEXT"];
    expect(outputs([...program, "RUN"])).toEqual([" 4  20"]);
  });
});

describe("what is stored", () => {
  it.each([
    ["A=300+1.5+1#", "41 E6 FE 02 01 2C D9 FE 04 81 40 00 00 D9 FE 08 81 00 00 00 00 00 00 00"],
    ["IFA THEN1ELSE2'x", "89 41 20 D6 FE F2 00 01 3A 8F FE F2 00 02 3A 8D 78"],
    ["FORI=ATOB TO&17", "81 49 E6 41 54 4F 42 20 CD 26 31 37"],
    ["ERL<>1:LIST1 ,2:ERL-3", "D3 E7 E5 FE F2 00 01 3A BB FE F2 00 01 20 2C FE F2 00 02 3A D3 DA FE 01 03"],
    ["COMMON TIME$,LPOS,PLAY", "B1 A2 20 FF A9 24 2C FF B4 2C F3"],
  ])("tokenises %s", (text, bytes) => {
    expect(hexBetween(wideFm7().type(`10 ${text}\n`), PROGRAM_START, VARIABLES_START).slice(12, -9)).toBe(bytes);
  });

  it("lays out variables and arrays", () => {
    const rig = wideFm7().type('DIM AB%(2,1):AB%(1,0)=5:AB%(0,1)=6:AB=1:D$="x"\n');
    expect(hexBetween(rig, VARIABLES_START, FREE_START)).toBe(
      "41 41 42 81 00 00 00 30 44 01 7F FC 21 41 42 00 13 02 00 02 00 03 00 00 00 05 00 00 00 06 00 00 00 00",
    );
  });

  it("keeps a line whose tokens are longer than its text, and refuses a bad one", () => {
    expect(outputs([`10 A=1${"+1".repeat(100)}`, "RUN", "PRINT A"])).toEqual(["", " 101"]);
    expect(outputs([`10 A=1#${"+1#".repeat(31)}:PRINT A`, "RUN"])).toEqual([" 32"]);
    expect(dialogue([], `10 A=1${"+1#".repeat(60)}\n`)).toMatch(/Buffer Overflow\|Ready$/);
    expect(dialogue([], "64000 A\n10 ｱ\nLIST\n")).toBe(
      "64000 A||Syntax Error|Ready|10 ｱ||Syntax Error|Ready|LIST|||Ready",
    );
  });
});

describe("the keyboard", () => {
  it("INPUT asks again until the line has just the right items", () => {
    const program = ['10 INPUT "p";A,B$:INPUT "q",C$,D$:PRINT A;"[";B$;"][";C$;"][";D$;"]"'];
    const redo = "|?Redo From Start|p?";
    expect(dialogue(program, 'RUN\n1\nx,2\n1,2,3\n\n 1 2 ,  a b \n" x,y",\n')).toBe(
      `RUN|p? 1${redo} x,2${redo} 1,2,3${redo}${redo}  1 2 ,  a b|q" x,y",| 12 [a b][ x,y][]||Ready`,
    );
    expect(outputs(["INPUT A"])).toEqual(["Illegal Direct"]);
  });

  it("INPUT takes a colon between items as it does a comma", () => {
    expect(dialogue(['10 INPUT A,B$,C$:PRINT A;B$;"/";C$'], 'RUN\n1:x:y:\n1 :"a:b":c\n')).toBe(
      'RUN|? 1:x:y:|?Redo From Start|? 1 :"a:b":c| 1 a:b/c||Ready',
    );
  });

  it("is soon ready for more after a line of short names and brackets", () => {
    const rig = wideFm7().type(`10 DIM Z(X,Y)${",Z(X,Y)".repeat(10)}`);
    rig.machine.press(13);
    expect(rig.runTo(READ_COMMAND, 0.45 * SECOND)).toBe(true);
  });

  it("INPUT changes no variable until the whole line is sound", () => {
    const rig = wideFm7().type('10 INPUT;I,A((I)-LEN(")")),B%:PRINT A(2)\nRUN\n3,4,x\n3,4,40000\n');
    expect(rig.screen().at(-2)).toBe("Overflow In 10");
    expect(rig.ask("PRINT I;A(2)")).toEqual([" 0  0"]);
    expect(dialogue([], "RUN\n3,4,5\n", rig)).toBe("RUN|? 3,4,5| 4||Ready");
  });

  it("a typed $FE, which would begin a constant, is taken as a blank", () => {
    expect(outputs(['10 PRINT ASC("▒");ASC("人")', "RUN"])).toEqual([" 32  253"]);
  });

  it("LINE INPUT takes a whole line, and RANDOMIZE asks for a seed", () => {
    const seed = "Random Number Seed (-32768 to 32767)?";
    expect(dialogue(['10 LINE INPUT "p";A$:RANDOMIZE:PRINT "[";A$;"]"'], 'RUN\n a,"b\nx\n5\n')).toBe(
      `RUN|p a,"b|${seed} x|${seed} 5|[ a,"b]||Ready`,
    );
  });

  it("INKEY$ does not wait, INPUT$ does, and neither echoes", () => {
    expect(outputs(["PRINT LEN(INKEY$)"])).toEqual([" 0"]);
    const program = ['10 A$=INKEY$:IF A$="" THEN 10', "20 PRINT ASC(A$);INPUT$(3)"];
    expect(dialogue(program, "RUN\nAxyz")).toBe("RUN| 65 xyz||Ready");
  });

  it("INPUT$ passes over CTRL-@", () => {
    expect(wideFm7().type("CLS:PRINT ASC(INPUT$(1))\n").press(0, 65).type("").screen()[0]).toBe(" 65");
  });

  it.each([
    ["a loop", "10 IF A=0 THEN 10 ELSE PRINT 7", "A=1:CONT\n"],
    ["INPUT", "10 INPUT A:PRINT A", "CONT\n7\n"],
    ["INPUT$", "10 PRINT VAL(INPUT$(1))", "CONT\n7"],
  ])("BREAK stops %s, and CONT takes it up", (_, line, keys) => {
    const rig = wideFm7().type(`${line}\n`);
    rig.machine.type("RUN\n");
    expect(rig.wait(0.4).press("BREAK").type("").screen().slice(-2)).toEqual(["Break In 10", "Ready"]);
    expect(rig.type(keys).screen().slice(-3)).toEqual([" 7", "", "Ready"]);
  });

  it("BREAK and CTRL-C give up a command", () => {
    const rig = wideFm7().type("A=1").press("BREAK").type("A=2").press(3);
    expect(rig.type("PRINT A\n").screen().slice(-6)).toEqual(["A=1", "A=2", "PRINT A", " 0", "", "Ready"]);
  });
});

describe("the screen editor", () => {
  it("takes every changed line of a listing at one RETURN", () => {
    const rig = wideFm7().type("10 PRINT 1\n20 PRINT 2\nCLS\nLIST\n");
    rig.press("UP", "UP", "UP", "UP", "RIGHT", "5", "DOWN", "5", "RETURN");
    expect(rig.ask("LIST").slice(1)).toEqual(["10 PRINT 1", "15 PRINT 1", "20 PRINT 2", "205 PRINT 2"]);
  });

  it("EDIT shows a line with the cursor at its text", () => {
    const rig = wideFm7().type("10 A=1\nEDIT 10\n");
    expect(rig.screen()).toEqual(["10 A=1"]);
    expect(outputs(["LIST", "EDIT 20"], rig.type("B\n"))).toEqual(["10 B=1", "Undefined Line Number"]);
  });

  it("AUTO numbers lines until an empty one, or one that is there", () => {
    expect(dialogue(["30 C"], "AUTO\nA\nB\nAUTO 100,5\nD\n\nLIST\n")).toBe(
      "AUTO|10 A|20 B||Ready|AUTO 100,5|100 D|105||Ready|LIST||10 A|20 B|30 C|100 D||Ready",
    );
  });

  it("WIDTH shapes the screen, CONSOLE keeps rows from scrolling, and CLS clears an area", () => {
    const rig = wideFm7().type("WIDTH 40\n");
    expect([rig.machine.columns, rig.machine.line("rows")]).toEqual([40, 25]);
    rig.type('CONSOLE 2,4:LOCATE 0,0:PRINT "top":LOCATE 0,2:FOR I=1 TO 9:PRINT I:NEXT\n');
    expect(rig.screen()).toEqual(["top", "", " 9", "", "Ready"]);
    expect(rig.type("CLS 1\n").screen()).toEqual(["top", "", "", "Ready"]);
    expect(rig.type("CLS 2:LOCATE 0,2\n").screen()[0]).toBe("");
    const showsKeys = () =>
      rig
        .dots()
        .subarray(640 * 184)
        .some(Boolean);
    expect([showsKeys(), rig.type("CONSOLE 0,23,1\n") && showsKeys()]).toEqual([false, true]);
  });

  it("COLOR gives the text its colour, and the background its own at CLS", () => {
    const rig = wideFm7().type('COLOR 2,1:CLS:PRINT "█"\n');
    expect([rig.dot(3, 3), rig.dot(600, 150)]).toEqual([2, 1]);
  });
});

describe("other devices", () => {
  const printed = (keys: string) => String.fromCharCode(...wideFm7().type(keys).takePrinted()).replaceAll("\0", "");

  it("LPRINT and LLIST go to the printer, whose line is ended at the prompt", () => {
    expect(printed('LPRINT 1,2;TAB(20);"a":LPRINT USING "##";5\n')).toBe(" 1             2    a\n 5\n");
    expect(printed('LPRINT "a";:LPRINT "b";\nLPRINT "c";\n')).toBe("ab\nc\n");
    expect(printed("10 A\n20 B\nLLIST 20\n")).toBe("\n20 B\n\n");
  });

  it("PRINT# makes each item a record on tape, which INPUT# takes whole", () => {
    const rig = wideFm7().type('OPEN "O",1,"A":PRINT#1,1;2.5,TAB(9)"a, b":PRINT#1,"c";"1,2":CLOSE\n');
    rig.insertTape(rig.takeTape()).type('10 OPEN "I",1,"A":INPUT#1,A,B,C$:LINE INPUT#1,D$:PRINT A;B;C$;D$\n');
    expect(outputs(["20 INPUT#1,E", "RUN", "CONT"], rig)).toEqual([
      " 1  2.5 a, bc|Bad Data In File In 20",
      "Input Past End In 20",
    ]);
  });

  it.each([
    ["what COMMON names", "", 'COMMON A,B$,C$(),Q:CHAIN "N"', "n| 1 xy 0", "10 PRINT"],
    ["ALL, from a line", "", 'CHAIN "N",20,ALL', " 1 xy 4", "10 PRINT"],
    ["the program too, with MERGE", ",A", 'CHAIN MERGE "N",20,ALL,DELETE 1-2', " 1 xy 4", "3 REM"],
  ])("CHAIN keeps %s", (_, form, statement, output, firstLine) => {
    const rig = wideFm7().type(`10 PRINT "n"\n20 F=FRE(""):PRINT A;B$;C$(1);D:END\nSAVE "N"${form}\nNEW\n`);
    rig.insertTape(rig.takeTape()).type(`1 D=4:A=1:B$="x":DIM E(9):C$(1)="y"+"":DEF FNA=1\n2 ${statement}\n3 REM\n`);
    const [run, list, call] = outputs(["RUN", "LIST", "PRINT FNA"], rig);
    expect([run, list.slice(0, firstLine.length), call]).toEqual([output, firstLine, "Undefined User Function"]);
  });
});
