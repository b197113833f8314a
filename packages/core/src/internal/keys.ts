// From a key to its bytes and its hash.

export { digestOf, plainDigestOf } from "../hash/hash-key.js";
export {
  checkKeys,
  countable,
  eachKey,
  keptList,
  ownKey,
  refuseStream,
} from "../keys/collection.js";
export { type Hashing, keyBytes, plainKey, resolveHashing } from "../keys/key.js";
export { normalKey } from "../keys/normalize.js";
export {
  roomFor,
  type Scratch,
  scratchIn,
  spaceFor,
  writeKey,
  writeText,
} from "../keys/scratch.js";
export { decodeText, encodeText } from "../keys/utf8.js";
