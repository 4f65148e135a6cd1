/** The FM-7's 256 characters in Unicode. src/machines/fm7/characters.h has the same table. */

const span = (first: number, last: number) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

/** By code, all different. The blanks at $A0 and $FF are a no-break space and a figure space. */
export const GLYPHS = [
  `${span(0x2400, 0x241b)}→←↑↓`,
  `${span(0x20, 0x7e).replace("\\", "¥")}␡`,
  "▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭╮╰╯",
  `\u00a0${span(0xff61, 0xff9f)}`,
  "═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▒\u2007",
].join("");

const LINE_FEED = 0x0a;

/** ASCII's own characters are taken too, so a backslash is the yen sign's code. */
export function codeOf(character: string): number | undefined {
  const code = character < "\x80" ? character.charCodeAt(0) : GLYPHS.indexOf(character);
  return code >= 0 && character.length === 1 ? code : undefined;
}

/** As the screen shows them. */
export const textOf = (codes: Iterable<number>): string => Array.from(codes, (code) => GLYPHS[code]).join("");

/** Text for `machine.type` that presses just these codes. */
export const keysOf = (codes: Iterable<number>): string =>
  Array.from(codes, (code) => (code < 0x80 && code !== LINE_FEED ? String.fromCharCode(code) : GLYPHS[code])).join("");
