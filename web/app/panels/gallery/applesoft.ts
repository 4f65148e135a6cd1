/** The Apple's programs. */
import { loadPart } from "../../../element/loader.ts";
import type { BasicId } from "../../../emulator/machines.ts";
import { CHANGES, type ExampleId, GALLERY } from "../../../examples/catalogue.ts";
import { exampleListing } from "../../../examples/index.ts";
import { say } from "../../../locales/gallery/index.ts";
import { start } from "../../opening.ts";
import type { Collection, ProgramId } from "./collection.ts";

/** For listings in a BASIC, or in the machine's own form of it. */
export function basicPrograms<Id extends ProgramId>(
  listingOf: (id: Id) => string,
  basic: BasicId = "applesoft",
): Pick<Collection<Id>, "run" | "read"> {
  return {
    run: (page, id) =>
      start(page, () => page.machine.open([new File([listingOf(id)], `${id}.bas`)]), { title: say(id) }),

    // It is loaded, and not run.
    async read(page, id, said) {
      const { dialectFor, tokeniseListing } = await loadPart("listing");
      const { description } = (await page.inside.running).machine;
      const name = `${id}.bas`;
      const { bytes } = tokeniseListing(name, listingOf(id), dialectFor(basic, description));
      await start(page, () => page.inside.link.start((part, desk) => part.loadProgram(desk, name, bytes, basic)), {
        said,
      });
      await page.side.open("editor");
    },
  };
}

export const APPLESOFT_PROGRAMS: Collection<ExampleId> = {
  kinds: GALLERY,
  change: (id) => CHANGES[id],
  ...basicPrograms(exampleListing),
};
