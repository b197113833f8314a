import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { checkPath } from "@bloomkit/core/internal/files";
import {
  checkOpenOptions,
  type DiskFilter,
  FilterInPlace,
  type OpenOptions,
} from "./asking/disk-filter.js";
import type { Classes } from "./classes.js";
import type { LocalFile, Source } from "./reading/source.js";
import { readStoredFile, type StoredFile } from "./reading/stored-file.js";

/** Fills `target` from a file, or as much as the file has. Gives how many bytes that is. */
export function readFully(descriptor: number, target: Uint8Array, position: number): number {
  let filled = 0;
  for (let read = 1; read > 0 && filled < target.length; filled += read) {
    read = readSync(descriptor, target, filled, target.length - filled, position + filled);
  }
  return filled;
}

/** A writer can set the first back, as `cp -p` does, but not the second. */
const timesOf = ({ mtimeMs, ctimeMs }: Stats): string => `${mtimeMs} ${ctimeMs}`;

/** One open descriptor, so the file stays as it was opened when another is renamed over it. */
export class OpenFile implements Source, LocalFile {
  readonly size: number;
  private times: string;

  constructor(private readonly descriptor: number) {
    const found = fstatSync(descriptor);
    this.size = found.size;
    this.times = timesOf(found);
  }

  async read(offset: number, length: number, take: (bytes: Uint8Array) => void): Promise<void> {
    const bytes = new Uint8Array(length);
    take(bytes.subarray(0, this.readInto(bytes, offset)));
  }

  readInto(target: Uint8Array, offset: number): number {
    return readFully(this.descriptor, target, offset);
  }

  wasTouched(): boolean {
    const before = this.times;
    this.times = timesOf(fstatSync(this.descriptor));
    return this.times !== before;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** Opens a file and reads its header. Close its `local` afterwards. */
export async function openStoredFile(Classes: Classes, path: string): Promise<StoredFile> {
  // Opening a pipe would block until it had a writer.
  if (!statSync(path).isFile())
    throw new Error(`${path} is not a regular file, so it cannot be read in place`);
  const file = new OpenFile(openSync(path, "r"));
  try {
    return await readStoredFile(Classes, file, file);
  } catch (error) {
    file.close();
    throw error;
  }
}

/**
 * Opens a filter file of any size to be asked where it lies. It reads only the header now, and later only
 * what each key needs. If the file is replaced by a rename, it goes on answering as it was opened.
 *
 * @param Classes - A filter class, or an array of them from which the file's header picks.
 * @throws `FilterFormatError` unless the header is sound, is of one of those classes, and agrees with the size.
 * @example
 * const seen = await openFile(BloomFilter, "seen.bloom");
 * await seen.has("https://example.com/");
 */
export async function openFile(
  Classes: Classes,
  path: string | URL,
  options: OpenOptions = {},
): Promise<DiskFilter> {
  const settings = checkOpenOptions(options);
  const file = await openStoredFile(Classes, checkPath(path));
  try {
    return new FilterInPlace(file, settings);
  } catch (error) {
    file.local?.close();
    throw error;
  }
}
