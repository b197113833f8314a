import "@bloomkit/testkit";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TableScanner } from "../src/records/table-scanner.ts";

function ours(text, delimiter) {
  const scanner = new TableScanner(Buffer.from(text), { delimiter, quotes: true, comments: false });
  const rows = [];
  while (scanner.at < scanner.text.length) {
    if (scanner.next() !== "row") return "refused";
    rows.push(scanner.cells());
  }
  return rows;
}

function theirs(text, delimiter) {
  const lenient = { relax_column_count: true, relax_quotes: true, trim: true };
  try {
    return parse(text, { delimiter, record_delimiter: ["\r\n", "\n"], ...lenient }).map((cells) =>
      cells.map((cell) => cell.trim().replaceAll("\r\n", "\n")),
    );
  } catch {
    return "refused";
  }
}

const filled = (rows) => (rows === "refused" ? rows : rows.filter((cells) => cells.some(Boolean)));

test.each([",", "\t", "§"])("it splits any text at %j as csv-parse does", (delimiter) => {
  const unit = fc.constantFrom(
    "a",
    "long text",
    "£",
    " ",
    '"',
    '"',
    '""',
    "\n",
    "\r\n",
    delimiter,
    delimiter,
  );
  const property = fc.property(fc.string({ unit, maxLength: 12, size: "max" }), (text) => {
    // csv-parse lets a second quoted text follow an empty one in a cell. We refuse that like any other.
    fc.pre(!/"" +"/.test(text));
    expect(filled(ours(text, delimiter))).toEqual(filled(theirs(text, delimiter)));
  });
  fc.assert(property, { numRuns: 5000 });
});
