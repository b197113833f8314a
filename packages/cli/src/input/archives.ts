// Files that are not lists, and would otherwise be blamed on their encoding.

const unpack = (what: string, command: string): string =>
  `this is ${what}: unpack it through a pipe, as in: ${command} FILE | bloomkit …`;

/** Each is matched against a file's first bytes, as Latin-1. */
const STRANGERS: [signature: (head: string) => boolean, message: string][] = [
  [(head) => head.startsWith("\x89BLOOM"), "this is a filter, not a list of keys"],
  [
    (head) => head.startsWith("PK\x03\x04"),
    "this is a ZIP archive or a spreadsheet: unpack it, or save it as CSV",
  ],
  [(head) => head.startsWith("\xfd7zXZ\0"), unpack("compressed with xz", "xz -dc")],
  [
    (head) => /^BZh[1-9](1AY&SY|.rE8P\x90)/s.test(head),
    unpack("compressed with bzip2", "bzip2 -dc"),
  ],
  [
    // A parallel zstd starts with a frame that is to be skipped.
    (head) => head.startsWith("\x28\xb5\x2f\xfd") || head.startsWith("*M\x18", 1),
    unpack("compressed with zstd", "zstd -dc"),
  ],
  [
    (head) => head.startsWith("ustar\0", 257) || head.startsWith("ustar  \0", 257),
    unpack("a tar archive", "tar -xOf"),
  ],
];

/** Enough for the furthest signature, which is tar's. */
export const SIGNATURE_BYTES = 265;

export function refuseStranger(head: Buffer): void {
  const text = head.toString("latin1", 0, SIGNATURE_BYTES);
  const [, message] = STRANGERS.find(([matches]) => matches(text)) ?? [];
  if (message) throw new Error(message);
}
