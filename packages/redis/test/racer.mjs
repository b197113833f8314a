import { once } from "node:events";
import { RedisBloomFilter } from "@bloomkit/redis";
import { CLIENTS, close } from "./clients.mjs";

const [kind, url] = process.argv.slice(2);
const client = await CLIENTS[kind](url);
process.send("ready");
const [{ options, keys }] = await once(process, "message");
const filter = await RedisBloomFilter.create(client, "race", options);
const answers = [];
for (let at = 0; at < keys.length; at += 20)
  answers.push(...(await filter.addEach(keys.slice(at, at + 20))));
process.send(answers, () => process.disconnect());
close(client);
