import { clearInterval, setInterval } from "node:timers";
import type { Journal } from "./journal.js";

// What is done for an open journal though nobody asks.

const open = /* @__PURE__ */ new Set<Journal>();

function onExit(): void {
  for (const journal of open) journal.exit();
}

/** Flushes on a timer that keeps no process alive, and writes the last changes when the process ends. Gives the way to stop. */
export function flushInBackground(journal: Journal, everyMs: number): () => void {
  // The next `flush` or `close` throws it, but a program may call neither for days.
  const warn = ({ message }: Error): void => {
    clearInterval(timer);
    process.emitWarning(`Changes to ${journal.target} are no longer saved: ${message}`, {
      code: "BLOOMKIT_FLUSH_FAILED",
    });
  };
  let isFlushing = false;
  const flush = async (): Promise<void> => {
    if (isFlushing) return;
    isFlushing = true;
    await journal.flush().catch(warn);
    isFlushing = false;
  };
  const timer = everyMs < Infinity ? setInterval(flush, everyMs).unref() : undefined;
  if (open.add(journal).size === 1) process.on("exit", onExit);
  return () => {
    clearInterval(timer);
    if (open.delete(journal) && open.size === 0) process.off("exit", onExit);
  };
}
