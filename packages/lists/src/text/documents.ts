import { quoted } from "@bloomkit/tools/wording";
import { CHUNK_BYTES } from "../bytes/chunks.js";

// Text that a download gives in place of a list. Each is known by how it starts.

const FAILED = "if it was downloaded, check its address, which may need to be that of the raw file";

const DOCUMENTS: [start: RegExp, what: string, remedy: string][] = [
  [/^<(!doctype\s+html|html|head|body|meta|title|script|h1|div|center)[\s>]/i, "HTML", FAILED],
  [
    /^<(\?xml\s|!doctype\s|[\w:-]+(\s+[\w:-]+=["'][^<]*|\s*\/)?>(\s*<[\w:-]+[\s>]|[^<]*<\/))/i,
    "XML",
    `${FAILED}, or else pipe in the keys alone, as from xmllint --xpath`,
  ],
  [/^HTTP\/[\d.]+ \d{3}\b.*\r?\n[\w-]+: /, "a reply with its headers", "save its body alone"],
  [/^version https:\/\/git-lfs\./, "a Git LFS pointer", "fetch the file itself with git lfs pull"],
];

/** What is wrong, if a list starts as a document does that has no keys in it. */
export function documentFault(head: Buffer): string | undefined {
  const start = head.toString("utf8", 0, 4096).trim();
  // XHTML is HTML, and a page may start with a long comment.
  const text = start[0] === "<" ? head.toString("utf8", 0, CHUNK_BYTES).trim() : start;
  const body = text.replace(/^(<\?xml[^>]*>\s*|<!--.*?-->\s*)+/s, "").slice(0, 4096);
  const found = DOCUMENTS.find(([pattern]) => pattern.test(body) || pattern.test(start));
  if (!found) return undefined;
  const [line] = start.split(/[\r\n]/, 1);
  return `this looks like ${found[1]}, and not a list of keys, as it starts with ${quoted(line)}: ${found[2]}`;
}
