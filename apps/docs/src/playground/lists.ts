const MAX_KEYS = 500_000;
const MAX_FILE_BYTES = 30e6;

/** One key a line, trimmed, without blank lines: as the command reads a list. */
export function keysOf(text: string): string[] {
  const keys = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (keys.length === 0) throw new Error("The list has no keys.");
  if (keys.length > MAX_KEYS)
    throw new Error("This page takes up to 500,000 keys. Use the command for more.");
  return keys;
}

export async function readList(file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES)
    throw new Error("This page takes files up to 30 MB. Use the command for more.");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marks: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
  const notText = new Error(
    `${file.name} is not UTF-8 or UTF-16 text. The command reads gzip files and other encodings.`,
  );
  let text: string;
  try {
    text = new TextDecoder(marks[bytes.subarray(0, 2).join()] ?? "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    throw notText;
  }
  if (text.includes("\0")) throw notText;
  return text;
}

export function download(bytes: Uint8Array<ArrayBuffer>, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
