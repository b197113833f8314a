import { readFileSync } from "node:fs";
import type { Plugin } from "./rewrites.js";

const LICENCES = { commander: "LICENSE", punycode: "LICENSE-MIT.txt", tldts: "LICENSE" };

/** Ends a file with the licence of each library that is bundled into it, which esbuild names in comments. */
export const addLicences: Plugin = {
  name: "add-licences",
  renderChunk(code) {
    const notices = Object.entries(LICENCES)
      .filter(([name]) => code.includes(`node_modules/${name}/`))
      .map(([name, file]) => {
        const text = readFileSync(new URL(`../node_modules/${name}/${file}`, import.meta.url));
        return `/*! This file includes ${name}.\n\n${text}*/\n`;
      });
    return { code: [code, ...notices].join("\n") };
  },
};
