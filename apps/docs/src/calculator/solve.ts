import { type Plan, plan, type SizingOptions, textbookErrorRate } from "@bloomkit/core";
import { MAX_BITS, MAX_CAPACITY, MIN_ERROR_RATE } from "@bloomkit/core/internal/sizing";
import { parseBytes, parseCount, parseRate } from "@bloomkit/tools/numbers";
import type { VariantSize } from "@bloomkit/tools/sizes";
import { formatBytes, formatCount, formatRate } from "@bloomkit/tools/wording";
import type { ChartConfiguration } from "chart.js";
import { barChart, COLOURS, titled } from "../charts.js";

export const QUANTITIES = {
  keys: {
    label: "Keys",
    option: "capacity",
    parse: parseCount,
    show: (found: Plan) => formatCount(found.capacity),
  },
  rate: {
    label: "Error rate",
    option: "errorRate",
    parse: parseRate,
    show: (found: Plan) => formatRate(found.errorRate),
  },
  memory: {
    label: "Memory",
    option: "maxBytes",
    parse: parseBytes,
    show: (found: Plan) => formatBytes(found.bytes),
  },
};

export type Quantity = keyof typeof QUANTITIES;
export type Inputs = Record<Quantity, string> & { find: Quantity };

const NAMES = Object.keys(QUANTITIES) as Quantity[];
const given = (inputs: Inputs): Quantity[] => NAMES.filter((name) => name !== inputs.find);

export interface Solution {
  found: Plan;
  code: string;
  /** What to know of an answer that is at a limit, or of no use. */
  remark?: string;
}

const LARGEST = `the limit of ${formatBytes(MAX_BITS / 8)} for one filter`;
const LOWEST = `${formatRate(MIN_ERROR_RATE)} is the lowest rate that a filter can have`;
/** Past this rate, a filter saves too little work to be worth having. */
const USELESS_RATE = 0.2;

/** The library's refusals name its options, so the form finds the cause for itself. */
function faultIn({ capacity, errorRate = 0.5, maxBytes }: SizingOptions): string {
  if (errorRate < MIN_ERROR_RATE) return `Error rate: ${LOWEST}.`;
  if (maxBytes === undefined || (capacity ?? 1) > MAX_CAPACITY) {
    const most = maxBytes ? MAX_CAPACITY : plan({ errorRate, maxBytes: MAX_BITS }).capacity;
    return `Keys: At most ${formatCount(most)} fit within ${LARGEST}. Split the keys among several filters.`;
  }
  return `Memory: Give at least ${formatBytes(plan({ capacity: 1, errorRate }).bytes)}, which is what a filter of one key takes.`;
}

function remarkOn(found: Plan, { maxBytes = 0, errorRate }: SizingOptions): string | undefined {
  if (!errorRate && found.errorRate > USELESS_RATE) return "That memory is too small to be useful.";
  if (!errorRate && found.errorRate < 1.001 * MIN_ERROR_RATE)
    return `${LOWEST}, so more memory gains nothing.`;
  if (found.capacity === MAX_CAPACITY) return "That is the limit for the keys of one filter.";
  if (8 * maxBytes > MAX_BITS)
    return `That is at ${LARGEST}, so the rest of the memory is not used. Split the keys among several filters to use it.`;
}

/** Throws an error that is fit to show. The code is made from parsed numbers, never from typed text. */
export function solve(inputs: Inputs): Solution {
  const options: SizingOptions = {};
  for (const name of given(inputs)) {
    const { label, option, parse } = QUANTITIES[name];
    try {
      Object.assign(options, { [option]: parse(inputs[name]) });
    } catch (error) {
      throw new Error(`${label}: ${(error as Error).message}`);
    }
  }
  // More is of no use to one filter, and may be too large a number for it.
  if (options.maxBytes) options.maxBytes = Math.min(options.maxBytes, MAX_BITS);
  const literal = (value: number): string =>
    value < 10_000 ? String(value) : formatCount(value).replaceAll(",", "_");
  const fields = Object.entries(options).map(
    ([option, value]) => `  ${option}: ${literal(value)},\n`,
  );
  const code = `import { BloomFilter } from "@bloomkit/standard";\n\nconst filter = new BloomFilter({\n${fields.join("")}});`;
  try {
    const found = plan(options);
    return { found, code, remark: remarkOn(found, options) };
  } catch (error) {
    throw error instanceof RangeError ? new Error(faultIn(options)) : error;
  }
}

export function toQuery(inputs: Inputs): string {
  return String(new URLSearchParams(given(inputs).map((name) => [name, inputs[name]])));
}

/** The inputs that a link holds: any two quantities, which leaves the third to find. */
export function fromQuery(query: string): Partial<Inputs> {
  const parameters = new URLSearchParams(query);
  const missing = NAMES.filter((name) => !parameters.has(name));
  if (missing.length !== 1) return {};
  return {
    ...Object.fromEntries(NAMES.map((name) => [name, parameters.get(name) ?? ""])),
    find: missing[0],
  };
}

export function rateChart({ capacity, bits, hashes, errorRate }: Plan): ChartConfiguration {
  const loads = Array.from({ length: 36 }, (_, i) => 25 + 5 * i);
  const line = { pointRadius: 0, borderWidth: 2 };
  const colour = (i: number): object => ({ borderColor: COLOURS[i], backgroundColor: COLOURS[i] });
  const rates = loads.map((x) => ({ x, y: textbookErrorRate(bits, hashes, (capacity * x) / 100) }));
  const decades = Math.log10(rates[35].y / rates[0].y);
  return {
    type: "line",
    data: {
      datasets: [
        { ...line, ...colour(0), label: "Expected rate", data: rates },
        {
          ...line,
          ...colour(1),
          label: "Promised at capacity",
          borderDash: [6, 4],
          data: [25, 200].map((x) => ({ x, y: errorRate })),
        },
      ],
    },
    options: {
      interaction: { mode: "nearest", intersect: false },
      plugins: {
        legend: { labels: { boxWidth: 28, boxHeight: 0 } },
        tooltip: { callbacks: { label: ({ parsed }) => formatRate(parsed.y ?? 0) } },
      },
      scales: {
        x: {
          type: "linear",
          min: 25,
          max: 200,
          title: titled("Keys added, as a share of capacity"),
          ticks: { stepSize: 25, maxRotation: 0, callback: (x) => `${x}%` },
        },
        y: {
          type: decades > 1.5 ? "logarithmic" : "linear",
          title: titled("False-positive rate"),
          afterBuildTicks(axis) {
            if (decades > 1.5)
              axis.ticks = axis.ticks.filter(({ value }) =>
                value.toExponential(3).startsWith("1.000"),
              );
          },
          ticks: { callback: (y) => formatRate(Number(y)) },
        },
      },
    },
  };
}

export function sizeChart(sizes: VariantSize[], capacity: number): ChartConfiguration {
  const possible = sizes.filter(({ bytes }) => bytes);
  return barChart(
    possible.map(({ type }) => type),
    { "Bytes a key": possible.map(({ bytes = 0 }) => bytes / capacity) },
    "Bytes a key",
  );
}
