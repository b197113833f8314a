import { association } from "./speed/association-suite.js";
import { compressed, shipping } from "./speed/compressed-suites.js";
import { dedupe } from "./speed/dedupe-suite.js";
import { durable, sqlite } from "./speed/durable-suites.js";
import { exceptions, overhead, shortDedupe } from "./speed/everyday-suites.js";
import { formats } from "./speed/formats-suite.js";
import { fresh } from "./speed/fresh-suite.js";
import { fuseBuild } from "./speed/fuse-suite.js";
import { brief, workers } from "./speed/guest-suites.js";
import { inPlaceCalls, inPlaceCommand, inPlacePeer } from "./speed/in-place-suites.js";
import { reading } from "./speed/lines-suite.js";
import { pauses } from "./speed/pauses-suite.js";
import { redisRebuild, redisScalable } from "./speed/redis-change-suites.js";
import { redis, redisExpiring, redisSingles } from "./speed/redis-suite.js";
import { shards } from "./speed/shards-suite.js";
import {
  bun,
  guava,
  large,
  mb72,
  mb480,
  node24,
  small,
  standard,
  unicode,
} from "./speed/standard-suites.js";
import { storage } from "./speed/storage-suite.js";
import type { Suite } from "./speed/suite.js";
import { threads } from "./speed/threads-suite.js";
import { blocked, family, shifting, variants } from "./speed/variant-suites.js";
import { printTable, readResults, writeResults } from "./support/report.js";
import { chooseSections } from "./support/sections.js";

const { chosen, record } = chooseSections<Suite>({
  standard,
  node24,
  bun,
  fresh,
  small,
  unicode,
  large,
  mb72,
  mb480,
  variants,
  family,
  pauses,
  fuseBuild,
  compressed,
  shipping,
  shifting,
  association,
  blocked,
  guava,
  threads,
  brief,
  workers,
  shards,
  reading,
  storage,
  inPlaceCommand,
  durable,
  sqlite,
  inPlaceCalls,
  inPlacePeer,
  dedupe,
  shortDedupe,
  overhead,
  exceptions,
  formats,
  redis,
  redisSingles,
  redisExpiring,
  redisScalable,
  redisRebuild,
});

console.log("add, hit and miss are nanoseconds a key: medians of interleaved rounds.");
for (const [name, run] of chosen) {
  const { title, rows, verdicts } = await run();
  if (rows.length === 0) console.log(`\n[${name}] ${title}`);
  printTable(`[${name}] ${title}`, rows);
  printTable("Targets", verdicts);
  if (!record) continue;
  // Each is kept as it ends, so that a late failure does not cost the hour before it.
  writeResults("bench", { suites: { ...readResults("bench").suites, [name]: { title, rows } } });
}
