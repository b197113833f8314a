import type { Argument, Reply } from "./clients/driver.js";
import { decimal } from "./decimal.js";
import { nextEcho } from "./echo.js";
import { WrongReplyError } from "./errors.js";
import { type Generation, MARKER_DIGITS } from "./generation.js";
import { ADD, EXTEND, FEW_PROBES, MIXED } from "./scripts/segment.js";

// What keys have one segment do.

const READ_MARKER = ["GET", `u${4 * MARKER_DIGITS}`, "0"];

/**
 * The least cell of each key, given `hashes` offsets for each. One command reads the marker and its echo with them,
 * and it is no script, so that read rights are enough.
 */
export async function count(
  generation: Generation,
  segment: number,
  offsets: readonly number[],
): Promise<number[]> {
  const { kind, form, header } = generation;
  if (form.scripted && offsets.length > 0) {
    const own = form.scripted.argumentsOf(header, offsets, "");
    return answersOf(generation, form.scripted.ask, segment, own, offsets.length <= FEW_PROBES);
  }
  const { hashes } = generation.shape;
  const echo = generation.echoes.next();
  const args = [generation.keyOf(segment), ...READ_MARKER];
  for (const { type, offset } of echo) args.push("GET", type, offset);
  for (const offset of offsets) args.push("GET", kind, decimal(offset));
  const cells = (await generation.place.connection.send("bitfield_ro", args)) as Reply[];
  if (!Array.isArray(cells) || cells.length !== 3 + offsets.length) throw new WrongReplyError();
  if (Number(cells[0]) !== generation.markerValue) throw await whyUnmarked(generation, segment);
  if (echo.some(({ value }, i) => Number(cells[i + 1]) !== value)) throw new WrongReplyError();
  const counts: number[] = [];
  for (let first = 3; first < cells.length; first += hashes) {
    let least = Infinity;
    for (let i = first; i < first + hashes; i++) least = Math.min(least, Number(cells[i]));
    counts.push(least);
  }
  return counts;
}

/** A reply without the marker has no echo either, so it may be another's. This one's echo is its length. */
async function whyUnmarked(generation: Generation, segment: number): Promise<Error> {
  const reads = new Array<string[]>(2 + nextEcho(97)).fill(READ_MARKER);
  const args = [generation.keyOf(segment), ...reads.flat()];
  const reply = await generation.place.connection.send("bitfield_ro", args);
  const markers = Array.isArray(reply) ? reply.map(Number) : [];
  const isOurs = markers.length === reads.length && new Set(markers).size === 1;
  return isOurs && markers[0] !== generation.markerValue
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

async function answersOf(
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
    [generation.marker, generation.length, now, ...own],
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
        generation.run(EXTEND, segment, [generation.marker, generation.length]),
      ),
    );
  }
}
