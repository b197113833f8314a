import { urlChunk } from "./urls.js";

// Prints the URLs of the hosts `first`, `first + step` and so on, up to `last`.

const [first, last, step] = process.argv.slice(2).map(Number);
for (let host = first; host <= last; host += step) {
  const { bytes } = urlChunk(host);
  // The next chunk is written over this one, so it must have gone.
  await new Promise((resume) => process.stdout.write(bytes, resume));
}
