import { type Chunks, peek } from "./bytes/chunks.js";
import { unpacked } from "./bytes/unpack.js";
import type { Rows } from "./keys/rows.js";
import { optionsAside } from "./records/aside.js";
import { mayWait, type Reading, type Unnamed } from "./records/format.js";
import { readExact } from "./records/lines.js";
import { hasFormat, readFlagged } from "./records/named.js";
import { readUnnamed } from "./records/recognise.js";
import { SAMPLE_BYTES } from "./records/sample.js";
import { documentFault } from "./text/documents.js";
import { toUtf8 } from "./text/encoding.js";

/** Takes one list through the layers: bytes, text, records and keys. It may change the bytes of its source. */
export async function* rowsOf(
  source: Chunks,
  given: Reading,
  unnamed: Unnamed,
): AsyncGenerator<Rows> {
  const { raw, encoding: stated } = given.options;
  const needsRows = unnamed === "check" || unnamed === "lines";
  const reading = { ...given, needsRows };
  const bytes = await unpacked(source, raw === "zero" ? [0] : [0x0a, 0x0d], mayWait(unnamed));
  if (raw) return yield* readExact(bytes, reading, unnamed !== "lines");
  const [text, encoding] = await toUtf8(bytes, stated);
  const [head, chunks] = await peek(
    text,
    ({ length }) => length < (given.isAside ? SAMPLE_BYTES : 1),
  );
  const options = given.isAside ? await optionsAside(head, given.options) : given.options;
  const takesLines = options.column === undefined && (options.format ?? unnamed) === "lines";
  const fault = takesLines ? undefined : documentFault(head);
  // A page may well be searched for keys, but it is no list of them.
  if (fault && !needsRows) throw new Error(fault);
  if (fault) reading.warn(fault);
  const own = { ...reading, options, warn: fault ? () => {} : reading.warn };
  const input = { chunks, encoding };
  yield* hasFormat(options) ? readFlagged(input, own) : readUnnamed(input, own, unnamed);
}
