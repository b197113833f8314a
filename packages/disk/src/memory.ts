import { checkWhole, refusal } from "@bloomkit/core/internal/checks";

/** Checks the option `memory`. `least` is what the job needs. */
export function checkMemory(memory: unknown, least: number): number {
  const bytes = checkWhole("memory", memory, 1, Number.MAX_SAFE_INTEGER);
  if (bytes < least)
    throw refusal("memory", `at least ${least} bytes for this job`, bytes, "number");
  return bytes;
}
