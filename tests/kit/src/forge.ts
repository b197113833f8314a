import { hashWords } from "./reference-reader.ts";

function reseal(file, start, end, seed) {
  hashWords(file.subarray(start, end), seed).forEach((word, i) => {
    file.writeUInt32LE(Number(word), end + 4 * i);
  });
}

/** Where the header keeps its numbers, and where a one-table filter without parameters has cells. */
export const OFFSET = {
  seed: 32,
  segments: 40,
  cells: 48,
  hashes: 56,
  cellBits: 64,
  spill: 72,
  capacity: 80,
  errorRate: 88,
  data: 112,
};

/** A copy of a small stored filter, changed by `edit`, with every checksum repaired that can be. */
export function forge(bytes, edit) {
  const file = Buffer.from(bytes);
  edit(file);
  let at = 40 + 56 * file[11] + 8 * file[12] + 16;
  if (at > file.length) return file;
  reseal(file, 0, at - 16, 0);
  for (let table = 0; table < file[11]; table++) {
    const field = (name) => file.readDoubleLE(OFFSET[name] + 56 * table);
    const length = 4 * Math.ceil(((field("cells") + field("spill")) * field("cellBits")) / 32);
    for (let left = field("segments"); left > 0; left--, at += length + 16) {
      if (!(length > 0 && at + length + 16 <= file.length)) return file;
      reseal(file, at, at + length, file.readUInt32LE(at - 16));
    }
  }
  return file;
}
