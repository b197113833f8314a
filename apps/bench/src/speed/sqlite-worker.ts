import { readdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { openDurable } from "@bloomkit/disk/node";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { makeKeys } from "../support/datasets.js";
import { rounded, timed, timedAsync } from "../support/measure.js";

// A crawl's state as a durable filter and as a SQLite table, which each make every 1,000 keys safe. It needs Node 24.

interface Database {
  exec(sql: string): void;
  prepare(sql: string): Record<"run" | "get", (key: string) => unknown>;
  close(): void;
}

interface Store {
  add(key: string): unknown;
  has(key: string): unknown;
  flush(): unknown;
  close(): unknown;
}

const folder = process.argv[2];
const [COUNT, STEP] = [1e6, 1000];

function table(path: string): Store {
  const database: Database = new (createRequire(import.meta.url)("node:sqlite").DatabaseSync)(path);
  database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_size = -200000;
    CREATE TABLE seen (url TEXT PRIMARY KEY) WITHOUT ROWID; BEGIN`);
  const insert = database.prepare("INSERT OR IGNORE INTO seen VALUES (?)");
  const select = database.prepare("SELECT 1 FROM seen WHERE url = ?");
  return {
    add: (key) => insert.run(key),
    has: (key) => select.get(key),
    flush: () => database.exec("COMMIT; BEGIN"),
    close: () => database.close(),
  };
}

const keys = makeKeys("URLs", 0, COUNT) as string[];
const stores: Record<string, Store> = {
  "durable scalable filter": await openDurable(
    ScalableBloomFilter,
    join(folder, "durable scalable filter"),
    { errorRate: 1e-6 },
  ),
  SQLite: table(join(folder, "SQLite")),
};
const rows: object[] = [];
for (const [name, store] of Object.entries(stores)) {
  const [adding] = await timedAsync(async () => {
    for (let i = 0; i < COUNT; i++) {
      store.add(keys[i]);
      if (i % STEP === STEP - 1) await store.flush();
    }
  });
  const [asking, found] = timed(() => keys.filter((key) => store.has(key)).length);
  if (found !== COUNT) throw new Error(`${name} lost keys`);
  await store.close();
  const files = readdirSync(folder).filter((file) => file.startsWith(name));
  const bytes = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  rows.push({
    store: name,
    add: rounded((1e9 * adding) / COUNT),
    has: rounded((1e9 * asking) / COUNT),
    bytesPerKey: rounded(bytes / COUNT),
  });
}
console.log(JSON.stringify(rows));
