import { Pacer } from "@bloomkit/builds";
import type { Key, Keys, Normalization } from "@bloomkit/core";
import { checkChoice, checkOptions } from "@bloomkit/core/internal/checks";
import { BATCH_KEYS, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { joinBytes, PIECE_BYTES } from "@bloomkit/core/internal/format";
import { checkKeys, digestOf, keptList } from "@bloomkit/core/internal/keys";
import { Gate } from "@bloomkit/core/internal/turns";
import { residentBytes } from "../by-segment.js";
import { checkCanAsk } from "../classes.js";
import { checkMemory } from "../memory.js";
import { JoinedReads, type ReadExtents } from "../reading/joined-reads.js";
import type { StoredFile } from "../reading/stored-file.js";
import { verifyWhole } from "../reading/verify-whole.js";
import { Crowds } from "./crowds.js";
import { type Call, DenseKeys } from "./dense-keys.js";
import { BlockCache, FetchedPages } from "./fetched-pages.js";
import { KeyWindow, WINDOW_BYTES_A_KEY } from "./key-window.js";
import { LocalPages } from "./local-pages.js";
import { Prober } from "./prober.js";

/** A filter that is asked where it lies, in a file or behind a source of bytes. Its calls may overlap. */
export interface DiskFilter {
  /** How many distinct keys the filter can hold before its rate climbs past `errorRate`. */
  readonly capacity: number;
  /** The highest expected share of absent keys that read as present, with `capacity` keys inside. */
  readonly errorRate: number;
  /** The size of the file. */
  readonly byteLength: number;
  /** How text is folded before it is hashed. */
  readonly normalize: Normalization;
  /**
   * Asks whether a key is in the filter. The answer is just what the loaded filter would give.
   *
   * @throws `FilterFormatError` if the bytes that it needs are damaged or missing.
   */
  has(key: Key): Promise<boolean>;
  /**
   * Asks about many keys, in far fewer reads than a loop of `has` makes. Leave the bytes of packed keys
   * as they are until it has settled.
   *
   * @returns For each key in order, 1 if it is probably present and 0 if it is certainly absent.
   */
  hasEach(keys: Keys): Promise<Uint8Array>;
  /** Reads the whole file, and throws `FilterFormatError` unless all of it is sound. */
  verify(): Promise<void>;
  /** Refuses further calls, waits for those that are under way, and then lets go of the file. */
  close(): Promise<void>;
}

/** How a filter is asked in place. */
export interface OpenOptions {
  /**
   * Whether each block, of up to 1 MiB, is read whole and checked before its first use. The default is
   * true. Without it, a damaged file can deny a key that it has.
   */
  verify?: boolean;
  /** The bytes that it may use, beside the keys and answers of its calls. The default is 128 MiB. */
  memory?: number;
}

const DEFAULT_MEMORY = 2 ** 27;
/** A block on its way in, and some thousands of keys. */
export const LEAST_ASKING_BYTES = 2 ** 21;
/** The keys whose pages are fetched from a slow source together. */
const FETCHED_KEYS = 256;
const LEAST_WINDOW_KEYS = 16 * BATCH_KEYS;
/** A page that is being fetched or held, with what keeps track of it. */
const BYTES_A_PROBE = 1024;

/** `others` are the names of any further options that the caller takes. */
export function checkOpenOptions(
  options: OpenOptions,
  others: string[] = [],
): Required<OpenOptions> {
  checkOptions(options, ["verify", "memory", ...others]);
  const { verify = true, memory = DEFAULT_MEMORY } = options;
  return {
    verify: checkChoice("verify", verify, [true, false]),
    memory: checkMemory(memory, LEAST_ASKING_BYTES),
  };
}

export class FilterInPlace implements DiskFilter {
  readonly capacity: number;
  readonly errorRate: number;
  readonly byteLength: number;
  readonly normalize: Normalization;
  /** How many keys are grouped at once. Calls that overlap share this. */
  private readonly windowKeys: number;
  private readonly prober: Prober;
  private readonly reads: JoinedReads;
  private readonly cache: BlockCache;
  private readonly crowds: Crowds;
  /** Bounds the pages that calls hold. */
  private readonly fetching: Gate;
  private readonly fetchingBytesAKey: number;
  private readonly localPages: LocalPages | undefined;
  /** None if a segment of each table would not fit in the memory. */
  private dense: DenseKeys | undefined;
  /** How many calls are under way. */
  private running = 0;
  private onIdle = (): void => {};
  private closing: Promise<void> | undefined = undefined;

  constructor(
    private readonly file: StoredFile,
    { verify, memory }: Required<OpenOptions>,
  ) {
    checkCanAsk(file.Class);
    const { tables, hashing } = file.header;
    file.verifies = verify;
    this.capacity = (file.definition.can.includes("grow") ? tables : [tables[0]]).reduce(
      (sum, { capacity }) => sum + capacity,
      0,
    );
    const own: { errorRate?: number } = file.definition.ownOptions?.(file.header) ?? {};
    this.errorRate = own.errorRate ?? tables[0].errorRate;
    this.byteLength = file.byteLength;
    this.normalize = hashing.normalize;
    this.prober = new Prober(file);
    this.localPages = file.local && new LocalPages(file);

    const forReading = file.local ? PIECE_BYTES : memory / 2;
    this.reads = new JoinedReads(file.source, forReading / 2);
    this.cache = new BlockCache(forReading / 2);
    const forPages = file.local ? 0 : memory / 16;
    this.fetching = new Gate(Infinity, forPages);
    this.fetchingBytesAKey = BYTES_A_PROBE * tables.reduce((sum, { hashes }) => sum + hashes, 0);
    const resident = residentBytes(file.header);
    const fits = resident <= 0.75 * (memory - forReading);
    this.dense = fits ? new DenseKeys(file) : undefined;
    this.windowKeys = Math.min(
      2 ** 26,
      Math.floor((memory - forReading - forPages - (fits ? resident : 0)) / WINDOW_BYTES_A_KEY),
    );
    this.crowds = new Crowds(Math.max(LEAST_WINDOW_KEYS, this.windowKeys >> 1), (window) =>
      this.answerWindow(window, { pacer: new Pacer(), read: this.reader() }),
    );
  }

  async has(key: Key): Promise<boolean> {
    this.checkOpen();
    const digest = digestOf(key, this.file.header.hashing);
    if (this.localPages) return this.prober.ask(this.localPages, digest, 0) === 1;
    const [digests, read] = [digest.slice(0, 4), this.reader()];
    const answerApart = async (): Promise<Uint8Array> => {
      const out = new Uint8Array(1);
      await this.answerFetching(digests, [0], out, read);
      return out;
    };
    return (await this.track(this.crowds.ask(digests, 1, answerApart)))[0] === 1;
  }

  async hasEach(keys: Keys): Promise<Uint8Array> {
    return this.hasEachOf([keptList(keys)]);
  }

  /** The answers for several collections, end to end. */
  async hasEachOf(collections: readonly Keys[]): Promise<Uint8Array> {
    this.checkOpen();
    return this.track(this.answerAll(collections));
  }

  async verify(): Promise<void> {
    this.checkOpen();
    await this.track(verifyWhole(this.file, this.reader()));
  }

  close(): Promise<void> {
    this.closing ??= new Promise<void>((resolve) => {
      this.onIdle = resolve;
      if (this.running === 0) resolve();
    }).then(() => {
      this.dense = undefined;
      this.file.local?.close();
    });
    return this.closing;
  }

  private checkOpen(): void {
    if (this.closing) throw new Error("the filter is closed");
    this.file.checkUnchanged();
  }

  private async track<T>(call: Promise<T>): Promise<T> {
    const { source } = this.file;
    this.running++;
    try {
      const result = await call;
      if (source.confirm) await source.confirm();
      return result;
    } finally {
      if (--this.running === 0) this.onIdle();
    }
  }

  private reader(): ReadExtents {
    if (!this.file.local) return this.reads.forCall();
    return async (extents) => {
      for (const extent of extents) this.file.readNow(extent);
    };
  }

  private async answerAll(collections: readonly Keys[]): Promise<Uint8Array> {
    const pacer = new Pacer();
    const call = { pacer, read: this.reader() };
    const hasher = hasherFor(this.file.header.hashing);
    const expected = collections.reduce((sum, keys) => sum + (checkKeys(keys) ?? 0), 0);
    const share = Math.floor(this.windowKeys / (this.running + 1));
    const window = new KeyWindow(Math.max(LEAST_WINDOW_KEYS, share), expected);
    const parts: Uint8Array[] = [];
    const answer = (): Promise<Uint8Array> => this.answerWindow(window, call);
    let count = 0;
    for (const keys of collections) {
      for (const batch of hashBatches(keys, hasher, count)) {
        window.add(batch);
        count += batch.size;
        if (window.isFull) parts.push(await answer());
        else if (count % 65_536 < batch.size && pacer.isDue) await pacer.turn();
      }
    }
    const isSmall = window.size <= BATCH_KEYS;
    parts.push(await (isSmall ? this.crowds.ask(window.digests, window.size, answer) : answer()));
    // A long call may have outlasted the file.
    this.file.checkUnchanged();
    return joinBytes(parts, count);
  }

  /** Answers for a window's keys, and empties it. */
  private async answerWindow(window: KeyWindow, call: Call): Promise<Uint8Array> {
    const { digests } = window;
    const out = new Uint8Array(window.size);
    const [places, ends] = await window.grouped(this.file.header.tables, call.pacer);
    // The places of the sparse groups are moved up to the front.
    let sparse = 0;
    for (let group = 0, start = 0; start < places.length; start = ends[group++]) {
      const own = places.subarray(start, ends[group]);
      if (own.length > 0 && this.dense?.isWorthIt(digests[4 * own[0] + 3], own.length)) {
        await this.dense.answer(digests, own, out, call);
      } else {
        places.set(own, sparse);
        sparse += own.length;
      }
    }
    await this.answerSparse(digests, places.subarray(0, sparse), out, call);
    window.size = 0;
    return out;
  }

  private async answerSparse(
    digests: Int32Array,
    places: Uint32Array,
    out: Uint8Array,
    { read, pacer }: Call,
  ): Promise<void> {
    const { prober, localPages } = this;
    for (let i = 0; i < places.length; i += localPages ? 1 : FETCHED_KEYS) {
      if (localPages) out[places[i]] = prober.ask(localPages, digests, 4 * places[i]);
      else await this.answerFetching(digests, [...places.subarray(i, i + FETCHED_KEYS)], out, read);
      if (pacer.isDue) await pacer.turn();
    }
  }

  /** Runs the probes, fetches the pages that they lacked, and runs those again, until none lacks any. */
  private answerFetching(
    digests: Int32Array,
    places: number[],
    out: Uint8Array,
    read: ReadExtents,
  ): Promise<void> {
    return this.fetching.through(async () => {
      const pages = new FetchedPages(this.file, read, this.cache);
      const isOpen = (place: number): boolean => {
        const { misses } = pages;
        out[place] = this.prober.ask(pages, digests, 4 * place);
        if (pages.misses === misses) return false;
        this.prober.askEachTable(pages, digests, 4 * place);
        return true;
      };
      for (let open = places.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
        await pages.fetchLacking();
      }
    }, places.length * this.fetchingBytesAKey);
  }
}
