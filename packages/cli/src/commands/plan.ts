import { plan } from "@bloomkit/core";
import { parseBytes, parseCount, parseRate } from "@bloomkit/tools/numbers";
import { type VariantSize, variantSizes } from "@bloomkit/tools/sizes";
import { USUAL } from "@bloomkit/tools/variants";
import { formatBytes, formatCount, formatRate } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { print, printFacts } from "../terminal/output.js";
import { checked, subcommand } from "./options.js";

interface Options {
  capacity?: number;
  errorRate?: number;
  memory?: number;
  json?: boolean;
  types?: boolean;
}

/** Past this rate, a filter saves too little work to be worth having. */
const HOPELESS_RATE = 0.2;

function hopelessAdvice(capacity: number, errorRate: number): string {
  const advice = `This budget is hopeless: it is too small, and ${formatRate(errorRate)} of absent keys would be wrongly found.`;
  try {
    return `${advice} 1% needs ${formatBytes(plan({ capacity }).bytes)}.`;
  } catch {
    return `${advice} 1% needs more than one filter can hold.`;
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
  const found = plan({ capacity, errorRate, maxBytes: memory });
  const hopeless = errorRate === undefined && found.errorRate > HOPELESS_RATE;
  const warning = hopeless ? hopelessAdvice(found.capacity, found.errorRate) : undefined;
  const lines: [string, string][] = [
    ["Capacity", `${formatCount(found.capacity)} keys`],
    ["Error rate", formatRate(found.errorRate)],
    [
      "Memory",
      `${formatBytes(found.bytes)} (${(found.bits / found.capacity).toFixed(2)} bits a key)`,
    ],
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

export function definePlan(program: Command): void {
  subcommand(program, "plan", "Size a filter: any two of keys, rate and memory give the third.", [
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
