import { isBlank } from "../input/trim.js";
import { DOMAIN, RANGE_REMEDY, takeEntry, takingOnce } from "./domain-names.js";
import { mostOf, type Recognisable } from "./format.js";
import { LineByLine, type LineReader } from "./line-format.js";

// A response policy zone, which is a DNS zone file (RFC 1035). Each record's owner is a name to act on,
// below the zone's own name, and its data is the action.

const TTL_OR_CLASS = String.raw`(?:(?:\d[\dsmhdw]*|IN)\s+){0,2}`;
const TYPE = String.raw`(SOA|NS|CNAME|DNAME|A|AAAA|TXT|MX|HTTPS|SVCB)\s+(\S+)`;
const RECORD = new RegExp(`^(\\S+)\\s+${TTL_OR_CLASS}${TYPE}`, "i");
/** A record that has the owner of the one before, or the rest of an SOA record. */
const CONTINUED = new RegExp(`^${TTL_OR_CLASS}${TYPE}|^[\\d()][\\dsmhdw()\\s]*$`, "i");
const DIRECTIVE = /^\$(TTL|ORIGIN)\s+(\S+)/i;
const COMMENT = /^(;|#|\/\/)/;
const PASSES = /^rpz-(passthru|tcp-only)\.$/i;
/** These act on the client or on a name's servers, and not on the name that is asked for. */
const OTHER_TRIGGER = /\.rpz-(client-ip|nsip|nsdname)$/i;

/** An `rpz-ip` owner has the length of its prefix, and then its address backwards. None for a range. */
function addressOf(owner: string): string | undefined {
  const [bits, ...parts] = owner.split(".").slice(0, -1);
  const isIpv4 = parts.length === 4 && parts.every((part) => /^\d+$/.test(part));
  if (bits !== (isIpv4 ? "32" : "128")) return undefined;
  return parts
    .reverse()
    .join(isIpv4 ? "." : ":")
    .replace(/:?zz:?/i, "::");
}

function recordReader(needsRows: boolean): LineReader {
  const take = takingOnce(needsRows);
  let [origin, zone] = ["", ""];
  const inFull = (name: string): string => {
    if (name.endsWith(".")) return name.slice(0, -1);
    return name === "@" ? origin : origin ? `${name}.${origin}` : name;
  };
  return (rows, start, end) => {
    const line = rows.text.toString("utf8", start, end).split(";", 1)[0].trim();
    // An owner may be called `ns` or `360`, but is never indented then.
    const isContinued =
      CONTINUED.test(line) && (isBlank(rows.text[start - 1]) || !RECORD.test(line));
    if (line === "" || COMMENT.test(line) || isContinued) return false;
    const [, directive, value] = DIRECTIVE.exec(line) ?? [];
    if (directive?.toUpperCase() === "ORIGIN") {
      origin = inFull(value);
      zone ||= origin.toLowerCase();
    }
    const [, owner, type, data] = RECORD.exec(line) ?? [];
    if (directive || !owner) return !directive;
    const full = inFull(owner);
    if (/^SOA$/i.test(type)) zone = full.toLowerCase();
    if (/^(SOA|NS)$/i.test(type) || full.toLowerCase() === zone) return false;
    const trigger =
      zone && full.toLowerCase().endsWith(`.${zone}`) ? full.slice(0, -zone.length - 1) : full;
    if (OTHER_TRIGGER.test(trigger)) return true;
    const name = /\.rpz-ip$/i.test(trigger) ? addressOf(trigger) : trigger.replace(/^\*\./, "");
    if (name === undefined) return `with a range: ${RANGE_REMEDY}`;
    // A name that leads to itself is the older way to let it pass.
    if (!PASSES.test(data) && data.toLowerCase() !== `${trigger.toLowerCase()}.`)
      return take(rows, name);
    takeEntry(rows, name);
    return "allows";
  };
}

const isPolicy = (line: string): boolean =>
  /\sCNAME\s+(\*?\.|rpz-[a-z-]+\.)(\s|;|$)/i.test(line) &&
  DOMAIN.test(RECORD.exec(line)?.[1].replace(/^\*\./, "") ?? "");

export const rpz: Recognisable = {
  title: "a response policy zone",
  claims: isPolicy,
  recognise(lines) {
    const entries = lines.filter((line) => !COMMENT.test(line));
    // The head of a zone settles it at once, as the names that follow depend on that.
    const [first = ""] = entries;
    return (
      DIRECTIVE.test(first) ||
      /^\S+\s+(\w+\s+){0,2}SOA\s+\S+\s+\S/.test(first) ||
      mostOf(entries, isPolicy)
    );
  },
  read: (input, reading) =>
    new LineByLine(recordReader(reading.needsRows), reading).read(
      input,
      "for blocking no whole domain",
    ),
};
