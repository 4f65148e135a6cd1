/** A file that cannot be used. The message is whole sentences that name the file, the cause and what to do. */
export class MediaError extends Error {
  override readonly name = "MediaError";
}

/** A file that is the start of something longer. */
export class TruncatedError extends MediaError {}
