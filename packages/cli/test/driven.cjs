// Lets a test drive the command's clocks, and hear of each read of standard input.
const now = Date.now;
let ahead = 0;
Date.now = () => now() + ahead;
const every = setInterval;
const ticks = [];
globalThis.setInterval = (tick, ms) => {
  ticks.push(tick);
  return every(tick, ms);
};

process.on("message", (ms) => {
  ahead += ms;
  for (const tick of ticks) tick();
  process.send("moved");
});
process.channel.unref();

const { push } = require("node:stream").Readable.prototype;
require("node:net").Socket.prototype.push = function (chunk) {
  if (chunk && this === process.stdin) process.send("read");
  return push.call(this, chunk);
};
