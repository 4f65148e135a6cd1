/** Cutting a typed link into its parameters, although a program or another site's address may have ampersands of its own. */
import { SETTING_CHOICES } from "../settings.ts";
import { percentDecoded } from "./addresses.ts";

const KEYS = [
  "basic",
  "disk",
  "hex",
  "address",
  "machine",
  "run",
  "file",
  "seed",
  "watch",
  ...Object.keys(SETTING_CHOICES),
];
/** What mail, chat and social sites add, and no file's own address needs. */
const TRACKING = "(utm_\\w+|[a-z]*clid|[gw]braid|gad_source|mc_[ce]id|mkt_tok|igsh(id)?|_hs\\w+|_g[al])=";
const IS_TRACKING = new RegExp(`^${TRACKING}`);
const TRACKING_TAIL = new RegExp(`\\?${TRACKING}[^#]*$`);

export type Parameters = [key: string, value: string][];

const keyOf = (part: string) => KEYS.find((key) => key.toLowerCase() === part.replace(/=.*/s, "").toLowerCase());

function isInString(before: string, after: string): boolean {
  const isOpen = (percentDecoded(before).split("\n").at(-1) ?? "").split('"').length % 2 === 0;
  return isOpen && /^[^\n]*"/.test(percentDecoded(after));
}

/** Whether `part`, which came after an ampersand, begins a parameter. `rest` is all from there on. */
function isParameter([key, value]: Parameters[number], part: string, rest: string): boolean {
  const known = keyOf(part);
  const looksLikeOne = /^[a-z_][\w.-]*=/.test(part) || (part === "" && rest === "") || part === known;
  if (key === "basic") return looksLikeOne && !isInString(value, rest);
  if (key !== "disk") return true;
  const hasOwnQuery = value.replace(TRACKING_TAIL, "").includes("?");
  return hasOwnQuery ? (!!known && known !== "file") || IS_TRACKING.test(part) : looksLikeOne || !!known;
}

/** Those that are Windfall's, in order. */
export function parametersOf(query: string): Parameters {
  // Some programs encode the whole of a query.
  const text = query.includes("=") ? query : query.replace(/%(25)*3D/gi, "=").replace(/%(25)*26/gi, "&");
  const all: Parameters = [];
  for (const { 1: part = "", index } of `&${text}`.matchAll(/&(?:amp;)?([^&]*)/g)) {
    const last = all.at(-1);
    if (last && !isParameter(last, part, text.slice(index))) last[1] += `&${part}`;
    else all.push([keyOf(part) ?? "", part.replace(/^[^=]*=?/, "")]);
  }
  return all.filter(([key]) => key).map(([key, value]) => [key, value.replace(TRACKING_TAIL, "")]);
}
