import { randomBytes } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";

// A temporary file's name says whose it is, so that one which a killed process left can be told from one in use.

const hex = (value: number, digits: number): string =>
  (value % 16 ** digits).toString(16).padStart(digits, "0");
const hostTag = (): string =>
  hex(
    [...hostname()].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 65_521, 0),
    4,
  );
const prefixOf = (target: string): string => `.${basename(target).slice(0, 60)}.`;

/** A new name in `directory`, for a file that goes to make `target`. */
export function temporaryPath(directory: string, target: string): string {
  const owner = `${hostTag()}${hex(process.pid, 8)}`;
  return join(directory, `${prefixOf(target)}${randomBytes(6).toString("hex")}${owner}.tmp`);
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Removes the temporary files of `target` whose maker has ended, or has not written to them for `silentMs`. */
export function removeLeftovers(directory: string, target: string, silentMs: number): void {
  const prefix = prefixOf(target);
  for (const name of readdirSync(directory)) {
    const parts =
      name.startsWith(prefix) &&
      /^[\da-f]{12}(?:([\da-f]{4})([\da-f]{8}))?\.tmp$/.exec(name.slice(prefix.length));
    if (!parts) continue;
    const path = join(directory, name);
    const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    const isOrphan = parts[1] === hostTag() && hasEnded(Number.parseInt(parts[2], 16));
    if (isOrphan || touched < Date.now() - silentMs) rmSync(path, { force: true });
  }
}
