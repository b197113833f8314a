import { expect, test } from "vitest";
import { solve } from "../src/calculator/solve.ts";

test.each([
  [{ find: "keys", rate: "1%", memory: "1TB" }, /limit of 137.4 GB for one filter/],
  [{ find: "keys", rate: "1%", memory: "1e30" }, /limit of 137.4 GB for one filter/],
  [{ find: "rate", keys: "1T", memory: "1TB" }, /too small to be useful/],
  [{ find: "rate", keys: "10", memory: "1GB" }, /1.0e-15 is the lowest rate/],
  [{ find: "keys", rate: "1%", memory: "100GB" }, /^$/],
])("the answer to %j says whether it is at a limit", (inputs, remark) => {
  expect(solve(inputs).remark ?? "").toMatch(remark);
});

test.each([
  [{ find: "memory", keys: "200B", rate: "1%" }, /^Keys: At most 114,616,544,771 fit within/],
  [{ find: "memory", keys: "1e30", rate: "1%" }, /^Keys: At most 114,616,544,771 fit within/],
  [{ find: "rate", keys: "2T", memory: "1GB" }, /^Keys: At most 1,099,511,627,776 fit/],
  [{ find: "memory", keys: "1M", rate: "1e-20" }, /^Error rate: 1.0e-15 is the lowest/],
  [{ find: "keys", rate: "1%", memory: "10" }, /^Memory: Give at least 132 bytes/],
  [{ find: "rate", keys: "1M", memory: "10" }, /^Memory: Give at least 132 bytes/],
])("%j is refused in the form's own words", (inputs, message) => {
  expect(() => solve(inputs)).toThrow(message);
});
