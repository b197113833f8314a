// The command's own ways with numbers, so that the site reads and prints them as it does.
export { parseBytes, parseCount, parseRate } from "../../../packages/cli/src/numbers.js";
export {
  formatBytes,
  formatCount,
  formatRate,
  plural,
} from "../../../packages/cli/src/terminal/format.js";
