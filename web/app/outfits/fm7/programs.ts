/** The listings of the FM-7's gallery, which are fetched when one is first wanted. */
import { japaneseListing } from "../../../examples/fm7/index.ts";
import { basicPrograms } from "../../panels/gallery/applesoft.ts";

export const programs = basicPrograms(japaneseListing, "fbasic");
