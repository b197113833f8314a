import { standardStream } from "./streams.js";

const QUIET_MS = 500;
const REDRAW_MS = 200;

let drawnAt = QUIET_MS;
let visible = false;

/** Redraws a status line, on a terminal only, and only once the work has proved long. */
export function showProgress(describe: () => string): void {
  const now = 1000 * process.uptime();
  if (now < drawnAt + REDRAW_MS) return;
  drawnAt = now;
  const stderr = standardStream("stderr");
  if (!stderr.isTTY) return;
  visible = true;
  const width = (stderr.columns || 80) - 1;
  const line = describe().replace(/\p{Cc}/gu, " ");
  stderr.write(`\r${line.slice(0, width)}\x1b[K`);
}

export function clearProgress(): void {
  if (visible) standardStream("stderr").write("\r\x1b[K");
  visible = false;
}

/** Passes a stream through, showing how much of `total` bytes has gone by. */
export function withProgress(
  stream: ReadableStream<Uint8Array>,
  label: string,
  total: number,
  onChunk: () => void,
): ReadableStream<Uint8Array> {
  let done = 0;
  return stream.pipeThrough(
    new TransformStream({
      transform(chunk, controller) {
        done += chunk.length;
        onChunk();
        showProgress(() => `${label}: ${Math.floor((100 * done) / total)}%`);
        controller.enqueue(chunk);
      },
      flush: clearProgress,
    }),
  );
}
