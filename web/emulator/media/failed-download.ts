/** What a web server sends in place of a file, which a browser or curl then saves under the file's name. */
import { sentences } from "../../locales/format.ts";
import { say } from "../../locales/media/index.ts";
import { plainText } from "../listing/index.ts";
import { MediaError } from "./errors.ts";
import { extensionOf } from "./wording.ts";

const LOOKED_AT = 4096;
const LONGEST_QUOTE = 80;
const HTML = /^\s*(<!--.*?-->\s*)?<(!doctype|html|head|body|meta|title|script|h1|div|pre|p)\b/is;
const XML = /^\s*<(\?xml|error)\b/i;
const JSON_START = /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:/;
/** Nothing but a status, such as "404: Not Found", which would pass for a line of BASIC. */
const STATUS =
  /^\s*(HTTP\S* )?(error )?([45]\d\d\W{1,3})?(not found|page not found|file not found|forbidden|unauthorized|access denied|bad request|bad gateway|too many requests|internal server error|service unavailable|gateway time-?out)[\s.!]*$/i;

function quote(text: string | undefined): string {
  const words = text?.replace(/[\s\p{C}]+/gu, " ").trim() ?? "";
  const shown = words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}...` : words;
  return words && say("quote", { words: shown });
}

export function refuseDownload(name: string, bytes: Uint8Array, computer = "Apple II"): MediaError | undefined {
  const text = plainText(bytes.subarray(0, LOOKED_AT)) ?? "";
  const refuse = (what: "html" | "xml" | "json" | "status", said: string | undefined, advice = say("downloadFailed")) =>
    new MediaError(sentences([say("notTheFile", { name, what, computer, quote: quote(said) }), advice]));

  if (/^\s*version \S*(git-lfs|hawser)/.test(text)) {
    const size = /^size (\d{1,12})/m.exec(text)?.[1];
    return new MediaError(size ? say("gitPointerOfSize", { name, size: Number(size) }) : say("gitPointer", { name }));
  }
  if (HTML.test(text) || (XML.test(text) && /<html\b/i.test(text))) {
    const advice = ["htm", "html", "bas", "txt"].includes(extensionOf(name)) ? say("plainText") : undefined;
    return refuse("html", /<(?:title|h1)\b[^<>]*>([^<]*)/i.exec(text)?.[1], advice);
  }
  if (XML.test(text)) return refuse("xml", /<message>([^<]*)/i.exec(text)?.[1]);
  if (JSON_START.test(text)) {
    return refuse("json", /"(?:message|error|detail)"\s*:\s*"([^"]*)/i.exec(text)?.[1]);
  }
  return STATUS.test(text) ? refuse("status", text) : undefined;
}
