/** What the desk says as it starts disks, tapes and programs. */
export const en = {
  // Starting
  noFile: "No file was given.",
  noDriveFor: "The {machine} has no drive for {name}.",
  putOnProdos: "{name} needs ProDOS, so it was put on a new disk, {diskName}, with the ProDOS of another.",
  withoutDos: "{name} needs the memory that DOS uses, so it runs without DOS.",
  noPrompt: "{disk} does not boot to BASIC's prompt, so {name} cannot run under it.",
  underOurDos:
    "{name} has no system to boot, so it was opened under Windfall's DOS. Type RUN or BRUN and a file's name.",
  underOtherProdos:
    "{name} has no system to boot, so it was opened under the ProDOS of another disk. Type - and a file's name.",
  needsSystem:
    "{name} has no system to boot, and its files need {system}, which Windfall does not have. Open it together with a {system} start-up disk, or run or copy its files one at a time.",
  noCatalogNorSystem:
    "{name} cannot boot and has no DOS or ProDOS catalog: it may be blank, or hold data for another disk. It is in the drive, for a program that wants it.",
  tapeInDeck: "{name} is in the cassette deck. Type the command that its label gives, such as LOAD.",
  rivalEjected: "{name} went back in the box, so that it does not boot in place of {first}.",
  romNotWhole: "The ROM is not whole yet, so Windfall's is still in use. Open the chips for {sockets} too.",

  // Programs
  theProgram: "The program",
  tooLargeForBasic: "{name} is too large for the memory that BASIC has.",
  leavePicture: "To leave the picture, type TEXT and press Return.",
  noStart: "{name} does not say where it starts. To start it at its first byte, type {address}G.",
  withoutProdos:
    "{name} is a ProDOS system program, started without ProDOS. If it stops, open a ProDOS start-up disk, and then this file again.",
  callToStart: "To start {name}, type CALL {start}.",
  needsAddress:
    "{name} is not a disk, a tape or a listing. If it is machine code, it needs an address: to load it at {address}, add #06{digits} to its name.",
  addressTooHigh: "{name} does not fit in memory at that address. Give one from $0000 to {highest}.",
  mayNeedApplesoft:
    "{name} reads as Applesoft BASIC, which the {machine} does not have. Open it on the Apple II Plus, or mend it for Integer BASIC. {fault}",
  needsApplesoft: "{name} is in Applesoft BASIC, which the {machine} does not have. Open it on the Apple II Plus.",
  romOfOther: "{name} is the ROM of an {other}, and does not fit the {machine}.",
  forTrainer: "{name} is Intel HEX, which is for the TP801. An Apple cannot load it.",
  wantsXmf_hanzi: "This program has Chinese characters, which only the XMF-I can show.",
  wantsXmf_basic: "This program is in XMF-BASIC, which only the XMF-I has.",
  needsXmf: "{name} has Chinese characters or is in XMF-BASIC, and the {machine} cannot run it. Open it on the XMF-I.",
  needsInteger: "{name} is in Integer BASIC, which the {machine} does not have. Open it on the Apple II.",
  tooLargeForChinese:
    "{name} is too large to share the memory with the Chinese system: it takes {length} bytes, and there is room for {limit}. A Chinese character takes three.",
  wantsApplesoft: "This needs Applesoft BASIC, which the Apple II does not have.",
  wantsIIe_switches: "This program uses the memory or the display of an Apple IIe.",
  wantsIIe_refusal: "This program seems to ask for an Apple IIe.",
  wantsIIe_jam: "The processor has jammed. The program may be damaged, or be for the 65C02 of an Apple IIe.",
  wantsIIe_label: "This disk is marked as one for an Apple IIe.",
  integerIsOff: "This needs Integer BASIC, which is off. Turning it on restarts the computer.",
  turnOnInteger: "Turn it on",
  integerIsOn: "That needs Integer BASIC, so the computer has restarted with it. FP leads back to Applesoft.",
  openOn: "Open it on the {machine}",
  noProgram: 'There is no BASIC program yet. Its lines begin with a number, like 10 PRINT "HELLO".',
  tooLargeForDisk: "The program is too large to run with DOS in memory. Make a cassette recording of it instead.",

  // The drives and the box
  awaitsFile:
    "BASIC is waiting for the file “{name}”, which no tape or disk here has. Press Stop, or put in the tape that has it.",
  awaitsDisk: "In DOS mode there is no BASIC. The computer is waiting for a disk to start from, in its first drive.",
  awaitsTape:
    "The program is waiting for the cassette, which has nothing more to play. Press Stop, or put in another tape.",
  deckEmpty: "The cassette deck is empty. Open a WAV recording first.",
  notDisk: "{name} is not a disk.",
  noSuchDrive: 'There is no drive "{drive}". The drives are {drives}.',
  wrongDrive:
    "{name} is a {kind, select, floppy {5.25-inch disk} blocks {hard disk} other {cassette}}, and this drive takes a {wanted, select, floppy {5.25-inch disk} blocks {hard disk} other {cassette}}. Open it, or use a drive of its kind.",
  programInDrive:
    "{name} is a program, and this drive takes a {wanted, select, floppy {5.25-inch disk} blocks {hard disk} other {cassette}}. Open it.",
  romInDrive: "{name} is a ROM, and not a disk or a tape. Open it to use it in place of Windfall's.",
  noNewCassette: "A new cassette is not needed: SAVE with no name makes one.",
  downloadFirst: "{name} has changes that have not been downloaded. Download it first.",
  needsNoCopy: "{name} is still the file that was opened, so it needs no copy.",

  // The files on a disk
  noCatalog: "{name} has no DOS or ProDOS catalog, so its files cannot be reached.",
  noSuchFile: "{name} has no file {path}.",
  writeProtected: "{name} is write-protected. Remove its protection first.",
  diskBusy: "The program is using {name}. Stop it or eject the disk, and try again.",
  fileOpen: "The program has a file open, so {name} cannot be changed. Stop it and type CLOSE.",
  sameName: "{name} and another of the files would both be called {both}. Rename one.",
  isData: "{path} is data, and not a program. Run the program that reads it.",
  withoutSystem: "{path} was started without {system}, so it cannot reach the other files on its disk.",

  // Copies of work
  newerCopy: "{name} was saved by a newer Windfall. Open it there, or update this one.",
  damagedCopy: "{name} is a copy of work that has been cut short or damaged. Download or copy it again.",
  largeCopy: "{name} holds more than Windfall can open at once, or is damaged. Export its workspaces one at a time.",
  tooMuchForCopy:
    "This is more than one copy of work can hold. Export the workspaces one at a time, or download their hard disks.",
  noInteger: "{name} is in Integer BASIC, which cannot run under ProDOS. Open it without that disk.",
};
