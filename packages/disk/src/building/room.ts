import { statfsSync } from "node:fs";

const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString("en")} MB`;

function noRoom(directory: string, bytes: number, purpose: string, detail: string): Error {
  return new Error(
    `there is no room in ${directory}: it needs ${megabytes(bytes)} for ${purpose}, and ${detail}`,
  );
}

/**
 * Refuses at once to write what cannot fit, of which `written` bytes are there already. Room is counted as `df`
 * counts it, for root too, as the reserve keeps the host alive. Some file systems do not say what is free.
 */
export function checkRoom(directory: string, bytes: number, purpose: string, written = 0): void {
  let free: number;
  try {
    const { blocks, bavail, bsize } = statfsSync(directory);
    free = blocks > 0 ? bsize * bavail : Infinity;
  } catch {
    return;
  }
  if (written + free >= bytes) return;
  throw Object.assign(noRoom(directory, bytes, purpose, `${megabytes(free)} is free`), {
    code: "ENOSPC",
  });
}

/** A failed write's error, which for a full disk says how much room is needed, and where. */
export function explained(
  error: unknown,
  directory: string,
  bytes: number,
  purpose: string,
): unknown {
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (!NO_ROOM.includes(code)) return error;
  return Object.assign(noRoom(directory, bytes, purpose, `a write failed (${message})`), {
    code,
    cause: error,
  });
}
