import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { publish } from "@bloomkit/compressed/node";

// Publishes the lists of some days in turn. With FATAL_STEP, it is killed before that change to the folder.

const [folder, ...days] = process.argv.slice(2);
let steps = 0;
for (const name of ["open", "rename", "rm"]) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++steps === Number(process.env.FATAL_STEP)) process.kill(process.pid, "SIGKILL");
    return real(...args);
  };
}
syncBuiltinESMExports();

for (const day of days) {
  const ads = Array.from({ length: 2000 }, (_, i) => Number(day) + i);
  console.log((await publish(folder, { ads })).id);
}
