/** The words that the element shows. */
export const enElement = {
  keyboardLabel: "{machine} keyboard. Type here; Tab moves on.",
  screenLabel: "Text on the screen",
  unknownMachine: "There is no machine called “{id}”. The choices are: {known}.",
  noWebAssembly: "This browser has WebAssembly switched off, and Windfall needs it. Try another browser.",
  couldNotStart: "The machine could not start. {cause}",
  fetchRefused: "{file} could not be fetched: the server answered {status}. Check the address and try again.",
  fetchFailed: "{file} could not be fetched: there is no connection, or its server does not allow it. Try again.",
  partFailed: "A part of Windfall could not be fetched. Check the connection and try again.",
  unreadableFile: "{file} could not be read. It may be a folder, or it may have been moved.",
  elementText: "The listing in this page",
  unnamedFile: "The file",
  noSound: "Sound and game controllers could not start. Everything else works.",
  noSuchKey: "This machine has no “{character}”, so nothing was typed.",
  typedWithProblems: "Not all of the text could be typed as it was.",
  loadedWithProblems: "{file} is running, but not all of it could be read as it was.",
  moreProblems: "…and {count} more.",
  strayJump:
    "The program jumped from {from} to {address}, where Windfall’s firmware differs from the original ROM. " +
    "If it misbehaves, this may be why.",
  romRead:
    "The program read {range} of the ROM as data, and Windfall’s firmware holds other bytes there. " +
    "If it misbehaves, an original ROM may be needed: open one as you would any file.",
  tooLarge: "{file} is larger than any disk or tape that this machine can use. Check that it is the right file.",
  shelved: "{file} has changes that have not been downloaded. It has left its drive, and is kept in the box.",
  stoppedByReset: "The program ignored Ctrl-C, so Stop pressed Reset.",
  pictureFailed: "The browser could not make the picture.",
};
