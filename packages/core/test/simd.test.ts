import { execFileSync } from "node:child_process";
import { accelerator, BATCH_KEYS, digestOf, hashBatches } from "@bloomkit/core/internal";
import { enableSimd } from "@bloomkit/core/simd";
import { pack, series } from "@bloomkit/testkit";
import { expect, test, vi } from "vitest";

// The other suites run a second time with the kernel on. These check the switch itself.

const hashing = { seed: 9, normalize: "none" };

test("the kernel takes packed keys and arrays, and leaves scattered keys to TypeScript", () => {
  expect([enableSimd(), enableSimd()]).toEqual([true, true]);
  const hash = vi.spyOn(accelerator, "hash");
  const keys = series("key-", BATCH_KEYS - 1);
  const shuffled = pack(keys);
  for (const offsets of [shuffled.starts, shuffled.ends]) offsets.subarray(0, 10).reverse();
  const orders = [keys, keys, [...keys.slice(0, 10).reverse(), ...keys.slice(10)]];
  for (const [i, form] of [keys, pack(keys), shuffled].entries()) {
    for (const { digests, size } of hashBatches(form, hashing)) {
      expect([...digests.subarray(0, 4 * size)]).toEqual(
        orders[i].flatMap((key) => [...digestOf(key, hashing)]),
      );
    }
  }
  expect(hash.mock.results.map((result) => result.value)).toEqual([true, true, false]);
});

function inCommonJs(flags) {
  const script = `
    const enabled = require("@bloomkit/core/simd").enableSimd();
    const { accelerator, hashBatches } = require("@bloomkit/core/internal");
    const [{ digests }] = hashBatches(["a"], ${JSON.stringify(hashing)});
    console.log(JSON.stringify([enabled, "hash" in accelerator, digests[0]]));`;
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync(process.execPath, [...flags, "-e", script], options));
}

test("it works from CommonJS, and says no where there is no WebAssembly", () => {
  const [word] = digestOf("a", hashing);
  expect(inCommonJs([])).toEqual([true, true, word]);
  expect(inCommonJs(["--jitless"])).toEqual([false, false, word]);
});
