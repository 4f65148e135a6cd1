/** Above this are the switches and the ROM. */
export const RAM_END = 0xc000;

export interface Segment {
  address: number;
  bytes: Uint8Array;
}

export type ProgramFile =
  /** Tokenised, with no length header. Applesoft is linked for $0801. */
  | { type: "basic" | "integer" | "fbasic"; bytes: Uint8Array }
  /** `start` is absent from a hex dump that has no G command. `system` marks a program that expects ProDOS. */
  | { type: "binary"; segments: Segment[]; start?: number; system?: true }
  | { type: "raw"; bytes: Uint8Array; likelyAddress: number }
  /** The 8,192 bytes of a hi-res page. */
  | { type: "picture"; bytes: Uint8Array }
  /** A text file, in any of the encodings that `decodeText` reads. It may well be a listing. */
  | { type: "text"; bytes: Uint8Array };

/** ProDOS's file types, which also stand for DOS's outside a disk. */
export const FILE_TYPES = {
  none: 0x00,
  text: 0x04,
  binary: 0x06,
  picture: 0x08,
  directory: 0x0f,
  integer: 0xfa,
  basic: 0xfc,
  system: 0xff,
} as const;

/** What a file holds, without the address and length that DOS keeps at its start. */
export interface FileContents {
  type: number;
  /** The load address of a program, or the record length of a text file. */
  aux: number;
  bytes: Uint8Array;
}

export interface TypedFile extends FileContents {
  name: string;
}
