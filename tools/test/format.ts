/** `npm run format` */
import { main } from "../setup/shell.ts";
import { formatAll } from "./lint.ts";

await main(formatAll);
