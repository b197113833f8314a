import { KEY_WORDS, KeySet, type Pausable, refuseMember, Seen, saidOf } from "@bloomkit/builds";
import type { HashingOptions, Keys } from "@bloomkit/core";
import { checkOptions, kindOf, refusal } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import { checkErrorRate } from "@bloomkit/core/internal/sizing";
import type { Table } from "@bloomkit/core/internal/storage";
import { Asides } from "./asides.js";
import type { Counts } from "./coding.js";
import { headerOver, withNotes, writerOf } from "./entries.js";
import { COMPRESSED_FORM } from "./form.js";
import { MOST_LABELS } from "./lookup.js";
import { bandsOf, keysByBand } from "./placing.js";
import { checkCapacity, gridFor, shapeFor } from "./sizing.js";

/** The options of a compressed filter. */
export interface CompressedBloomFilterOptions extends HashingOptions {
  /**
   * How many distinct keys it has room for, which by default is the number that it has. Patches are small only
   * between filters of one capacity. Twice the room costs one more bit for each key.
   */
  capacity?: number;
  /**
   * The highest expected share of other keys that the filter wrongly says yes to. It is from 1e-15 to
   * under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /**
   * Keys that must never match, such as the most visited sites beside a blocklist. One that is among
   * the filter's own keys too is a `RangeError`, whose `index` is its place here. They are read at the call.
   */
  except?: Keys;
  /**
   * Keys that are kept whole, for `allows` to find. `matchDomain` lets such a host pass, even if it or a parent
   * is listed. They are read at the call.
   */
  allow?: Keys;
}

export const OPTIONS = ["capacity", "errorRate", "except", "allow", "seed", "normalize"];

/** The labels of some lists, in the order of their columns. Keys with no label have the empty one. */
export function labelsIn(lists: object): string[] {
  if (kindOf(lists) !== "Object" || Symbol.asyncIterator in lists)
    throw refusal("lists", "an object with the keys of each label, such as { ads: keys }", lists);
  const labels = Object.keys(lists).sort();
  if (labels.length > MOST_LABELS)
    throw new RangeError(`a filter has at most ${MOST_LABELS} labels, got ${labels.length}`);
  const odd = labels.find((label) => !/^[^\p{Cc}\p{Cs}]{0,200}$/u.test(label));
  if (odd === undefined) return labels.length > 0 ? labels : [""];
  throw refusal(
    "a label",
    "text of up to 200 characters, with no control character",
    odd,
    "string",
  );
}

/** Gathers the keys of each label, and then makes filters of them. */
export class Build {
  /** How many distinct keys it has, once it is closed. */
  size = 0;
  readonly errorRate: number;
  readonly hasher: Hasher;
  private readonly capacity: number | undefined;
  private readonly sets: KeySet[];
  private readonly read: number[];
  private readonly asides: Asides;

  constructor(
    private readonly labels: readonly string[],
    options: CompressedBloomFilterOptions,
  ) {
    checkOptions(options, OPTIONS);
    const { capacity } = options;
    this.hasher = hasherFor(resolveHashing(options));
    this.errorRate = checkErrorRate(options.errorRate);
    this.capacity = capacity === undefined ? undefined : checkCapacity(capacity);
    this.sets = labels.map(() => new KeySet());
    this.read = labels.map(() => 0);
    this.asides = new Asides(labels, options, this.hasher);
  }

  /** How many keys it has been given, repeats included. */
  get keysRead(): number {
    return this.read.reduce((sum, count) => sum + count);
  }

  /** The labels that have been given no key. */
  get emptyLabels(): string[] {
    return this.labels.filter((label, i) => label && this.read[i] === 0);
  }

  add(label: string, keys: Keys): void {
    const i = this.labels.indexOf(label);
    try {
      for (const batch of hashBatches(keys, this.hasher, this.read[i])) {
        this.sets[i].addBatch(batch);
        this.read[i] += batch.size;
      }
    } catch (error) {
      throw label ? saidOf(`the list ${JSON.stringify(label)}`, error) : error;
    }
  }

  /** Takes out the repeats, and counts the keys. */
  *close(): Pausable<void> {
    const { sets } = this;
    for (const set of sets) yield* set.close();
    this.size = sets.length === 1 ? sets[0].size : yield* sizeOfUnion(sets);
  }

  /** An exception that is one of the keys too is an error, unless `onMember` takes its index and so drops it. */
  *solve(
    capacity = this.capacity ?? (this.size || 1),
    onMember = refuseMember,
  ): Pausable<Header<Table>> {
    const { size, errorRate, sets, asides } = this;
    if (size > capacity)
      throw new RangeError(`there are ${size} distinct keys, and capacity is only ${capacity}`);
    const grid = gridFor(checkCapacity(capacity), errorRate, sets.length);
    const shape = shapeFor([size, size, ...grid], capacity, errorRate);
    const bands = yield* bandsOf(sets, ...grid);
    const counts: Counts = [size, bands.reduce((sum, { rows }) => sum + rows.length, 0), ...grid];
    shapeFor(counts, capacity, errorRate);
    const [bytes, cells, write] = writerOf(counts, asides.notes);
    for (const { rows, columns } of bands) {
      for (let i = 0; i < rows.length; i++) write(rows[i], columns[i]);
      yield;
    }
    const like = { variant: COMPRESSED_FORM.name, hashing: this.hasher.hashing, tables: [shape] };
    const plain = headerOver(like, counts, bytes, cells);
    const notes = yield* asides.notesFor(plain, sets, onMember);
    return notes.length === asides.notes.length ? plain : withNotes(plain, notes);
  }
}

function* sizeOfUnion(sets: readonly KeySet[]): Pausable<number> {
  const seen = new Seen();
  let size = 0;
  for (const { words } of keysByBand(sets)) {
    seen.reset(words.length / KEY_WORDS);
    for (let at = 0; at < words.length; at += KEY_WORDS) if (seen.add(words, at)) size++;
    yield;
  }
  return size;
}
