import { type StoredForm, variantName } from "../format/header.js";
import { PREFIX_BYTES } from "../format/layout.js";
import { parse } from "../format/parse.js";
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

/** The class to load with, and the arguments that follow the source. */
type Choice = [Loadable<unknown, unknown[]>, unknown[]];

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

/**
 * The form that a header which starts with `prefix` names. If there is none, it is one that makes the
 * parser say what is wrong: a header may be of another variant, or cut, or damaged.
 */
export function formFor<Form extends StoredForm>(forms: readonly Form[], prefix: Uint8Array): Form {
  const names = [...new Set(forms.map(({ name }) => name))];
  return (
    forms.find(({ name }) => name === variantName(prefix)) ?? {
      ...forms[0],
      name: names.join(" or "),
    }
  );
}

/** Checks the arguments, and gives each class's definition and how to load with it. */
function choicesOf(
  Classes: readonly Candidate[],
  options: object = {},
): [AnyDefinition[], Choice[]] {
  const definitions = definitionsOf(Classes);
  checkOptions(options, [...new Set(definitions.flatMap(({ loadOptions = [] }) => loadOptions))]);
  return [
    definitions,
    Classes.map((Class, i) => [Class, [loadOptionsFor(definitions[i], options)]]),
  ];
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
    const [definitions, choices] = choicesOf(Classes, options);
    const prefix = new Uint8Array(PREFIX_BYTES);
    const start = prefix.subarray(0, await reader.fill(prefix));
    const form = formFor(definitions, start);
    const whole = streamOf(restOf(reader, start), 0);
    if (!definitions.includes(form))
      return await feedStream(
        parse(form, () => {}),
        whole,
      );
    const [Class, rest] = choices[definitions.indexOf(form)];
    return await Class.fromStream(whole, ...rest);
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
  const fromBytes = ([Class, rest]: Choice): unknown =>
    Reflect.get(Class, "fromBytes").call(Class, bytes, ...rest);
  if ("fromBytes" in Object(Classes)) return fromBytes([Classes as Candidate, options]);
  const [definitions, choices] = choicesOf(Classes as Candidate[], options[0] as object);
  const form = formFor(definitions, bytes);
  if (!definitions.includes(form))
    return feedBytes(
      parse(form, () => {}),
      bytes,
    );
  return fromBytes(choices[definitions.indexOf(form)]);
}
