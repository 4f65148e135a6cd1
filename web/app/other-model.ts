/** Offers the model that a program seems to need, and turns on Integer BASIC for one that needs that. */

import { loadBuiltFile, loadPart } from "../element/loader.ts";
import { errorNotice } from "../element/notice.ts";
import { capture } from "../emulator/desk/capture.ts";
import { type DeskData, emptyData } from "../emulator/desk/data.ts";
import type { Desk } from "../emulator/desk/desk.ts";
import type { OtherMachineError } from "../emulator/desk/errors.ts";
import { missingLanguage, missingTape, openedDisk, otherModel } from "../emulator/desk/needs.ts";
import { MACHINES, type MachineId } from "../emulator/machines.ts";
import { settingsOf } from "../emulator/settings.ts";
import { say } from "../locales/desk/index.ts";
import { message } from "../locales/index.ts";
import { restart } from "./opening.ts";
import type { Page } from "./page.ts";
import type { Offer, PageNotice } from "./status.ts";
import { whileShown } from "./while-shown.ts";

const LOOK_MS = 1000;
/** The motor also runs for a while before a SAVE begins to write. */
const LOOKS_AT_TAPE = 3;
/** Kept with the workspace. Integer BASIC comes on by itself only once there, so that Undo stays undone. */
const TURNED_ON = "integer-turned-on";

const offer = (machine: MachineId, take: () => void): Offer[] => [
  { label: say("openOn", { machine: MACHINES[machine].name }), take },
];

/** Starts the other machine in a new workspace, with what `dataOf` takes from this desk. */
function moveWith(page: Page, machine: MachineId, dataOf: (data: DeskData) => DeskData): Promise<void> {
  const { work } = page;
  return work.moveOn(async (running, keeper) => {
    const data = dataOf(capture(running.desk).data);
    const own = MACHINES[machine].cards;
    const cards = data.cards.filter((kind) => own.some((card) => card.kind === kind));
    const name = await work.library.unusedName(page.openedStem ?? MACHINES[machine].name);
    const summary = { ...keeper.newSummary(name), machine };
    const { volume } = page.machine;
    const desk = { data: { ...data, cards } };
    const fresh = { desk, settings: settingsOf(page.machine), volume, stem: page.openedStem, versions: [] };
    if (!(await work.library.add({ summary, work: fresh }))) {
      await work.library.remove(summary.id);
      throw new Error(message("cannotChangeMachine", { machine: MACHINES[machine].name }));
    }
    await work.open(running, summary.id);
  });
}

/** Program files go in a link, which needs no storage. */
function openOn(page: Page, machine: MachineId, given: File[]): Promise<void> {
  return page.attempt(async () => {
    const read = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    const link = { machine, settings: settingsOf(page.machine), run: true, files: await Promise.all(given.map(read)) };
    const { writeLink } = await loadPart("link");
    await page.work.follow(await writeLink(link, location.href, loadBuiltFile));
  });
}

/** For files that were refused. An owner's ROM never enters a link. */
export function offerOtherMachine(page: Page, error: OtherMachineError, files: File[]): PageNotice {
  const { machine, roms } = error;
  const take = () =>
    roms ? moveWith(page, machine, ({ cards }) => ({ ...emptyData(cards), roms })) : openOn(page, machine, files);
  return { ...errorNotice(error), offers: offer(machine, take) };
}

/** With no command to repeat, it was the disk's own program that asked. */
function turnOnInteger(page: Page, command: string | undefined): Promise<void> {
  return restart(page, say("integerIsOn"), () =>
    page.inside.link.restart(async ({ bootDos, powerCycle, setCard }, desk) => {
      await setCard(desk, "integer", true);
      if (command === undefined) return powerCycle(desk);
      await bootDos(desk);
      desk.machine.type(`${command}\n`);
    }),
  );
}

export function watchNeeds(page: Page, desk: Desk): void {
  const integerNotice = (): PageNotice | undefined => {
    const isOff = desk.cards.some(({ kind }) => kind === "integer") && !desk.data.cards.includes("integer");
    const missing = isOff && missingLanguage(desk);
    if (!missing) return undefined;
    const take = () => turnOnInteger(page, missing.command);
    if (page.text(TURNED_ON) || !/^RUN/i.test(missing.command ?? "RUN")) {
      return { kind: "note", text: say("integerIsOff"), offers: [{ label: say("turnOnInteger"), take }] };
    }
    page.keepText(TURNED_ON, "yes");
    take();
    return undefined;
  };
  const modelNotice = (): PageNotice | undefined => {
    const need = otherModel(desk);
    const files = page.openedFiles;
    if (!need || !(files || openedDisk(desk))) return undefined;
    const { machine, reason } = need;
    const take = () => (files ? openOn(page, machine, files) : moveWith(page, machine, (data) => data));
    return { kind: "note", text: reason, offers: offer(machine, take) };
  };
  let looksAtTape = 0;
  const tapeNotice = (): PageNotice | undefined => {
    const text = missingTape(desk);
    looksAtTape = text ? looksAtTape + 1 : 0;
    return text && looksAtTape >= LOOKS_AT_TAPE ? { kind: "note", text } : undefined;
  };
  const diskNotice = (): PageNotice | undefined => {
    const option = desk.family?.idleOption?.(desk);
    if (!option) return undefined;
    const take = () =>
      restart(page, message("powered"), () => page.desk.setCard(option, false).then(() => page.machine.powerCycle()));
    return { kind: "note", text: say("awaitsDisk"), offers: [{ label: message("backToBasic"), take }] };
  };
  const notice = () => modelNotice() ?? integerNotice() ?? tapeNotice() ?? diskNotice();
  whileShown(LOOK_MS, () => (desk.isSwitchingOn ? undefined : page.status.stand("model", notice())));
}
