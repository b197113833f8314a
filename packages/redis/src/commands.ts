import type { Argument, Reply } from "./clients/driver.js";
import { decimal } from "./decimal.js";
import { nextEcho } from "./echo.js";
import { WrongReplyError } from "./errors.js";
import type { Generation } from "./generation.js";
import { ADD, EXTEND, FEW_PROBES, MIXED } from "./scripts/segment.js";

// What keys have one segment do.

/** Where the values start in the reply of `read`, after the marker and its echo. */
export const VALUES_AT = 3;

/**
 * Reads the cells at some offsets, and then what `more` asks BITFIELD for. One command reads the marker and its echo
 * with them, and it is no script, so that read rights are enough.
 */
export async function read(
  generation: Generation,
  segment: number,
  offsets: readonly number[],
  more: readonly string[] = [],
): Promise<Reply[]> {
  const { kind, marker } = generation;
  const echo = marker.echoes.next();
  const args = [generation.keyOf(segment), ...marker.read];
  for (const { type, offset } of echo) args.push("GET", type, offset);
  for (const offset of offsets) args.push("GET", kind, decimal(offset));
  args.push(...more);
  const values = (await generation.place.connection.send("bitfield_ro", args)) as Reply[];
  if (!Array.isArray(values) || values.length !== VALUES_AT + offsets.length + more.length / 3)
    throw new WrongReplyError();
  const found = Number(values[0]);
  // A mark may change before a second look, which would then blame the client.
  if (found !== marker.value)
    throw marker.isKin(found) ? generation.lost(segment) : await whyUnmarked(generation, segment);
  if (echo.some(({ value }, i) => Number(values[i + 1]) !== value)) throw new WrongReplyError();
  return values;
}

/** The least cell of each key, given `hashes` offsets for each. */
export async function count(
  generation: Generation,
  segment: number,
  offsets: readonly number[],
): Promise<number[]> {
  const { form, header } = generation;
  if (form.scripted && offsets.length > 0) {
    const own = form.scripted.argumentsOf(header, offsets, "");
    return answersOf(generation, form.scripted.ask, segment, own, offsets.length <= FEW_PROBES);
  }
  const { hashes } = generation.shape;
  const cells = await read(generation, segment, offsets);
  const counts: number[] = [];
  for (let first = VALUES_AT; first < cells.length; first += hashes) {
    let least = Infinity;
    for (let i = first; i < first + hashes; i++) least = Math.min(least, Number(cells[i]));
    counts.push(least);
  }
  return counts;
}

/** A reply without the marker has no echo either, so it may be another's. This one's echo is its length. */
async function whyUnmarked(generation: Generation, segment: number): Promise<Error> {
  const reads = new Array<string[]>(2 + nextEcho(97)).fill(generation.marker.read);
  const args = [generation.keyOf(segment), ...reads.flat()];
  const reply = await generation.place.connection.send("bitfield_ro", args);
  const markers = Array.isArray(reply) ? reply.map(Number) : [];
  const isOurs = markers.length === reads.length && new Set(markers).size === 1;
  return isOurs && markers[0] !== generation.marker.value
    ? generation.lost(segment)
    : new WrongReplyError();
}

/**
 * Adds each key, or with `letters` does to each what its letter says. See scripts/segment.ts. `isAlone`
 * promises that nothing that depends on this write follows until it has ended.
 */
export function change(
  generation: Generation,
  segment: number,
  offsets: readonly number[],
  isAlone: boolean,
  letters = "",
): Promise<number[]> {
  const {
    form: { scripted },
    header,
    kind,
    shape,
  } = generation;
  const own = scripted?.argumentsOf(header, offsets, letters) ?? [
    kind,
    String(shape.hashes),
    offsets.map(decimal).join(" "),
    letters,
  ];
  return answersOf(generation, scripted?.change ?? (letters ? MIXED : ADD), segment, own, isAlone);
}

/** Runs a script that takes the marker, where the receipts start and the client's time, and then its `own` arguments. */
export async function answersOf(
  generation: Generation,
  script: string,
  segment: number,
  own: Argument[],
  isAlone: boolean,
): Promise<number[]> {
  const now = String(Math.floor(Date.now() / 1000));
  const reply = await generation.run(
    script,
    segment,
    [generation.marker.bytes, generation.length, now, ...own],
    isAlone,
  );
  return (reply as Reply[]).map(Number);
}

/** Brings a segment's string to its whole length, in short steps. */
export async function extend(generation: Generation, segment: number): Promise<void> {
  const { connection } = generation.place;
  let length = Number(await connection.send("strlen", [generation.keyOf(segment)]));
  while (length < Number(generation.length)) {
    length = Number(
      await connection.oneAtATime(() =>
        generation.run(EXTEND, segment, [generation.marker.bytes, generation.length]),
      ),
    );
  }
}
