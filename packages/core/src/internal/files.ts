// Replacing a file safely. Unlike the other internal entries, this one needs Node.

export { Lock } from "../files/lock.js";
export { checkPath, targetOf } from "../files/paths.js";
export {
  type Replacement,
  removeUnfinished,
  replaceWithStream,
  replacing,
} from "../files/replace.js";
export { removeLeftovers, temporaryPath } from "../files/temporary.js";
