import { plan } from "@bloomkit/core";
import { leastToBuild } from "@bloomkit/disk/internal";
import { parseBytes, parseCount, parseRate } from "@bloomkit/tools/numbers";
import { type VariantSize, variantSizes } from "@bloomkit/tools/sizes";
import { USUAL, variantNamed } from "@bloomkit/tools/variants";
import { formatBytes, formatCount, formatRate } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { asFlag, leastMemoryFor } from "../system/memory.js";
import { print, printFacts } from "../terminal/output.js";
import { checked, described } from "./options.js";

interface Options {
  capacity?: number;
  errorRate?: number;
  memory?: number;
  json?: boolean;
  types?: boolean;
}

/** Past this rate, a filter saves too little work to be worth having. */
const USELESS_RATE = 0.2;

/** What a filter for these keys would take on disk, and how to build it within the memory. */
function diskAdvice(capacity: number, errorRate: number, memory: number): string {
  const rate = formatRate(errorRate);
  try {
    const { bytes } = plan({ capacity, errorRate });
    const variant = variantNamed(USUAL.sized);
    const least = leastMemoryFor(leastToBuild(variant, variant.size({ capacity, errorRate })));
    const flags = `--capacity ${capacity} --error-rate ${errorRate} --memory ${asFlag(Math.max(memory, least))}`;
    const need = `${rate} needs ${formatBytes(bytes)}`;
    if (bytes <= least) return `${need}.`;
    return `${need}, which can stay on disk, with ${formatBytes(16 * capacity)} more there while it is built: bloomkit build LIST -o FILTER ${flags}`;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return `${rate} needs more than one filter can hold.`;
  }
}

function lineOf({ type, use, bytes }: VariantSize): string {
  const size = bytes === undefined ? "no fit" : formatBytes(bytes);
  return `  ${type.padEnd(12)} ${size.padStart(9)}  for ${use}`;
}

async function run(options: Options): Promise<void> {
  const { capacity, errorRate, memory, json } = options;
  if (capacity === undefined && (memory === undefined || errorRate === undefined)) {
    throw new Error("give two of --capacity, --error-rate and --memory");
  }
  if (capacity && errorRate && memory && plan({ capacity, errorRate }).bytes > memory) {
    const least = plan({ capacity, errorRate }).bytes;
    throw new Error(
      `--memory must be at least ${least} to hold the filter, got ${memory}. ${diskAdvice(capacity, errorRate, memory)}`,
    );
  }
  const found = plan({ capacity, errorRate, maxBytes: memory });
  const warning =
    memory && errorRate === undefined && found.errorRate > USELESS_RATE
      ? `This budget is too small to hold the filter: ${formatRate(found.errorRate)} of absent keys would be wrongly found. ${diskAdvice(found.capacity, 0.01, memory)}`
      : undefined;
  const bitsAKey = (found.bits / found.capacity).toFixed(2);
  const lines: [string, string][] = [
    ["Capacity", `${formatCount(found.capacity)} keys`],
    ["Error rate", formatRate(found.errorRate)],
    ["Memory", `${formatBytes(found.bytes)} (${bitsAKey} bits a key)`],
    ["Hashes", String(found.hashes)],
  ];
  if (warning) lines.push(["Warning", warning]);
  const sizes = variantSizes(found.capacity, found.errorRate);
  const types = Object.fromEntries(sizes.map(({ type, bytes = null }) => [type, bytes]));
  await printFacts({ ...found, warning, types: options.types && types }, lines, json);
  if (!json)
    await print(
      `\nThat is a ${USUAL.sized} filter. Each type, for the same keys and rate:\n${sizes.map(lineOf).join("\n")}`,
    );
}

export function definePlan(command: Command): void {
  described(command, "Size a filter: any two of keys, rate and memory give the third.", [
    "bloomkit plan --capacity 10e9 --error-rate 0.01%",
    "bloomkit plan --capacity 2B --memory 500MB",
  ])
    .option(
      "--capacity <keys>",
      "how many distinct keys, such as 1e6, 1,000,000 or 10M",
      checked(parseCount),
    )
    .option(
      "--error-rate <rate>",
      "the false-positive rate, such as 0.001 or 0.1%",
      checked(parseRate),
    )
    .option("--memory <size>", "the most it may take, such as 500MB or 2GiB", checked(parseBytes))
    .option("--json", "print JSON")
    .option("--types", "with --json: add the size of each type of filter")
    .action(run);
}
