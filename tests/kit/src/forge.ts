import { hashWords } from "./reference-reader.ts";

function reseal(file, start, end, seed) {
  hashWords(file.subarray(start, end), seed).forEach((word, i) => {
    file.writeUInt32LE(Number(word), end + 4 * i);
  });
}

/** A copy of a small stored filter, changed by `edit`, with every checksum repaired that can be. */
export function forge(bytes, edit) {
  const file = Buffer.from(bytes);
  edit(file);
  const tables = file.readUInt16LE(30);
  const headerEnd = 32 + 28 * tables + 8 * file[29];
  if (headerEnd + 16 > file.length) return file;
  reseal(file, 0, headerEnd, 0);
  let seed = file.readUInt32LE(headerEnd);
  let at = headerEnd + 16;
  for (let record = 32; record < 32 + 28 * tables; record += 28) {
    const cells = file.readUInt32LE(record + 4) + file.readUInt16LE(record + 10);
    const length = 4 * Math.ceil((cells * file[28]) / 32);
    for (let left = file.readUInt32LE(record); left > 0; left--, at += length + 16) {
      if (at + length + 16 > file.length) return file;
      seed = (seed + 1) >>> 0;
      reseal(file, at, at + length, seed);
    }
  }
  return file;
}
