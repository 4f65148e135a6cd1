import { catalogue } from "../catalogue.ts";
import { en } from "./en.ts";
import { ja } from "./ja.ts";
import { zhHans } from "./zh-Hans.ts";

export const say = catalogue({ en, "zh-Hans": zhHans, ja });

export type Id = keyof typeof en;
