/** `npm run build [-- PART...]` */
import { main } from "../setup/shell.ts";
import { build } from "./steps.ts";

await main(build);
