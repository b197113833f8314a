import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, describe, test } from "vitest";

/** The full path of the first of these programs that is on the PATH. */
export function findProgram(...names) {
  const directories = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => directories.map((directory) => join(directory, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** Tests that need an outside program: skipped aloud without it, and a failure under CI=true. */
export function describeWith(program, isPresent, title, body) {
  if (isPresent) return describe(title, body);
  const message = `"${title}" needs ${program}, which is not installed`;
  if (process.env.CI === "true") {
    return test(title, () => {
      throw new Error(message);
    });
  }
  process.stderr.write(`SKIPPED: ${message}\n`);
  return test.skip(message);
}

/** A directory that lasts until the calling file's tests end. */
export function scratchDirectory() {
  const path = mkdtempSync(join(tmpdir(), "bloomkit-test-"));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** Code that gives a child process's own peak memory. `maxRSS` would start at that of its parent. */
export const PEAK_BYTES = `1024 * parseInt(require("node:fs").readFileSync("/proc/self/status", "latin1").split("VmHWM:")[1])`;
