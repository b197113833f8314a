import { takeEntry, takingOnce } from "../keys/domain-names.js";
import { mostOf, type Reading, type Recognisable } from "./format.js";
import { byLines, cutShort, type LineReader } from "./line-format.js";

// unbound.conf(5): `local-zone: "name" type`, and `local-data: "name A address"`.

/** The file is read by words, so a line may have any number of options, and an option any number of lines. */
const OPTIONS = /local-(zone|data)\s*:\s*["']?([^\s"']+)["']?\s+["']?(\w+)/gi;
const OPTION = new RegExp(String.raw`^(?:server:\s*)?${OPTIONS.source}`, "i");
const UNFINISHED = /local-(zone\s*:\s*\S*|data\s*:)$/i;
const NO_OPTION = /^(#|server:\s*(#|$))/i;
/** The types of zone in which a name is looked up as usual. */
const RESOLVES = /transparent$|^(inform|nodefault|noview)$/i;

const uncommented = (line: string): string => line.split(/\s#/, 1)[0].trimEnd();

function optionReader({ needsRows, isAside, warn }: Reading): LineReader {
  const take = takingOnce(needsRows);
  let [open, openLine, hasWarned] = ["", 0, false];
  return (rows, start, end, number) => {
    const written = rows.text.toString("utf8", start, end);
    if (NO_OPTION.test(written)) return !!open && "open";
    if (open && /^[\w-]+:/.test(written)) {
      if (!hasWarned) warn(cutShort(openLine));
      [open, hasWarned] = ["", true];
    }
    const line = open ? `${open} ${uncommented(written)}` : uncommented(written);
    open = UNFINISHED.exec(line)?.[0] ?? "";
    openLine = number;
    const [blocked, allowed]: string[][] = [[], []];
    for (const [, option, zone, type] of line.matchAll(OPTIONS)) {
      const name = zone.replace(/\.$/, "");
      if (name && name !== "localhost")
        (/^zone/i.test(option) && RESOLVES.test(type) ? allowed : blocked).push(name);
    }
    if (allowed.length > 0 && (isAside || blocked.length === 0)) {
      for (const name of allowed) takeEntry(rows, name);
      return "allows";
    }
    const isTaken = blocked.map((name) => take(rows, name)).includes(true);
    if (open) return "open";
    return blocked.length > 0 ? isTaken : /^[\w-]+:/.test(line) || "unread";
  };
}

const claims = (line: string): boolean => OPTION.test(line);

export const unbound: Recognisable = {
  title: "an Unbound list",
  claims,
  recognise(lines) {
    const entries = lines.filter((line) => !NO_OPTION.test(line)).map(uncommented);
    const goesOn = (i: number): boolean =>
      UNFINISHED.test(entries.slice(Math.max(0, i - 2), i).join(" "));
    return mostOf(
      entries.filter((_, i) => !goesOn(i)),
      (line) => claims(line) || UNFINISHED.exec(line.replace(/^server:\s*/i, ""))?.index === 0,
    );
  },
  read: byLines(optionReader, "for blocking no whole domain"),
};
