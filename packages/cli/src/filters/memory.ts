import { readFileSync } from "node:fs";
import { totalmem } from "node:os";
import { chooseEngine, chosenEngine } from "@bloomkit/core/internal/engine";
import { cellBytes } from "@bloomkit/core/internal/storage";
import { formatBytes } from "@bloomkit/tools/wording";

/** Under this size, the check would take longer than the filter. */
const LEAST_CHECKED = 2 ** 24;

/** A number in one of Linux's files about this process, or NaN. */
function readProc(file: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(`/proc/self/${file}`, "latin1"))?.[1]);
  } catch {
    return Number.NaN;
  }
}

/** Each limit on this process's memory, with how much of it is in use. */
function limits(): { limit: number; used: number }[] {
  const resident = process.memoryUsage.rss();
  const byUlimit = (limit: RegExp, used: RegExp): { limit: number; used: number } => ({
    limit: readProc("limits", limit),
    used: 1024 * readProc("status", used),
  });
  return [
    { limit: totalmem(), used: resident },
    { limit: process.constrainedMemory() ?? 0, used: resident },
    byUlimit(/^Max address space +(\d+)/m, /^VmSize:\s+(\d+)/m),
    byUlimit(/^Max data size +(\d+)/m, /^VmData:\s+(\d+)/m),
  ].filter(({ limit }) => limit > 0);
}

/** Memory is handed out before it is there, so a filter that cannot fit would be killed part-way. */
export function refuseIfTooLarge(bytes: number, need = "the filter needs"): void {
  if (bytes < LEAST_CHECKED) return;
  const [{ limit, used }] = limits().sort((a, b) => a.limit - a.used - (b.limit - b.used));
  if (bytes + used <= limit) return;
  throw new Error(
    `${need} ${formatBytes(bytes)} of memory, and this process may use ${formatBytes(limit)}, of which ${formatBytes(used)} is taken`,
  );
}

/** Checks every filter and stage that is made from now on. Each is offered to the engine. */
export function guardMemory(): void {
  const engine = chosenEngine();
  if (!engine) return;
  chooseEngine({
    ...engine,
    allocate(request) {
      refuseIfTooLarge(cellBytes(request.shapes));
      // The command's few filters last as long as it does, so none need wait to move in.
      return engine.allocate({ ...request, isBusy: true });
    },
  });
}
