import { type Format, runsOf } from "./format.js";
import { JsonKeys } from "./json-keys.js";
import { plainRows } from "./lines.js";

/** JSON Lines: one value on each line. */
export const jsonl: Format = {
  title: "JSON Lines",
  async *read(input, reading) {
    const finder = new JsonKeys(reading);
    for await (const run of runsOf(input)) {
      if (reading.counting) {
        // No line has more than one key, so counting need not parse them.
        yield plainRows(run, reading);
        continue;
      }
      const { bytes, starts, ends, firstLine } = run;
      const lines = bytes.toString().split("\n");
      const keys: string[] = [];
      for (let i = 0; i < starts.length; i++) {
        const json = lines[i].trim();
        if (json === "" || (reading.options.comments && json.startsWith("#"))) continue;
        const key = finder.keyOf(json, firstLine + i);
        if (key === undefined) continue;
        starts[keys.length] = starts[i];
        ends[keys.length] = ends[i];
        keys.push(key);
      }
      yield {
        keys,
        text: bytes,
        starts: starts.subarray(0, keys.length),
        ends: ends.subarray(0, keys.length),
      };
    }
    finder.finish();
  },
};
