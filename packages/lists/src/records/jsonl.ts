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
      const [keys, owners]: [string[], number[]] = [[], []];
      let rows = 0;
      for (let i = 0; i < starts.length; i++) {
        const json = lines[i].trim();
        if (json === "" || (reading.options.comments && json.startsWith("#"))) continue;
        for (const key of finder.keysOf(json, firstLine + i)) owners[keys.push(key) - 1] = rows;
        if (owners.at(-1) !== rows) continue;
        starts[rows] = starts[i];
        ends[rows++] = ends[i];
      }
      const kept = { text: bytes, starts: starts.subarray(0, rows), ends: ends.subarray(0, rows) };
      yield { ...kept, keys, owners: keys.length === rows ? undefined : new Uint32Array(owners) };
    }
    finder.finish();
  },
};
