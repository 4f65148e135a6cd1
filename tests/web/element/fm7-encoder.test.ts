import { expect, test } from "vitest";
import { encode } from "../../../web/element/machines/fm7/encoder.ts";
import { GLYPHS } from "../../../web/emulator/families/fm7/characters.ts";

const MAIN = [...'1234567890-^¥QWERTYUIOP@[ASDFGHJKL;:]ZXCVBNM,./"'];
const KEYPAD = [..."*/+-789=456,1230."].map((sign) => `pad${sign}`);
const typed = (keys: string[], shifts = {}) => keys.map((key) => GLYPHS[encode(key, shifts) ?? -1] ?? "").join("");

test("the keys are those of a JIS keyboard, and between them give each character once", () => {
  expect(typed(MAIN)).toBe(MAIN.join("").toLowerCase());
  expect(typed(MAIN, { shift: true })).toBe("!\"#$%&'()=~|QWERTYUIOP`{ASDFGHJKL+*}ZXCVBNM<>?_");
  expect(typed(MAIN, { kana: true })).toBe("ﾇﾌｱｳｴｵﾔﾕﾖﾜﾎﾍｰﾀﾃｲｽｶﾝﾅﾆﾗｾﾞﾟﾁﾄｼﾊｷｸﾏﾉﾘﾚｹﾑﾂｻｿﾋｺﾐﾓﾈﾙﾒﾛ");
  expect(typed(MAIN, { kana: true, shift: true })).toBe("ｧｩｪｫｬｭｮｦｨ｢｣ｯ､｡･");
  const graphics = typed([...MAIN, ...KEYPAD], { graph: true });
  expect([...graphics].sort()).toEqual([...GLYPHS.slice(0x80, 0xa0), ...GLYPHS.slice(0xe0, 0xfe)].sort());
  expect(typed(KEYPAD, { kana: true, shift: true })).toBe("*/+-789=456,1230.");
});

test.each([
  ["A", { capitals: true }, 0x41],
  ["A", { capitals: true, shift: true }, 0x61],
  ["1", { capitals: true }, 0x31],
  ["A", { control: true, graph: true, kana: true }, 0x01],
  ["A", { graph: true, kana: true }, 0x95],
  ["-", { control: true }, 0x1e],
  ["1", { control: true }, undefined],
  ["LEFT", { shift: true }, 0x02],
  ["DEL", {}, 0x7f],
  ["PF10", {}, 0x10a],
  ["PF1", { shift: true }, undefined],
])("%s with %o gives %s", (key, shifts, code) => {
  expect(encode(key, shifts)).toBe(code);
});
