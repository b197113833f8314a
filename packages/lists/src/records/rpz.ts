import { isDomain, RANGE_REMEDY, takeEntry, takingOnce } from "../keys/domain-names.js";
import { isBlank } from "../text/trim.js";
import { mostOf, type Reading, type Recognisable } from "./format.js";
import { byLines, type LineReader } from "./line-format.js";

// A response policy zone, which is a DNS zone file (RFC 1035). Each record's owner is a name to act on,
// below the zone's own name, and its data is the action.

const TTL_OR_CLASS = String.raw`(?:(?:\d[\dsmhdw]*|IN)\s+){0,2}`;
const TYPE = String.raw`(SOA|NS|CNAME|DNAME|A|AAAA|TXT|MX|HTTPS|SVCB)\s+(\S+)`;
const RECORD = new RegExp(`^(\\S+)\\s+${TTL_OR_CLASS}${TYPE}`, "i");
/** A record that has the owner of the one before, or the rest of an SOA record. */
const CONTINUED = new RegExp(`^${TTL_OR_CLASS}${TYPE}|^[\\d()][\\dsmhdw()\\s]*$`, "i");
const DIRECTIVE = /^\$(TTL|ORIGIN)\s+(\S+)/i;
const LONGEST_RECORD = 65_536;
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

function recordReader({ needsRows }: Reading): LineReader {
  const take = takingOnce(needsRows);
  let [origin, zone, open] = ["", "", ""];
  let [hasHead, isIndented] = [false, false];
  const inFull = (name: string): string => {
    if (name.endsWith(".")) return name.slice(0, -1);
    return name === "@" ? origin : origin ? `${name}.${origin}` : name;
  };
  return (rows, start, end, number) => {
    const written = rows.text.toString("utf8", start, end);
    if (COMMENT.test(written)) return !!open && "open";
    if (!open) isIndented = isBlank(rows.text[start - 1]);
    let line =
      open +
      written
        .replace(/"[^"]*"/g, "text")
        .split(";", 1)[0]
        .trim();
    // Brackets carry a record over lines, and mean nothing else.
    open = /\([^)]*$/.test(line) ? `${line} ` : "";
    if (open.length > LONGEST_RECORD)
      throw new Error(`line ${number}: a bracket is opened and never closed`);
    if (open) return "open";
    line = line.replace(/[()]/g, " ").trim();
    // An owner may be called `ns` or `360`, but is never indented then.
    if (line === "" || (CONTINUED.test(line) && (isIndented || !RECORD.test(line)))) return false;
    const [, directive, value] = DIRECTIVE.exec(line) ?? [];
    if (directive?.toUpperCase() === "ORIGIN") {
      origin = inFull(value);
      // After the head, a relative origin lies within the zone, whose own name may be unknown.
      if (!hasHead || value.endsWith(".")) zone ||= origin.toLowerCase();
    }
    const [, owner, type, data] = RECORD.exec(line) ?? [];
    if (directive || !owner) return !directive && "unread";
    const full = inFull(owner);
    if (/^SOA$/i.test(type)) [zone, hasHead] = [full.toLowerCase(), true];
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
  isDomain(RECORD.exec(line)?.[1].replace(/^\*\./, "") ?? "");

/** A record that leads nowhere, or speaks of policies. */
const BLOCKS = /\s(CNAME[\s(]+\*?\.|A+\s+(0\.0\.0\.0|127\.[\d.]+|::1?))([\s;)]|$)|rpz/i;

export const startsZone = (line: string): boolean =>
  DIRECTIVE.test(line) || /^\S+\s+(\w+\s+){0,2}SOA\s+\S+\s+\S/.test(line);

/**
 * A policy may lead names to a server, just as an ordinary zone does. Then only its owners tell: they are
 * whole domains. A host such as `www.eu` looks like one too, but none is called `www.com`.
 */
function ownsDomains(entries: string[], records: string[]): boolean {
  const head = entries.map((line) => /^(?:\$ORIGIN\s+(\S+\.)|(\S+\.)\s.*\bSOA)(\s|$)/i.exec(line));
  const [, origin, zone = origin] = head.find(Boolean) ?? [];
  const below = `.${zone}`.toLowerCase();
  const names = records
    .map((line) => line.toLowerCase().split(/\s/, 1)[0].replace(/^\*\./, ""))
    .map((owner) => (owner.endsWith(below) ? owner.slice(0, -below.length) : owner))
    // In a zone of unknown name, an owner with a final dot may be one of its own hosts.
    .filter((name) => isDomain(name) && `.${name}` !== below && (zone || !name.endsWith(".")));
  const isSure =
    /rpz/.test(below) || names.some((name) => /\.(com|net|org|example)\.?$/.test(name));
  return isSure && 2 * names.length > records.length;
}

export const rpz: Recognisable = {
  title: "a response policy zone",
  claims: isPolicy,
  recognise(lines) {
    const entries = lines.filter((line) => !COMMENT.test(line));
    if (!startsZone(entries[0] ?? "")) return mostOf(entries, isPolicy);
    // A stream's head settles it at once, as the names that follow depend on that.
    const records = entries.filter(
      (line) => RECORD.test(line) && !CONTINUED.test(line) && !/\s(SOA|NS)\s/i.test(line),
    );
    if (records.length > 0)
      return mostOf(records, (line) => BLOCKS.test(line)) || ownsDomains(entries, records);
    return entries
      .filter((line) => /\sNS\s/i.test(line))
      .every((line) => CONTINUED.test(line) || /^@|rpz/i.test(line));
  },
  read: byLines(recordReader, "for blocking no whole domain"),
};
