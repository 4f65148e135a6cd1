/** The examples, in the order of their menu. Their names are in web/locales, and their listings load on first use. */
export const EXAMPLES = ["rainbow", "strings", "fern", "guess", "catch", "tune"] as const;
export type ExampleId = (typeof EXAMPLES)[number];
