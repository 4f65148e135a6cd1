/** The first load's catalogue, under the names that the element and the page know it by. */
import type { Catalogue, IdOf } from "./catalogue.ts";
import type { en as ofFm7 } from "./fm7-page/en.ts";
import { say } from "./page/index.ts";
import type { en as ofTp801 } from "./tp801-page/en.ts";

/** Some exist only once a machine has brought its own words. */
export type MessageId = IdOf<typeof say> | keyof typeof ofTp801 | keyof typeof ofFm7;

export const message = say as Catalogue<MessageId>;
export const messageParts = message.parts;
