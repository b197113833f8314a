import { takeEntry, takingOnce } from "./domain-names.js";
import { mostOf, type Recognisable } from "./format.js";
import { LineByLine, type LineReader } from "./line-format.js";

// unbound.conf(5): `local-zone: "name" type`, and `local-data: "name A address"`.

const OPTION = /^(?:server:\s*)?local-(zone|data)\s*:\s*["']?([^\s"']+)["']?\s+["']?(\w+)/i;
const NO_OPTION = /^(#|server:\s*(#|$))/i;
/** The types of zone in which a name is looked up as usual. */
const RESOLVES = /transparent$|^(inform|nodefault|noview)$/i;

function optionReader(needsRows: boolean): LineReader {
  const take = takingOnce(needsRows);
  return (rows, start, end) => {
    const line = rows.text.toString("utf8", start, end);
    if (NO_OPTION.test(line)) return false;
    const [, option, zone, type] = OPTION.exec(line) ?? [];
    const name = zone?.replace(/\.$/, "");
    if (!name || name === "localhost") return true;
    if (option.toLowerCase() === "data" || !RESOLVES.test(type)) return take(rows, name);
    takeEntry(rows, name);
    return "allows";
  };
}

const claims = (line: string): boolean => OPTION.test(line);

export const unbound: Recognisable = {
  title: "an Unbound list",
  claims,
  recognise: (lines) =>
    mostOf(
      lines.filter((line) => !NO_OPTION.test(line)),
      claims,
    ),
  read: (input, reading) =>
    new LineByLine(optionReader(reading.needsRows), reading).read(
      input,
      "for blocking no whole domain",
    ),
};
