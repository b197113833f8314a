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

const uncommented = (line: string): string =>
  line.includes("#") ? line.split(/\s#/, 1)[0].trimEnd() : line;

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
    const [blocked, allowed]: string[][] = [[], []];
    let read = 0;
    // `matchAll` would copy the pattern for each line.
    for (let match = OPTIONS.exec(line); match; match = OPTIONS.exec(line)) {
      const [, option, zone, type] = match;
      read = OPTIONS.lastIndex;
      const name = zone.replace(/\.$/, "");
      if (name && name !== "localhost")
        (/^zone/i.test(option) && RESOLVES.test(type) ? allowed : blocked).push(name);
    }
    open = read < line.length ? (UNFINISHED.exec(line.slice(read))?.[0] ?? "") : "";
    openLine = number;
    if (allowed.length > 0 && (isAside || blocked.length === 0)) {
      for (const name of allowed) takeEntry(rows, name);
      return "allows";
    }
    let isTaken = false;
    for (const name of blocked) isTaken = take(rows, name) || isTaken;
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
