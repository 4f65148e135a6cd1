/** BASIC programs as text: files, pasting, and the program in memory. docs/listings.md gives the rules. */
export { convertText, keysForCharacter } from "./characters.ts";
export { decodeText, MAX_LISTING_BYTES } from "./decode.ts";
export type { Listing } from "./parse.ts";
export { paste } from "./paste.ts";
export { describeProblem, type Format, ListingError, type Problem, type Refusal } from "./problems.ts";
export { enterListing, programText, readListing, startListing } from "./program.ts";
