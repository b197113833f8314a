// Replacing a file safely. Unlike the other internal entries, this one needs Node.

export { Lock, type Rival } from "../files/lock.js";
export { checkPath, targetOf } from "../files/paths.js";
export {
  type Replacement,
  removeUnfinished,
  replaceNow,
  replaceWithStream,
  replacing,
} from "../files/replace.js";
export { removeLeftovers, temporaryPath } from "../files/temporary.js";
