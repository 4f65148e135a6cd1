/** What is said of the FM-7's files. */
export const en = {
  forFm7: "{name} is for the FM-7, and this computer cannot use it.",
  forApple: "{name} is for the Apple II, and the FM-7 cannot use it.",
  wantsFm7: "This program seems to be in F-BASIC, which only the FM-7 has.",
  wantsKana: "This program shows kana, which the FM-7 has and this computer lacks.",
  advice_otherComputer: "Look for the FM-7 version, or use an emulator of that computer.",
  advice_convertDisk: "If it is of an FM-7 disk, convert it to .d77 with a disk image tool.",
  advice_openAppleFile: "Open a disk image, a tape or a program for the FM-7.",
  advice_convertPicture: "If it shows a listing, type that in.",
  outsideString: "“{text}” can stand only between quotation marks, in DATA or in a remark.",
  numberTooLarge: "The number {text} is too large.",
  diskCutShort:
    "{name} is truncated: it has {size, plural, one {# byte} other {# bytes}}, and the disk that it starts has {expected, plural, one {# byte} other {# bytes}}. Download or copy it again.",
  diskHeader:
    "{name} is damaged, or is not a D77 image: its header does not lead to a first track. Download or copy it again.",
  trackOutside:
    "{name} is damaged: its header puts cylinder {cylinder}, side {side}, where no track can be. Download or copy it again.",
  trackTooLong:
    "{name} is damaged: cylinder {cylinder}, side {side}, is far longer than a track can be. Download or copy it again.",
  sectorsMissing:
    "{name} may be damaged: cylinder {cylinder}, side {side}, has fewer sectors than it says. If it does not work, download or copy it again.",
  otherDensity: "{name} is a {kind} disk, for a later computer. The FM-7’s drives take only 2D disks.",
  tooManyDisks: "{name} has more than {most} disks in it, which is too many to open at once. Split it first.",
  bareSize:
    "{name} has {size, plural, one {# byte} other {# bytes}}, and a 2D image has {expected, plural, one {# byte} other {# bytes}}. Download or copy it again.",
  savedAsD77:
    "{name} is no longer wholly in the usual format, which is all that a 2D image can hold, so it was saved as {now}.",
  notTape: "{name} has no FM-7 recording on it that can be read. Record it again, louder, from before the tone begins.",
  tooLarge:
    "{name} has more than {megabytes} MB, which is more than any FM-7 tape or set of disks. Check that it is the right file.",
  tapeEmpty: "{name} is a tape with nothing on it, or has been cut short. Download or copy it again.",
  tapeHeader:
    "{name} is damaged, or is not a T77 image: it does not begin with XM7 TAPE IMAGE 0. Download or copy it again.",
  notRom:
    "{name} has {size, plural, one {# byte} other {# bytes}}, and is none of the FM-7’s ROMs. BASIC has 31,744, the sub system 10,240, a boot ROM 512 and the Kanji ROM 131,072.",
  protected: "{name} was saved with protection, so it can be run, but not listed or edited.",
  basicDamaged: "{name} is a program that has been cut short or damaged. Look for another copy.",
  rowSum:
    "{name}, line {line}: the sum is {found}, but the row’s bytes give {right}. A digit is wrong. Nothing was loaded.",
  noMemory: "{name} would reach {address}, where the FM-7 has its ROM. Machine code must lie below $8000.",
  needsAddress:
    "{name} is not a disk, a tape or a listing. If it is machine code, it needs an address: to load it at {address}, end its name with -{digits}.bin.",
  execToStart: "To start {name}, type EXEC &H{start}.",
  noStart: "{name} is in memory, but does not say where in it to start. It may be data for another program.",
  cannotBoot:
    "{name} cannot boot and has no F-BASIC directory: it may be blank, or hold data for another disk. It is in the drive, for a program that wants it.",
  dataDisk:
    "{name} has no system to boot. Run its programs from the Files panel, or type RUN and a name in quotation marks.",
  diskBasic:
    "{name} has Disk BASIC, which needs the original BASIC ROM, so Windfall’s BASIC has started without it. Run its programs from the Files panel, or type RUN and a name in quotation marks.",
  diskPrograms: "Its programs include {names}.",
  tapePrograms: "The tape also has {names}. The Files panel can run each.",
  tapeDamaged:
    "Part of {names} cannot be read, so loading it will fail. Record the tape again, or look for another copy.",
  tapeOfData: "{name} has no program that BASIC can load. It is in the deck, for a program that reads it.",
  noDirectory: "{name} has no F-BASIC directory, so its files cannot be reached.",
  directoryDamaged: "Part of the directory of {name} is damaged, so it cannot be changed. Copy its files out.",
  copyDamaged: "Part of {name} cannot be read, so the copy is not whole.",
  keptAsTokens: "{name} has lines that text cannot hold, so it keeps the form that SAVE gave it.",
  exists: "{name} already has a file {path}.",
  diskFull: "{name} has no room for {path}. Delete a file, or use another disk.",
  notAFile: "{name} is a disk, a tape or a ROM, and cannot be copied onto one. Open it instead.",
};
