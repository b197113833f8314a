const fs = require("node:fs");

// Kills the process just before its change to a file number FATAL_STEP, or half-way through it if that is a write.

let steps = 0;
const STEPS = [
  [fs, ["writeSync", "fsyncSync", "fdatasync", "ftruncateSync", "renameSync", "rmSync"]],
  [fs.promises, ["open", "rename"]],
];
for (const [owner, names] of STEPS) {
  for (const name of names) {
    const real = owner[name];
    owner[name] = (...args) => {
      if (args[0] === 1 || ++steps !== Number(process.env.FATAL_STEP)) return real(...args);
      if (name === "writeSync") real(...args.with(3, args[3] >> 1));
      process.kill(process.pid, "SIGKILL");
    };
  }
}
require("node:module").syncBuiltinESMExports();
