// Preloaded into the command, this holds it in the middle of a save, and says "syncing" when it is there.
const files = require("node:fs/promises");

const { open } = files;
files.open = async (...args) =>
  Object.assign(await open(...args), {
    sync: () => new Promise(() => setInterval(() => {}, 1e6) && console.log("syncing")),
  });
