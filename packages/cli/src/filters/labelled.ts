import type { CompressedBloomFilter } from "@bloomkit/compressed";
import { domainsOf, matchDomain } from "@bloomkit/domains";
import { bytesOfKeyAt, lengthOf, type Rows } from "@bloomkit/lists/internal";
import { type Answered, answersByRow } from "../input/rows.js";
import { byDomains } from "./domains.js";

// `check` on a filter that has labels and allowed keys. Only the rows that match at all need a closer look.

/** A key's labels, or undefined if it is not selected. */
function labelsOf(
  filter: CompressedBloomFilter,
  key: Buffer,
  isAddress?: boolean,
): string[] | undefined {
  const whole = filter.has(key) ? filter.labelsOf(key) : undefined;
  if (!isAddress) return whole;
  const address = key.toString();
  // A listed URL is more specific than any name.
  if (whole && !filter.allows(key) && !domainsOf(address).includes(address)) return whole;
  return matchDomain(filter, address)?.labels;
}

/** The selected rows alone, each followed by a tab and its labels. */
function withLabels(rows: Rows, selected: Map<number, string[]>): Rows {
  const lines = Array.from(selected, ([row, labels]) =>
    Buffer.concat([
      rows.text.subarray(rows.starts[row], rows.ends[row]),
      Buffer.from(`\t${[...new Set(labels)].sort()}\n`),
    ]),
  );
  const [starts, ends] = [new Uint32Array(lines.length), new Uint32Array(lines.length)];
  for (let i = 0, at = 0; i < lines.length; at += lines[i++].length)
    [starts[i], ends[i]] = [at, at + lines[i].length - 1];
  const [text, header] = [Buffer.concat(lines), rows.header?.concat("\tlabels")];
  return { keys: { bytes: text, starts, ends }, text, starts, ends, header };
}

export async function* answerLabelled(
  filter: CompressedBloomFilter,
  source: AsyncIterable<Rows>,
  options: { domains?: boolean; labels?: boolean },
): Answered {
  for await (const rows of source) {
    const asked = options.domains ? byDomains(rows) : rows;
    const suspects = answersByRow(asked, filter.hasEach(asked.keys));
    const answers = new Uint8Array(lengthOf(rows.keys));
    const selected = new Map<number, string[]>();
    for (let i = 0; i < answers.length; i++) {
      const row = rows.owners?.[i] ?? i;
      const labels = suspects[row] && labelsOf(filter, bytesOfKeyAt(rows.keys, i), options.domains);
      if (!labels) continue;
      answers[i] = 1;
      selected.set(row, labels.concat(selected.get(row) ?? []));
    }
    yield options.labels
      ? [withLabels(rows, selected), new Uint8Array(selected.size).fill(1)]
      : [rows, answers];
  }
}
