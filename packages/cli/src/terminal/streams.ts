import { fstatSync, writeSync } from "node:fs";

// Node makes these streams on first use, which takes a tenth of a short command's time.

/** A pipe takes this much at once or not at all, on every system. */
const ATOMIC_BYTES = 512;

const opened = new Set<"stdout" | "stderr">();

export function standardStream(name: "stdout" | "stderr"): NodeJS.WriteStream {
  // A failed write reaches its own caller, and a message that nobody reads must not stop the work.
  if (!opened.has(name)) process[name].on("error", () => {});
  opened.add(name);
  return process[name];
}

/** A parent that is Node gives its child a socket as a pipe. */
function isPipe(): boolean {
  const output = fstatSync(1);
  return output.isFIFO() || output.isSocket();
}

let isFirstWrite = true;

/** Writes a short first output to a pipe without a stream. False if that is left to the stream. */
export function writtenAtOnce(data: Uint8Array): boolean {
  const mayTry = isFirstWrite && data.length <= ATOMIC_BYTES && isPipe();
  isFirstWrite = false;
  try {
    return mayTry && writeSync(1, data) > 0;
  } catch {
    // The stream waits for a pipe that is full, and reports any other fault.
    return false;
  }
}
