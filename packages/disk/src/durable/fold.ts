import { replaceNow } from "@bloomkit/core/internal/files";
import {
  CHECKSUM_BYTES,
  ChecksumChain,
  encodeHeader,
  type Header,
  PIECE_BYTES,
  piecesOf,
} from "@bloomkit/core/internal/format";
import { bytesAt, cellBytes, type Table } from "@bloomkit/core/internal/storage";
import { CHANGE_BYTES, Framing, sealInPlace } from "./frames.js";
import { JournalFile, writeFully } from "./journal-file.js";

/**
 * Replaying one probe takes as long as loading about 20 bytes of a filter, or folding 30. So with this many bytes for each,
 * recovery takes under three loads, and folding makes adds under half as slow again.
 */
const BYTES_A_PROBE = 12;
/** A key that is new to a filter that grows is also ruled out of each earlier stage. */
const PROBES_A_STAGE = 3;
/** A fold costs two syncs however small the filter is, and this much is replayed in milliseconds. */
const LEAST_JOURNAL_BYTES = 2 ** 20;

/** The length at which a filter's journal is folded into it. */
export function longestJournal({ tables }: Header): number {
  const probes = tables[tables.length - 1].hashes + PROBES_A_STAGE * (tables.length - 1);
  return Math.max(
    LEAST_JOURNAL_BYTES,
    (CHANGE_BYTES * cellBytes(tables)) / (BYTES_A_PROBE * probes),
  );
}

/** The blocks of a filter, each in the memory of the last. New memory for each would take as long as their checksums. */
function* blocksOf(filter: Header<Table>): Generator<Uint8Array, void> {
  const [chain, space] = [new ChecksumChain(), new Uint8Array(PIECE_BYTES + CHECKSUM_BYTES)];
  yield chain.seal(encodeHeader(filter));
  for (const { table, segment, start, length } of piecesOf(filter.tables)) {
    space.set(bytesAt(table, segment).subarray(start, start + length));
    yield sealInPlace(chain, space.subarray(0, length + CHECKSUM_BYTES));
  }
}

/** Puts a filter, with an empty journal, in place of a file. It cannot wait, as the next change would spoil the copy. */
export function fold(filter: Header<Table>, target: string, lastCheck: () => void): JournalFile {
  let [ending, start]: [Uint8Array, number] = [new Uint8Array(), 0];
  let end = 0;
  const fill = (descriptor: number): void => {
    for (ending of blocksOf(filter)) start = writeFully(descriptor, ending, start);
    end = writeFully(descriptor, new Framing(ending).start(start), start);
  };
  const descriptor = replaceNow(target, fill, lastCheck);
  return new JournalFile(descriptor, new Framing(ending), start, end, false);
}
