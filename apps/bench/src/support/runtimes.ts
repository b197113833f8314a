import { fileURLToPath } from "node:url";

/** Where `npm install` in tests/runtimes puts a program. */
export const runtimePath = (program: string): string =>
  fileURLToPath(new URL(`../../../tests/runtimes/node_modules/.bin/${program}`, import.meta.url));
