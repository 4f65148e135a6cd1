/** What is said of a file that is not what the machine can use. */
export const en = {
  // Any file
  empty: "{name} is empty. Download or copy it again.",
  emptyText: "{name} is empty. Save the program in it and try again.",
  notListing:
    '{name} is text, but not a BASIC listing: it has no numbered lines such as 10 PRINT "HELLO". Check that it is the right file.',
  unknown:
    "{name} ({size, plural, one {# byte} other {# bytes}}) is not a disk image, a cassette recording or a ROM of any kind known here, and is too large to be a program. Check that it is the right file.",
  truncated:
    "{name} is truncated: it has {size, plural, one {# byte} other {# bytes}}, and {whole, select, nibbles {a nibble image} thirteen {a 13-sector disk image} volume {the volume in it} prodos {the ProDOS volume in it} header {the header of a 2IMG image alone} twoImg {the 2IMG image that it starts} woz {the WOZ image that it starts} diskCopy {the DiskCopy image that it starts} binaryTwo {the Binary II archive that it starts} other {a 5.25-inch disk image}} has {expected, plural, one {# byte} other {# bytes}}. Download or copy it again.",
  wrongChecksum: "{name} may be damaged: its checksum is wrong. If it does not work, download or copy it again.",

  // What a web server sent in place of the file
  notTheFile:
    "{name} is {what, select, html {a web page in HTML} xml {a message in XML} json {a message in JSON} other {a web server's error message}}{quote}, not a file for the {computer}.",
  quote: ' ("{words}")',
  plainText: "If it holds a BASIC program, save that as plain text and open the text file.",
  downloadFailed: "The download probably failed. Go back to the site, and use its Download or Raw link.",
  gitPointer:
    '{name} is only a Git LFS pointer to the real file. Run "git lfs pull", or use the Download link on the site.',
  gitPointerOfSize:
    '{name} is only a Git LFS pointer to the real file of {size, plural, one {# byte} other {# bytes}}. Run "git lfs pull", or use the Download link on the site.',

  // Archives
  nestedTooDeep: "{name} is inside too many archives. Unpack it on your computer, and open what was in it.",
  inArchive: "In {name}: {cause}",
  nothingInArchive: "{name} has no disk, tape or program in it. Check that it is the right archive.",
  officeDocument:
    "{name} is a document from a word processor or another office program. If it holds a BASIC program, save that as plain text and open the text file.",
  tooMuch:
    "{name} unpacks to more than {megabytes} MB or {files} files, which is too much to open at once. Unpack it on your computer, and open only the files that you want.",
  tooManyPieces:
    "{name} is packed in more than {most} pieces, which is too many to unpack here. Unpack it on your computer, and open what was in it.",
  squeezed:
    "{path} in {name} is squeezed, which cannot be undone here. Unpack it with CiderPress II or NuLib2, and open what was in it.",
  damagedGzip: "{name} is a gzip file that is truncated or damaged. Download or copy it again.",
  zipLocked: "{name} is locked with a password. Unpack it on your computer, and open what was in it.",
  zipMethod:
    "{name} is packed by a method that cannot be unpacked here (number {method}). Unpack it on your computer, and open what was in it.",
  zipChecksum: "{name} is damaged: {path} does not match its checksum. Download or copy it again.",
  damagedZip:
    "{name} is a zip file that is truncated or damaged: its list of files is missing. Download or copy it again.",

  // Programs
  emptyProgram: "{name} is empty. Check that it is the right file.",
  programTooLarge:
    "{name} does not fit in memory: from {start}, its {length} bytes would pass {end}. If it belongs to a larger program, open the disk that it came on.",
  gsProgram: "{name} is a program for the Apple IIgs. Look for a version for the Apple II Plus.",
  dataFile:
    "{name} has the file type {type}, which is data and not a program. Copy it onto the disk of the program that reads it.",
  commodoreProgram: "{name} is a program for the Commodore 64. Look for a version for the Apple II.",
  appleSingleCutShort: "{name} is an AppleSingle file that has been cut short. Copy it again.",
  appleSingleEmpty: "{name} is an AppleSingle file with no data in it. Check that it is the right one.",
  appleDouble: '{name} holds only a Mac\'s notes about another file. Use the file without "._" in its name.',
  dump_notByte:
    '{name} is a hex dump, but line {line} has "{found}" where a byte such as A9 should be. Correct that line, or remove it.',
  dump_noAddress:
    "{name} is a hex dump, but line {line} has no address such as 300: before its bytes. Correct that line, or remove it.",
  dump_neither:
    "{name} is a hex dump, but line {line} has neither an address and bytes nor a command. Correct that line, or remove it.",
  dump_aboveRam:
    "{name} is a hex dump, but line {line} has bytes above {end}, where RAM ends. Correct that line, or remove it.",

  // Tapes
  notTape:
    "{name} is sound, but not an Apple II tape: it has no steady 770 Hz tone followed by data. It may be for another computer, or may need to be recorded again.",
  wavCutShort: "{name} is a WAV file that ends before its sound starts. Download or copy it again.",
  wavCompressed: "{name} is a WAV file with compressed sound. Save it from a sound editor as a 16-bit PCM WAV file.",
  wavDamaged: "{name} is a WAV file with a damaged header. Save it from a sound editor as a 16-bit PCM WAV file.",
  wavTooLong:
    "{name} lasts more than {hours} hours, which is longer than any cassette. Cut it into parts in a sound editor.",
  tooManyRecords:
    "{name} has more than {most} records, which is too many for one tape. Cut it into parts in a sound editor.",
  wavTooSlow: "{name} has {rate} samples a second, too few for a tape's tones. Record it at 22,050 or more.",

  // ROMs
  laterRom: "{name} is the ROM of an Apple IIc, which Windfall does not have. Use the ROM of a II, II Plus or IIe.",
  needless_logic: "{name} is the disk controller's logic PROM, which is built in and cannot be replaced. Leave it out.",
  needless_characters: "{name} is the character generator, which is built in and cannot be replaced. Leave it out.",
  strayChip:
    "{name} is a 2K ROM, but does not seem to belong on the main board. If it does, put its socket in its name: one of {sockets}.",
  notRom:
    "{name} ({size, plural, one {# byte} other {# bytes}}) is not a ROM of the Apple II or II Plus. Use a dump of all 12K ({whole, plural, one {# byte} other {# bytes}}), the separate 2K chips, or the 256-byte boot ROM of the Disk II.",
};
