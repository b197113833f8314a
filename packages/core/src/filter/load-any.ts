import { formFor } from "../format/header.js";
import { PREFIX_BYTES } from "../format/layout.js";
import { type Parser, parse } from "../format/parse.js";
import { feedBytes, feedStream } from "../format/read.js";
import { checkBytes, checkOptions, refusal } from "../guards.js";
import { type ByteStream, ChunkReader, isAsyncSource, streamOf } from "../streams.js";
import { loadOptionsFor } from "./definition.js";
import type { LoadOptions } from "./released-options.js";
import { type AnyDefinition, definitionOf } from "./state.js";

/** A class of filter that can be loaded. `Options` is what its loaders take after the source. */
export interface Loadable<F, Options extends unknown[]> {
  /** The kind of filter that it loads. */
  readonly prototype: F;
  /** Opens a filter from a stream of its saved bytes. */
  fromStream(stream: ReadableStream<Uint8Array>, ...options: Options): Promise<unknown>;
}

/** One of an array of classes, from which a stored header picks. */
export type Candidate = Loadable<unknown, []>;

interface Loader extends Loadable<unknown, unknown[]> {
  fromBytes(bytes: Uint8Array, ...options: unknown[]): unknown;
}

/** The definitions of one class or an array of them. It throws unless each is of a filter in our format. */
export function definitionsOf(Classes: unknown): AnyDefinition[] {
  const expected = "a class of bloomkit's own format, or an array of them";
  const list = Array.isArray(Classes) ? Classes : [Classes];
  if (list.length === 0) throw new RangeError(`Classes must be ${expected}, got an empty array`);
  return list.map((Class) => {
    if (!Class?.definition || !Class.fromBytes) {
      if (typeof Class !== "function") throw refusal("Classes", expected, Class);
      throw new TypeError(`Classes must be ${expected}, got ${Class.name}`);
    }
    return definitionOf(Class);
  });
}

/** The class for a source that starts with `prefix`, and its own options. If there is none, a parser that says why. */
function choose(
  Classes: readonly Candidate[],
  prefix: Uint8Array,
  options: object = {},
): [Loader | undefined, object, Parser<unknown>] {
  const definitions = definitionsOf(Classes);
  checkOptions(options, [...new Set(definitions.flatMap(({ loadOptions = [] }) => loadOptions))]);
  const form = formFor(definitions, prefix);
  const Class = Classes[definitions.indexOf(form)] as Loader | undefined;
  return [Class, loadOptionsFor(form, options), parse(form, () => {})];
}

async function* restOf(reader: ChunkReader, start: Uint8Array): AsyncGenerator<Uint8Array, void> {
  for (let part = start; part.length > 0; part = await reader.some(Infinity)) yield part;
}

async function loadStream(
  Classes: readonly Candidate[],
  source: ByteStream,
  options?: object,
): Promise<unknown> {
  const reader = new ChunkReader(source);
  try {
    const prefix = new Uint8Array(PREFIX_BYTES);
    // Bad arguments are refused without a wait for the stream.
    choose(Classes, prefix, options);
    const given = { ...options };
    const start = prefix.subarray(0, await reader.fill(prefix));
    const [Class, own, refuser] = choose(Classes, start, given);
    const whole = streamOf(restOf(reader, start), 0);
    return await (Class ? Class.fromStream(whole, own) : feedStream(refuser, whole));
  } finally {
    await reader.close();
  }
}

/**
 * Opens a saved filter of any of several classes. Its header picks the class.
 *
 * @param Classes - An array of filter classes, or just one.
 * @param source - The saved bytes, or a web stream or an async iterable of them, such as a Node stream.
 * @param options - What the classes' loaders take. Each class gets only the options that are its own.
 * @throws `FilterFormatError` unless the source is a whole, undamaged filter of one of those classes.
 * @example
 * const blocked = await loadAny([BloomFilter, FuseFilter], response.body);
 */
export function loadAny<const Classes extends readonly Candidate[]>(
  Classes: Classes,
  source: Uint8Array | ArrayBuffer | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
  options?: LoadOptions,
): Promise<Classes[number]["prototype"]>;
/** Opens a saved filter of one class, from bytes or a stream. */
export function loadAny<F, Options extends unknown[] = [options?: LoadOptions]>(
  Class: Loadable<F, Options>,
  source: Uint8Array | ArrayBuffer | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
  ...options: Options
): Promise<F>;
export async function loadAny(
  Classes: readonly Candidate[] | Loadable<unknown, unknown[]>,
  source: Uint8Array | ArrayBuffer | ByteStream,
  ...options: unknown[]
): Promise<unknown> {
  if (isAsyncSource(source)) {
    const stream = source as ReadableStream<Uint8Array>;
    if ("fromStream" in Object(Classes))
      return (Classes as Loadable<unknown, unknown[]>).fromStream(stream, ...options);
    return loadStream(Classes as Candidate[], stream, options[0] as object);
  }
  const bytes = checkBytes(
    "source",
    source,
    "bytes, a web ReadableStream or an async iterable of bytes",
  );
  if ("fromBytes" in Object(Classes)) return (Classes as Loader).fromBytes(bytes, ...options);
  const [Class, own, refuser] = choose(Classes as Candidate[], bytes, options[0] as object);
  return Class ? Class.fromBytes(bytes, own) : feedBytes(refuser, bytes);
}
