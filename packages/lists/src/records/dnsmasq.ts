import { takeName } from "../keys/domain-names.js";
import { mostOf, type Recognisable } from "./format.js";
import { byLines, type LineReader } from "./line-format.js";

// dnsmasq(8): `address=/name/other-name/target`, and other options of that shape.

const [SLASH, DOT, STAR] = Buffer.from("/.*");
const OPTION = /^(?:--)?(address|local|server|ipset|nftset)\s*=\s*"?\//;

const endsInSlash = (text: Buffer, _: number, nameEnd: number): boolean => text[nameEnd] === SLASH;

const readOption: LineReader = (rows, start, end) => {
  const { text } = rows;
  // As Latin-1, its offsets are those of the bytes.
  const line = text.toString("latin1", start, end).replace(/[ \t]#.*/s, "");
  if (line.startsWith("#")) return false;
  const [prefix, name] = OPTION.exec(line) ?? [];
  // A server of `#` means the usual ones, which makes an exception of the domain.
  const allows = /server|local/.test(name) && /\/#\s*$/.test(line);
  if (!prefix) return /^[a-z\d-]+\s*(=|$)/.test(line) || "unread";
  const last = start + line.lastIndexOf("/");
  for (let at = start + prefix.length; at < last; at = text.indexOf(SLASH, at) + 1) {
    const name = text[at] === STAR ? at + 1 : at;
    takeName(rows, text[name] === DOT ? name + 1 : name, last, endsInSlash);
  }
  return allows ? "allows" : true;
};

const isDnsmasqEntry = (line: string): boolean => OPTION.test(line) && /\/.*\//.test(line);

export const dnsmasq: Recognisable = {
  title: "a dnsmasq list",
  claims: isDnsmasqEntry,
  recognise: (lines) =>
    mostOf(
      lines.filter((line) => !line.startsWith("#")),
      isDnsmasqEntry,
    ),
  read: byLines(() => readOption, "for listing no whole domain"),
};
