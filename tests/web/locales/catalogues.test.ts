import { IntlMessageFormat } from "intl-messageformat";
import { afterEach, describe, expect, test } from "vitest";
import { formatParts } from "../../../web/locales/format.ts";
import { LANGUAGES, setLanguage } from "../../../web/locales/language.ts";

const FILES = import.meta.glob("../../../web/locales/*/{en,zh-Hans,ja}.ts", { eager: true });
const FOLDERS = [...new Set(Object.keys(FILES).map((path) => path.split("/").at(-2)))];
const TAGS = Object.keys(LANGUAGES);

const messagesOf = (folder, tag) => Object.values(FILES[`../../../web/locales/${folder}/${tag}.ts`] ?? {})[0] ?? {};
const reference = (pattern, tag) => new IntlMessageFormat(pattern, tag, undefined, { ignoreTag: true });

/** Each value that a message names, with the branches that it selects between. */
function valuesIn(nodes, found = new Map()) {
  for (const { type, value, options = {} } of nodes) {
    if (type === 0 || value === undefined) continue;
    found.set(value, [...(found.get(value) ?? []), ...Object.keys(options)]);
    for (const option of Object.values(options)) valuesIn(option.value, found);
  }
  return found;
}

function expectAsTheReference(pattern, tag) {
  setLanguage(tag);
  const format = reference(pattern, tag);
  const named = [...valuesIn(format.getAst())];
  for (const value of [0, 1, 2, 1234, ...named.flatMap(([, keys]) => keys)]) {
    const isNumber = (name) => typeof value === "number" || pattern.includes(`{${name}, plural`);
    const values = Object.fromEntries(named.map(([name]) => [name, isNumber(name) ? Number(value) || 0 : value]));
    expect(formatParts(pattern, values).join(""), pattern).toBe([format.format(values)].flat().join(""));
  }
}

/** The pieces of a message that are not values, in every branch. */
const literalsIn = (nodes) =>
  nodes.flatMap(({ type, value, options = {} }) =>
    type === 0 ? [value] : Object.values(options).flatMap((option) => literalsIn(option.value)),
  );

/** What each `select` chooses between. A branch that a translation lacks would quietly become its `other`. */
const choicesIn = (nodes) =>
  nodes.flatMap(({ type, value, options = {} }) => [
    ...(type === 5 ? Object.keys(options).map((key) => `${value}=${key}`) : []),
    ...Object.values(options).flatMap((option) => choicesIn(option.value)),
  ]);

/** Names that are stored, and so must not depend on the language. */
const STAYING_ENGLISH = ["page.firstWorkName", "page.unnamedFile"];
const NAMES =
  /Windfall|Apple II\w*( Plus)?|Applesoft|ProDOS|Merlin|Mockingboard|Ctrl|Shift|Esc|Tab|Alt|Return|git lfs pull/g;
const OWN_SCRIPT = { "zh-Hans": /\p{sc=Han}/u, ja: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u };

/** Code is in capitals or between backquotes, so English is words with small letters: any at all, or three in a row. */
function isStillEnglish(pattern, tag) {
  const text = literalsIn(reference(pattern, tag).getAst())
    .join("|")
    .replace(/`[^`]*`/g, "|")
    .replace(NAMES, "|");
  return OWN_SCRIPT[tag].test(text)
    ? /\b(a|[A-Za-z][a-z]+),?( [a-z]+\b,?){2}/.test(text)
    : /[A-Za-z][a-z]{2}/.test(text);
}

afterEach(() => setLanguage("en"));

test.each([
  ["Stop", true],
  ["{count, plural, one {# line} other {# lines}}", true],
  ["{file} を開きました。Type LIST to read it.", true],
  ["{kind, select, disk {ディスク} other {a tape for {name}}}", true],
  ["{file} を開きました。", false],
  ["BASIC", false],
  ['10 PRINT "HELLO"', false],
  ["{count}K", false],
])("whether %s is still English: %s", (pattern, expected) => {
  expect(isStillEnglish(pattern, "ja")).toBe(expected);
});

test.each([
  "{a} and {b}",
  "{count, plural, =0 {No lines} one {# line of {file}} other {# lines of {file}}}.",
  "{kind, select, disk {A disk with {count, plural, one {# file} other {# files}}} other {A {kind}}}",
])("%s is formatted as FormatJS does", (pattern) => {
  for (const tag of TAGS) expectAsTheReference(pattern, tag);
});

test("a value is never read as a pattern", () => {
  expect(formatParts("{n, plural, other {# {file}}}", { n: 2, file: "{n} #" }).join("")).toBe("2 {n} #");
});

describe.each(FOLDERS)("the %s messages", (folder) => {
  const english = messagesOf(folder, "en");

  test.each(TAGS)("are all there in %s, with the same values, and are formatted as FormatJS does", (tag) => {
    const messages = messagesOf(folder, tag);
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort());
    for (const [id, pattern] of Object.entries(messages)) {
      const names = (text, language) => [...valuesIn(reference(text, language).getAst()).keys()].sort();
      expect(pattern.trim(), id).not.toBe("");
      expect(names(pattern, tag), id).toEqual(names(english[id], "en"));
      expectAsTheReference(pattern, tag);
    }
  });

  test.each(Object.keys(OWN_SCRIPT))("are translated into %s, with every branch", (tag) => {
    const messages = Object.entries(messagesOf(folder, tag));
    const isEnglish = ([id, pattern]) => isStillEnglish(pattern, tag) && !STAYING_ENGLISH.includes(`${folder}.${id}`);
    expect(messages.filter(isEnglish)).toEqual([]);
    if (tag === "zh-Hans") expect(messages.filter(([, pattern]) => /[ぁ-ゖァ-ヺ]/.test(pattern))).toEqual([]);
    const choices = (pattern) => new Set(choicesIn(reference(pattern, tag).getAst()));
    for (const [id, pattern] of messages) expect(choices(pattern), id).toEqual(choices(english[id]));
  });
});

test("the names that are stored are the same in every language", () => {
  for (const [folder, id] of STAYING_ENGLISH.map((name) => name.split("."))) {
    for (const tag of TAGS) expect(messagesOf(folder, tag)[id]).toBe(messagesOf(folder, "en")[id]);
  }
});

test.each([
  ["tp801-page", "box desk fm7-page inside link page processor share tp801-page trace"],
  ["fm7-page", "access fm7-page inside link more page printer share tp801-page"],
])("the words of %s take the place of no message but those that they are meant for", (machine, meant) => {
  const own = Object.keys(messagesOf(machine, "en"));
  const reached = FOLDERS.filter((folder) => own.some((id) => id in messagesOf(folder, "en")));
  expect(reached).toEqual(meant.split(" "));
});
