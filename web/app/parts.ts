import { partLoader } from "../element/loader.ts";

/** The page's code that loads on first use. */
export const loadPagePart = partLoader({
  examples: () => import("../examples/index.ts"),
});
