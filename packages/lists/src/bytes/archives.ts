// Files that are not lists, and would otherwise be blamed on their encoding.

const unpack = (what: string, command: string): string =>
  `${what}: unpack it first, or through a pipe, as in: ${command} FILE | bloomkit …`;

/** Each is matched against a file's first bytes, in hexadecimal. */
const STRANGERS: [signature: RegExp, what: string][] = [
  [/^89424c4f4f4d/, "a filter, not a list of keys"],
  [/^504b0304/, "a ZIP archive or a spreadsheet: unpack it, or save it as CSV"],
  [/^fd377a585a00/, unpack("compressed with xz", "xz -dc")],
  [/^425a683[1-9](314159265359|177245385090)/, unpack("compressed with bzip2", "bzip2 -dc")],
  // A parallel zstd starts with a frame that is to be skipped.
  [/^(28b52ffd|..2a4d18)/, unpack("compressed with zstd", "zstd -dc")],
  [/^.{514}7573746172(2020)?00/, unpack("a tar archive", "tar -xOf")],
];

/** Enough for the furthest signature, which is tar's. */
export const SIGNATURE_BYTES = 265;

export function refuseStranger(head: Buffer): void {
  const hex = head.toString("hex", 0, SIGNATURE_BYTES);
  const [, what] = STRANGERS.find(([signature]) => signature.test(hex)) ?? [];
  if (what) throw new Error(`this is ${what}`);
}
