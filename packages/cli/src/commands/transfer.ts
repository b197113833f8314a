import { formatBytes } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { openStored } from "../filters/files.js";
import { refuseOverwritingStranger } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { FIXED_TYPES, fixedClass, openRemote } from "../filters/redis.js";
import { withRedis } from "../filters/redis-client.js";
import { about, redact } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { described, redisOption } from "./options.js";

function push(path: string, name: string, options: { redis: string }): Promise<void> {
  return withRedis(options.redis, async (client) => {
    const filter = await about(path, async () => {
      const [variant, stream] = await openStored(path, "pushing");
      return fixedClass(variant.name).upload(client, name, stream);
    });
    await print(redact(`Pushed ${path} as ${name}: ${formatBytes(filter.byteLength)}.`));
  });
}

function pull(name: string, { redis, output }: { redis: string; output: string }): Promise<void> {
  refuseOverwritingStranger(output);
  return withRedis(redis, async (client) => {
    const filter = await openRemote(client, name);
    await withLock(output, (save) => save(filter));
    await print(redact(`Pulled ${name} to ${output}: ${formatBytes(filter.byteLength)}.`));
  });
}

export function definePush(command: Command): void {
  const notes = "Readers of a filter that it replaces switch over, and never see half of either.";
  described(
    command,
    `Publish a ${FIXED_TYPES.join(" or ")} filter file in Redis.`,
    ["bloomkit push list.bloom blocklist --redis redis://localhost"],
    notes,
  )
    .argument("<file>", "the filter file")
    .argument("<name>", "its name in Redis")
    .addOption(redisOption("the server or cluster").makeOptionMandatory())
    .action(push);
}

export function definePull(command: Command): void {
  described(command, "Save a filter from Redis as a file.", [
    "bloomkit pull blocklist -o list.bloom --redis redis://localhost",
  ])
    .argument("<name>", "the filter's name in Redis")
    .requiredOption("-o, --output <file>", "the filter file to write")
    .addOption(redisOption("the server or cluster").makeOptionMandatory())
    .action(pull);
}
