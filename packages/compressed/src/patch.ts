import { FilterFormatError, IncompatibleFilterError } from "@bloomkit/core";
import {
  type Bytes,
  bytesOf,
  CHECKSUM_BYTES,
  ChecksumChain,
  type Header,
  readTables,
  storedLength,
  viewOf,
} from "@bloomkit/core/internal/format";
import { bytesAt, type Table } from "@bloomkit/core/internal/storage";
import {
  BODY_AT,
  COUNTS_AT,
  entriesIn,
  toggleEntries,
  toggleNotes,
  withChanges,
} from "./changes.js";
import { codingOf } from "./coding.js";
import { writerOf } from "./entries.js";
import { COMPRESSED_FORM } from "./form.js";
import { idOf } from "./id.js";
import { notesOf } from "./lookup.js";

// The frame around a patch. apps/docs/format.md is the specification.

const MAGIC = [0x89, 0x42, 0x50, 0x41, 0x54, 0x43, 0x48];
const VERSION = 1;
const [FROM_AT, TO_AT, LENGTH_AT] = [8, 24, 40];
/** In place of the number of changes, this says that the body is the whole new filter. */
const WHOLE = 0xffffffff;

/** One end of a patch. */
export type Version = Header<Table> & { readonly id: string };

const wordsOfId = (id: string): number[] =>
  [0, 8, 16, 24].map((at) => Number.parseInt(id.slice(at, at + 8), 16));

const idAt = (view: DataView, start: number): string =>
  [0, 4, 8, 12]
    .map((at) =>
      view
        .getUint32(start + at, true)
        .toString(16)
        .padStart(8, "0"),
    )
    .join("");

/** All that changes cannot change. */
const fixedPart = ({ hashing, tables: [table], parameters }: Header): string =>
  [hashing.seed, hashing.normalize, table.capacity, table.errorRate, parameters.slice(2)].join();

/** The changes and their number, unless the whole of `next` is shorter. */
function changesBetween(old: Version, next: Version): [Uint8Array, number] | undefined {
  if (fixedPart(old) !== fixedPart(next)) return undefined;
  const pairs = entriesIn(viewOf(bytesAt(next.tables[0], 0)), next.parameters);
  const counts = [0, 0, ...next.parameters.slice(2)];
  toggleEntries(old, pairs, () => counts[1]++);
  const [bytes, cells, write] = writerOf(counts, toggleNotes(old, notesOf(next)));
  if (bytes.length >= storedLength(next.tables, next.parameters.length)) return undefined;
  toggleEntries(old, pairs, write);
  // Only a filter's set is padded to whole granules.
  const padding = 4 * (cells - codingOf(counts)[3]);
  bytes.copyWithin(4 * cells - padding, 4 * cells);
  return [bytes.subarray(0, bytes.length - padding), counts[1]];
}

export function patchBetween(old: Version, next: Version): Bytes {
  const [body, changes] = changesBetween(old, next) ?? [bytesOf(next), WHOLE];
  const content = new Uint8Array(BODY_AT + body.length);
  const [keys, entries] = next.parameters;
  const length = content.length + CHECKSUM_BYTES;
  const words = [...wordsOfId(old.id), ...wordsOfId(next.id), length, keys, entries, changes];
  content.set([...MAGIC, VERSION]);
  for (const [i, word] of words.entries()) viewOf(content).setUint32(FROM_AT + 4 * i, word, true);
  content.set(body, BODY_AT);
  return new ChecksumChain().seal(content) as Bytes;
}

const damagedPatch = (detail: string): FilterFormatError =>
  new FilterFormatError("damaged", `the patch is damaged: ${detail}`);

function checkFrame(patch: Uint8Array): void {
  if (patch.length === 0 || patch.subarray(0, MAGIC.length).some((byte, i) => byte !== MAGIC[i]))
    throw new FilterFormatError(
      "not-a-filter",
      "not a bloomkit patch: it does not start as one does",
    );
  if (patch[MAGIC.length] > VERSION) {
    throw new FilterFormatError(
      "newer-version",
      `the patch needs a newer version of bloomkit: its version is ${patch[MAGIC.length]}, and this release reads up to ${VERSION}`,
    );
  }
  const least = BODY_AT + CHECKSUM_BYTES;
  const length = patch.length < least ? least : viewOf(patch).getUint32(LENGTH_AT, true);
  if (patch.length < length) {
    throw new FilterFormatError(
      "truncated",
      `the patch is truncated: there are ${patch.length} bytes, and it needs ${length}`,
    );
  }
  try {
    new ChecksumChain().open(patch);
  } catch {
    throw damagedPatch("its checksum is wrong");
  }
}

export function applyPatch(old: Version, patch: Uint8Array): Version {
  checkFrame(patch);
  const view = viewOf(patch);
  const [from, id] = [idAt(view, FROM_AT), idAt(view, TO_AT)];
  if (from !== old.id) {
    const message = `the patch is for the filter ${from}, and this one is ${old.id}`;
    throw Object.assign(new IncompatibleFilterError("id", old.id, from), { message });
  }
  try {
    const next =
      view.getUint32(COUNTS_AT + 8, true) === WHOLE
        ? readTables(COMPRESSED_FORM, patch.subarray(BODY_AT, -CHECKSUM_BYTES))
        : withChanges(old, patch);
    if (idOf(next) === id) return { ...next, id };
  } catch (error) {
    // Counts that lie send a read or a write past the end.
    if (!(error instanceof RangeError || error instanceof FilterFormatError)) throw error;
  }
  throw damagedPatch("it does not give the filter that it names");
}
