import { variantOf } from "@bloomkit/tools/variants";
import {
  formatBytes,
  formatCount,
  formatDuration,
  formatRate,
  quoted,
} from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { fileAt, inspectFilter } from "../filters/files.js";
import { openRemote, remoteType } from "../filters/redis.js";
import { withRedis } from "../filters/redis-client.js";
import { printFacts } from "../terminal/output.js";
import { described, redisOption } from "./options.js";

interface Options {
  json?: boolean;
  redis?: string;
}

type Field = [property: string, label: string, format: (value: never) => string];

/** Each variant shows those of these that it has. Methods are called. */
const FIELDS: Field[] = [
  ["byteLength", "Size", formatBytes],
  ["capacity", "Capacity", formatCount],
  ["size", "Keys", formatCount],
  ["labels", "Labels", (labels: string[]) => labels.map(quoted).join(", ") || "none"],
  ["id", "ID", String],
  ["ttl", "Time to live", formatDuration],
  ["estimatedCount", "Keys, estimated", formatCount],
  ["errorRate", "Error rate, promised", formatRate],
  ["currentErrorRate", "Error rate now", formatRate],
  ["fillRatio", "Fill", formatRate],
  ["bits", "Cells", formatCount],
  ["hashes", "Hashes", String],
  ["segments", "Segments", formatCount],
  ["seed", "Seed", String],
  ["normalize", "Normalisation", String],
  ["counterBits", "Counter bits", String],
  ["saturatedCounters", "Full counters", formatCount],
  ["stages", "Stages", (stages: unknown[]) => String(stages.length)],
  ["maxCount", "Largest count", formatCount],
  ["areas", "Areas", formatCount],
  ["safeness", "Safeness", formatRate],
];

async function describe(
  type: string,
  filter: object,
  verified: [string, string],
  json?: boolean,
): Promise<void> {
  const facts: Record<string, unknown> = { type };
  const lines: [string, string][] = [["Type", type]];
  for (const [property, label, format] of FIELDS) {
    const member = Reflect.get(filter, property);
    if (member === undefined) continue;
    facts[property] = typeof member === "function" ? await member.call(filter) : member;
    // An exact count needs no estimate beside it.
    if (property === "estimatedCount" && "size" in facts) continue;
    lines.push([label, format(facts[property] as never)]);
  }
  await printFacts(facts, [...lines, verified], json);
}

async function run(path: string, { json, redis }: Options): Promise<void> {
  if (redis !== undefined) {
    return withRedis(redis, async (client) => {
      const filter = await openRemote(client, path);
      await filter.verify();
      await describe(remoteType(filter), filter, ["In Redis", "every segment is there"], json);
    });
  }
  const filter = await inspectFilter(await fileAt(path));
  await describe(variantOf(filter).name, filter, ["Checksums", "all good"], json);
}

export function defineInfo(command: Command): void {
  described(command, "Describe a filter of any type, and verify its checksums.", [
    "bloomkit info list.bloom",
  ])
    .argument("<filter>", "the filter file, a published folder, or its name in Redis")
    .addOption(redisOption("use a filter in this Redis"))
    .option("--json", "print JSON")
    .action(run);
}
