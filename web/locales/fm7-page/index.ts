import { en } from "./en.ts";
import { ja } from "./ja.ts";
import { zhHans } from "./zh-Hans.ts";

export const WORDS = { en, "zh-Hans": zhHans, ja };
