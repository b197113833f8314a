import { type Format, runsOf } from "./format.js";
import { JsonKeys } from "./json-keys.js";
import { plainRows } from "./lines.js";

/** JSON Lines: one value on each line. */
export const jsonl: Format = {
  title: "JSON Lines",
  async *read(input, reading) {
    const finder = new JsonKeys(reading);
    for await (const run of runsOf(input)) {
      if (reading.counting && !run.bytes.includes("[")) {
        // Without an array no line has more than one key, so counting need not parse them.
        yield plainRows(run, reading);
        continue;
      }
      const { bytes, starts, ends, firstLine } = run;
      const lines = bytes.toString().split("\n");
      const keys: string[] = [];
      const owners: number[] = [];
      let rows = 0;
      for (let i = 0; i < starts.length; i++) {
        const json = lines[i].trim();
        if (json === "" || (reading.options.comments && json.startsWith("#"))) continue;
        for (const key of finder.keysOf(json, firstLine + i)) {
          keys.push(key);
          owners.push(rows);
        }
        if (owners.at(-1) !== rows) continue;
        starts[rows] = starts[i];
        ends[rows++] = ends[i];
      }
      yield {
        keys,
        owners: keys.length === rows ? undefined : new Uint32Array(owners),
        text: bytes,
        starts: starts.subarray(0, rows),
        ends: ends.subarray(0, rows),
      };
    }
    finder.finish();
  },
};
