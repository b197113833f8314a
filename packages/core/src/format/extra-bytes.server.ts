import { FilterFormatError } from "../errors.js";

/** On a server they are most likely a journal, and the file must not be thrown away as damaged. */
export const extraBytes = (total: number): FilterFormatError =>
  new FilterFormatError(
    "damaged",
    `the filter has extra bytes after its own ${total}, so it is damaged, unless it has a journal of openDurable: close() it in the program that has it open, or after a crash open it with openDurable and close it`,
  );
