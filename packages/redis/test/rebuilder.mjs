import { RedisBloomFilter } from "@bloomkit/redis";
import { CLIENTS } from "./clients.mjs";

// Begins a rebuild whose source never ends.

const [url, name] = process.argv.slice(2);
const filter = await RedisBloomFilter.open(await CLIENTS["ioredis cluster"](url), name);
await filter.rebuild(() => new Promise(() => process.send("reading")), { settle: 0 });
