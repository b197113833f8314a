import { takeEntry, takingOnce } from "../keys/domain-names.js";
import { mostOf, type Reading, type Recognisable } from "./format.js";
import { byLines, type LineReader } from "./line-format.js";

// unbound.conf(5): `local-zone: "name" type`, and `local-data: "name A address"`.

/** The file is read by words, so a line may have any number of options. */
const OPTIONS = /local-(zone|data)\s*:\s*["']?([^\s"']+)["']?\s+["']?(\w+)/gi;
const OPTION = new RegExp(String.raw`^(?:server:\s*)?${OPTIONS.source}`, "i");
const NO_OPTION = /^(#|server:\s*(#|$))/i;
/** The types of zone in which a name is looked up as usual. */
const RESOLVES = /transparent$|^(inform|nodefault|noview)$/i;

function optionReader({ needsRows, isAside }: Reading): LineReader {
  const take = takingOnce(needsRows);
  return (rows, start, end) => {
    const line = rows.text.toString("utf8", start, end);
    if (NO_OPTION.test(line)) return false;
    const [blocked, allowed]: string[][] = [[], []];
    for (const [, option, zone, type] of line.split(/\s#/, 1)[0].matchAll(OPTIONS)) {
      const name = zone.replace(/\.$/, "");
      if (name && name !== "localhost")
        (/^zone/i.test(option) && RESOLVES.test(type) ? allowed : blocked).push(name);
    }
    if (allowed.length > 0 && (isAside || blocked.length === 0)) {
      for (const name of allowed) takeEntry(rows, name);
      return "allows";
    }
    return blocked.length > 0
      ? blocked.map((name) => take(rows, name)).includes(true)
      : /^[\w-]+:/.test(line) || "unread";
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
  read: byLines(optionReader, "for blocking no whole domain"),
};
