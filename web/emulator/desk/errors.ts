/** Something that the desk was asked to do cannot be done. The message is whole sentences for the user. */
export class DeskError extends Error {
  override readonly name: string = "DeskError";
}

/** A file of that name is on the disk already. The caller may ask the user, and try again with `replace`. */
export class FileExistsError extends DeskError {
  override readonly name = "FileExistsError";
}
