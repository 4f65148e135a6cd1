/** Help on each BASIC's keywords and the common disk commands. */
import type { IdOf } from "../../locales/catalogue.ts";
import { en as ofFBasic } from "../../locales/fbasic-keywords/en.ts";
import { say as sayOfFBasic } from "../../locales/fbasic-keywords/index.ts";
import { en as ofInteger } from "../../locales/integer-keywords/en.ts";
import { say as sayOfInteger } from "../../locales/integer-keywords/index.ts";
import { say } from "../../locales/keywords/index.ts";
import { say as sayOfXmf } from "../../locales/xmf-keywords/index.ts";
import { pictureControls } from "../listing/characters.ts";
import type { BasicId } from "../machines.ts";
import { EXAMPLES as APPLESOFT } from "./applesoft/examples.ts";
import { EXAMPLES as FBASIC } from "./fbasic/examples.ts";
import { DEVICE_WORDS, DISK_WORDS } from "./fbasic/grammar.ts";
import { EXAMPLES as INTEGER } from "./integer/examples.ts";
import type { Piece, Row, Span, Syntax } from "./scan.ts";
import { EXAMPLES as XMF } from "./xmf/examples.ts";

const CTRL_D = "\x04";

const GROUP_NAMES = "screen flow variables numbers strings graphics sound program machine disk tape absent";

export type Group = keyof typeof APPLESOFT | "sound" | "absent";
type Examples<Keyword extends string> = {
  [Each in Group]?: { [Word in Keyword]?: readonly [form: string, example: string, output?: string] };
};

export interface Topic {
  keyword: string;
  group: Group;
  /** With small letters for what the user supplies. The meaning refers to them. */
  form: string;
  /** A program, or if some rows have no number, all that is to be typed at the prompt. */
  example: string;
  output: string | undefined;
  meaning(): string;
}

export const GROUPS = GROUP_NAMES.split(" ") as Group[];

function topicsIn<Keyword extends string>(
  examples: Examples<Keyword>,
  meaningOf: (keyword: Keyword) => string,
): Topic[] {
  return GROUPS.flatMap((group) =>
    (Object.entries(examples[group] ?? {}) as [Keyword, [string, string, string?]][]).map(
      ([keyword, [form, example, output]]) => {
        return { keyword, group, form, example, output, meaning: () => meaningOf(keyword) };
      },
    ),
  );
}

const isOfInteger = (keyword: string): keyword is keyof typeof ofInteger => Object.hasOwn(ofInteger, keyword);

const isOfFBasic = (keyword: string): keyword is keyof typeof ofFBasic => Object.hasOwn(ofFBasic, keyword);

const absent = (keywords: string[], reason: "needsDisk" | "needsDevice") =>
  topicsIn({ absent: Object.fromEntries(keywords.map((word) => [word, [word, word] as const])) }, () =>
    sayOfFBasic(reason),
  );

const FBASIC_TOPICS = [
  ...topicsIn<IdOf<typeof say> | keyof typeof ofFBasic>(FBASIC, (word) =>
    isOfFBasic(word) ? sayOfFBasic(word) : say(word),
  ),
  ...absent(DISK_WORDS, "needsDisk"),
  ...absent(DEVICE_WORDS, "needsDevice"),
];

const TOPICS: Record<BasicId, Topic[]> = {
  fbasic: FBASIC_TOPICS,
  applesoft: topicsIn<IdOf<typeof say>>(APPLESOFT, say),
  integer: topicsIn<IdOf<typeof say> | keyof typeof ofInteger>(INTEGER, (word) =>
    isOfInteger(word) ? sayOfInteger(word) : say(word),
  ),
};

/** Each takes the place of Applesoft's for the same word, if there is one. */
const XMF_OWN = topicsIn<IdOf<typeof sayOfXmf>>(XMF, sayOfXmf);
const XMF_TOPICS = [
  ...TOPICS.applesoft.map((topic) => XMF_OWN.find(({ keyword }) => keyword === topic.keyword) ?? topic),
  ...XMF_OWN.filter(({ keyword }) => !TOPICS.applesoft.some((topic) => topic.keyword === keyword)),
];

export const topicsOf = ({ dialect }: Syntax): Topic[] => (dialect.hasHanzi ? XMF_TOPICS : TOPICS[dialect.id]);
export const groupName = (group: Group): string => say(`group_${group}`);

/** A comparison of two signs is explained with its first. */
function topicOf({ syntax }: Row, word = ""): Topic | undefined {
  return topicsOf(syntax).find(({ keyword }) => keyword === pictureControls(word).replace(/^([<>]).$/, "$1"));
}

/** Whether the example is a program that needs no tape, and touches no disk and no connection to DOS. */
export function canBeTried({ keyword, group, example }: Topic): boolean {
  return group !== "disk" && group !== "tape" && !keyword.endsWith("#") && !/^\D/m.test(example);
}

/** A disk command is the first word of a string that is printed after CHR$(4), or after a variable that holds it. */
function diskCommandIn(row: Row, column: number): (Span & { topic: Topic }) | undefined {
  const { text, pieces } = row;
  const string = pieces.find(({ kind, from, to }) => kind === "string" && from < column && column <= to);
  if (!string) return undefined;
  const isCommand = string.text[1] === CTRL_D || /(CHR\$ *\( *4 *\)|\bD\$)[ ;+]*$/i.test(text.slice(0, string.from));
  const topic = isCommand ? topicOf(row, /^"([A-Z]*)/.exec(string.text.replace(CTRL_D, ""))?.[1]) : undefined;
  return topic && { topic, from: string.from, to: string.to };
}

/** The keyword that touches this place in the row. A word is preferred to a sign beside it. */
export function topicAt(row: Row, column: number): (Span & { topic: Topic }) | undefined {
  const isExplained = ({ kind, text }: Piece) =>
    kind === "keyword" || text === "$$" || (kind === "number" && text[0] === "$");
  const touching = row.pieces.filter((piece) => isExplained(piece) && piece.from <= column && column <= piece.to);
  const piece = touching.findLast(({ text }) => /^[A-Z]/.test(text)) ?? touching.at(-1);
  const topic = piece && topicOf(row, piece.kind === "number" ? "$" : piece.text);
  return topic ? { topic, from: piece.from, to: piece.to } : diskCommandIn(row, column);
}

/** As `topicAt`, or else the last keyword before this place, whose arguments are being written. */
export function topicAround(row: Row, column: number): Topic | undefined {
  const words = row.pieces.filter(({ kind, text, to }) => kind === "keyword" && to <= column && /^[A-Z&@]/.test(text));
  return topicAt(row, column)?.topic ?? topicOf(row, words.at(-1)?.text);
}
