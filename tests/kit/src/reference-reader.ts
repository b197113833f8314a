import murmur from "murmurhash3js-revisited";
import { bytesOfKey, utf8 } from "./keys.ts";

// A slow, obvious reader, written from apps/docs/format.md. It shares no code with the packages.

const WORD = 2n ** 32n;
const G = 0x9e3779b1n;

export function hashWords(bytes, seed) {
  return murmur.x86
    .hash128(bytes, Number(seed))
    .match(/.{8}/g)
    .map((hex) => BigInt(`0x${hex}`));
}

function check(condition, what) {
  if (!condition) throw new Error(`the reference reader refuses the ${what}`);
}

function parse(bytes) {
  const file = Buffer.from(bytes);
  const checksumAt = (at) => [0, 4, 8, 12].map((i) => BigInt(file.readUInt32LE(at + i)));
  const isSealed = (start, end, seed) =>
    `${hashWords(file.subarray(start, end), seed)}` === `${checksumAt(end)}`;

  check(file.toString("latin1", 0, 8) === "\x89BLOOM\r\n", "magic");
  check(file[8] === 1 && file[9] === 1, "version or hash");
  let at = 32;
  const next = () => {
    at += 8;
    return file.readDoubleLE(at - 8);
  };
  const seed = next();
  const tables = Array.from({ length: file[11] }, () => ({
    segments: BigInt(next()),
    cells: BigInt(next()),
    hashes: next(),
    cellBits: BigInt(next()),
    spill: BigInt(next()),
    capacity: next(),
    errorRate: next(),
    data: [],
  }));
  const parameters = Array.from({ length: file[12] }, next);
  check(isSealed(0, at, 0), "header checksum");
  at += 16;

  for (const table of tables) {
    const length = Number((((table.cells + table.spill) * table.cellBits + 31n) / 32n) * 4n);
    while (table.data.length < table.segments) {
      const pieces = [];
      for (let done = 0; done < length; done += 2 ** 20) {
        const end = at + Math.min(2 ** 20, length - done);
        check(isSealed(at, end, checksumAt(at - 16)[0]), "piece checksum");
        pieces.push(file.subarray(at, end));
        at = end + 16;
      }
      table.data.push(Buffer.concat(pieces));
    }
  }
  check(at === file.length, "length");
  return {
    variant: file.toString("latin1", 13, 32).replaceAll("\0", ""),
    normalize: ["none", "nfc", "lowercase"][file[10]],
    seed,
    tables,
    parameters,
  };
}

function normalized(key, normalize) {
  if (normalize === "none") return bytesOfKey(key);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesOfKey(key));
  return utf8((normalize === "lowercase" ? text.toLowerCase() : text).normalize("NFC"));
}

const reduce = (x, range) => (x * range) / WORD;
const mix = (x) => ((((x << 15n) % WORD) + (x >> 17n)) * G) % WORD;

function draws([h1, h2, h3], count) {
  const xs = [h1];
  for (let j = 0n; xs.length < count; j++) {
    xs.push((mix(xs.at(-1)) + h2 + j * h3) % WORD);
  }
  return xs;
}

export const positions = (table, h, count = table.hashes) =>
  draws(h, count).map((x) => reduce(x, table.cells));

export const segmentNumber = (table, h) => Number(reduce(mix(h[3]), table.segments));

function cell(table, h, index) {
  const segment = table.data[segmentNumber(table, h)];
  let value = 0n;
  for (let i = 0n; i < table.cellBits; i++) {
    const bit = index * table.cellBits + i;
    value |= ((BigInt(segment[Number(bit / 8n)]) >> (bit % 8n)) & 1n) << i;
  }
  return Number(value);
}

const least = (table, h, indexes) => Math.min(...indexes.map((index) => cell(table, h, index)));
const shifted = (indexes, offset) => indexes.map((index) => index + offset);
const matchesAt = (table, h, offset) => least(table, h, shifted(positions(table, h), offset)) > 0;
const choice = (h, range) => reduce(mix(mix(h[3])), range);

function fingerprint(x, next, width) {
  if (width <= 25n) return x >> (32n - width);
  return (x >> 7n) + ((next >> (57n - width)) << 25n);
}

/** The entries in a key's two buckets that have its fingerprint. */
function entries(table, h, tagBits) {
  const [x0, x1, x2] = draws(h, 3);
  const print = fingerprint(x1, x2, table.cellBits - tagBits) || 1n;
  const buckets = table.cells / 4n;
  const first = reduce(x0, buckets);
  const second = ((reduce(mix(mix(print % 2n ** 25n)), buckets) | 1n) + buckets - first) % buckets;
  return [first, second]
    .flatMap((bucket) => [0n, 1n, 2n, 3n].map((slot) => BigInt(cell(table, h, 4n * bucket + slot))))
    .filter((entry) => entry >> tagBits === print);
}

function fuseMatches(table, h, index) {
  const s = mix(h[3]);
  const trailer = Number((table.cells * table.cellBits) / 8n);
  const segment = table.data[Number(reduce(s, table.segments))];
  const [b, a] = [segment[trailer], segment[trailer + 1]].map(BigInt);
  if (b === 0n) return false;
  const stretch = reduce((s * table.segments * (2n * a * G + 1n)) % WORD, (table.cells >> b) - 2n);
  const x = draws([(h[0] + G * (2n * a + BigInt(index))) % WORD, h[1], s], 6);
  const sum = [0, 1, 2]
    .map((j) => BigInt(cell(table, h, ((stretch + BigInt(j)) << b) + (x[j + 1] >> (32n - b)))))
    .reduce((p, q) => p ^ q);
  return sum === fingerprint(x[4], x[5], table.cellBits);
}

/** A compressed filter's entries, each as its row and column, and its notes. */
function unpack(table, [, count, bandRows, columnBits]) {
  const [segment] = table.data;
  const bit = (at) => (segment[at >> 3] >> (at & 7)) & 1;
  const number = (at, width) =>
    width === 0 ? 0n : BigInt(bit(at)) + 2n * number(at + 1, width - 1);
  const rows = 256 * bandRows;
  let r = 0;
  while ((count + 1) * 2 ** (r + 1) <= rows) r++;
  const start = count + Math.floor((rows - 1) / 2 ** r) + 1;
  const entries = [];
  for (let at = 0; at < start; at++) {
    if (!bit(at)) continue;
    const [bucket, place] = [at - entries.length, start + entries.length * (columnBits + r)];
    const row = BigInt(bucket * 2 ** r) + number(place + columnBits, r);
    entries.push(`${row} ${number(place, columnBits)}`);
  }
  const notes = segment
    .toString("utf8", 4 * Number(table.cells))
    .split("\n")
    .slice(0, -1);
  return { entries: new Set(entries), notes };
}

/** The labels that a key has in a compressed filter, the empty one included. */
function labelsIn(table, h, parameters) {
  table.unpacked ??= unpack(table, parameters);
  const { entries, notes } = table.unpacked;
  const [bandRows, w] = parameters.slice(2).map(BigInt);
  const labels = notes.filter((note) => note.startsWith("#")).map((note) => note.slice(1));
  const [L, low, s] = [BigInt(labels.length), w < 21n ? w : 21n, mix(h[3])];
  const column = L * reduce(h[0], 2n ** low / L) + 2n ** 21n * reduce(h[1], 2n ** (w - low));
  if (notes.includes([h[0], h[1], s].map((word) => BigInt.asIntN(32, word)).join(" "))) return [];
  return labels.filter((_, j) =>
    entries.has(`${reduce(s, 256n * bandRows)} ${column + BigInt(j)}`),
  );
}

const RULES = {
  compressed: ([table], h, parameters) => labelsIn(table, h, parameters).length > 0,
  cuckoo: ([table], h) => entries(table, h, 0n).length > 0,
  expiring(tables, h, [ttl, step], now) {
    const elapsed = Math.max(0, Math.floor((8 * now) / ttl) - step);
    const age = (entry) => Number(BigInt.asUintN(4, BigInt(step) - entry)) + elapsed;
    return tables.some((table) => entries(table, h, 4n).some((entry) => age(entry) <= 8));
  },
  fuse: (tables, h) => tables.every((table, i) => fuseMatches(table, h, i)),
  standard: ([table], h) => matchesAt(table, h, 0n),
  counting: ([table], h) => least(table, h, positions(table, h)),
  spatial: ([table], h) => least(table, h, positions(table, h)) || undefined,
  scalable: (tables, [h1, ...rest]) =>
    tables.some((table, i) => matchesAt(table, [(h1 * G ** BigInt(i)) % WORD, ...rest], 0n)),
  blocked([table], h) {
    const [first, ...xs] = draws(h, 1 + table.hashes);
    const bits = xs.flatMap((x) => [23n, 14n, 5n].map((shift) => (x >> shift) % 512n));
    const block = reduce(first, table.cells / 512n);
    return least(table, h, shifted(bits.slice(0, table.hashes), 512n * block)) > 0;
  },
  shifting([table], h) {
    const bases = positions(table, h, table.hashes / 2);
    return least(table, h, [...bases, ...shifted(bases, 1n + choice(h, 24n))]) > 0;
  },
  association([table], h) {
    const t = choice(h, 144n);
    const both = 1n + (t % 12n);
    const offsets = [0n, both, both + 1n + t / 12n];
    const pattern = offsets.map((offset) => Number(matchesAt(table, h, offset))).join("");
    const answers = "neither b-only both b a-only exactly-one a either".split(" ");
    return answers[Number.parseInt(pattern, 2)];
  },
  multiplicity([table], h, [maxCount]) {
    let count = maxCount;
    while (count > 0 && !matchesAt(table, h, BigInt(count - 1))) count--;
    return count;
  },
};

/** Opens stored bytes. `ask(key)` gives the variant's answer at the time `now`. */
export function referenceRead(bytes, now = Date.now()) {
  const file = parse(bytes);
  const hashOf = (key) => hashWords(normalized(key, file.normalize), file.seed);
  const ask = (key) => RULES[file.variant](file.tables, hashOf(key), file.parameters, now);
  const labelsOf = (key) => labelsIn(file.tables[0], hashOf(key), file.parameters).filter(Boolean);
  function allows(key) {
    const text = Buffer.from(normalized(key, file.normalize)).toString("latin1");
    const escaped = (byte) => `%${Buffer.from(byte, "latin1").toString("hex").toUpperCase()}`;
    const { notes } = unpack(file.tables[0], file.parameters);
    return notes.includes(`+${text.replace(/[^\w@*+./-]/g, escaped)}`);
  }
  return { ...file, ask, labelsOf, allows };
}
