import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { atMost, type Outcome } from "./suite.js";

const WORKER = fileURLToPath(new URL("speed/fuse-worker.js", import.meta.url));

export async function fuseBuild(): Promise<Outcome> {
  const rows = [0.01, 1e-9].map((errorRate) =>
    JSON.parse(
      execFileSync(process.execPath, [WORKER, "1e8", String(errorRate)], { encoding: "utf8" }),
    ),
  );
  return {
    title:
      "Fuse: a hundred million keys through fromBatches, with the peak memory of the whole process",
    rows,
    verdicts: rows.map((row) =>
      atMost(`fuse at ${row.errorRate}: peak bytes a key`, row.peakBytesPerKey, 20),
    ),
  };
}
