// Each WebAssembly memory reserves 8 or 10 GiB of addresses. They belong to the whole process, and
// run out at about 13,000 memories on Node 20, and 16,000 on Node 24.

/** An eighth of what a process can have. */
const PLENTY_BYTES = 2 ** 44;

/** The addresses that the process has reserved, where the system says. */
function reservedBytes(): number {
  // Deno would ask its user for permission to read the file.
  if ("Deno" in globalThis) return Number.NaN;
  try {
    const status = process.getBuiltinModule("node:fs").readFileSync("/proc/self/status", "latin1");
    return 1024 * Number(/VmSize:\s+(\d+)/.exec(status)?.[1]);
  } catch {
    return Number.NaN;
  }
}

/** Where it cannot be measured, only the main thread counts on it, as there may be any number of others. */
export function hasAddressesToSpare(): boolean {
  const reserved = reservedBytes();
  if (!Number.isNaN(reserved)) return reserved < PLENTY_BYTES;
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  return threads ? threads.isMainThread : !("WorkerGlobalScope" in globalThis);
}
