// What the other @bloomkit packages may lean on. They pin core to their own version, so this is no
// public API, and it changes between releases.

// biome-ignore-all assist/source/organizeImports: the exports are grouped by purpose.

// Base classes, and how a variant's state enters them.
export { FixedFilter } from "./filter/fixed-filter.js";
export { type Membership, MembershipFilter } from "./filter/membership-filter.js";
export { QueryFilter } from "./filter/query-filter.js";
export { adopt, StoredFilter, variantOf } from "./filter/stored-filter.js";
export {
  attachedState,
  checkAgainstModels,
  emptyState,
  type FilterState,
  headerFor,
  type LocalVariant,
  localVariant,
  plainVariant,
  type SharedCells,
} from "./filter/state.js";
export { checkFilterOptions, checkShared } from "./filter/options.js";

// For filters that keep their cells elsewhere, and so have no base class here.
export {
  adoptSealed,
  classOf,
  contentsOf,
  type FilterClass,
  isBeingAdopted,
  Sealed,
  sealInto,
} from "./filter/sealed.js";
export { summarized } from "./filter/summary.js";

// Probe rules, and running them on either path.
export {
  type Answers,
  type Batch,
  BITS_KERNEL,
  type Cells,
  type Engine,
  type Hasher,
  type Operation,
  type Rule,
} from "./engine/engine.js";
export { allocateCells } from "./engine/allocate.js";
export { answerEach, countAnswers, Selection } from "./engine/answers.js";
export { chooseEngine, chosenEngine, hasherFor } from "./engine/choice.js";
export { PortableOperation } from "./engine/portable.js";

// Keys and their hashes.
export {
  checkKeys,
  countable,
  isAsyncSource,
  isPacked,
  ownKey,
  packedKeyAt,
} from "./keys/collection.js";
export {
  HASHING_OPTIONS,
  type Hashing,
  plainKey,
  resolveHashing,
} from "./keys/key.js";
export { OVERREAD, type Scratch, scratchIn, writeKey, writeText } from "./keys/scratch.js";
export { hashBatches } from "./hash/batch.js";
export { digestOf } from "./hash/hash-key.js";
export { nextDraw, reduce, segmentDraw } from "./hash/positions.js";

// Tables of cells.
export { cellBytes, type Geometry, type Shape, segmentBytes, totalCells } from "./storage/shape.js";
export {
  allocateTable,
  clearCells,
  copyCells,
  segmentIndex,
  segmentOf,
  type Table,
} from "./storage/table.js";
export { bitAt, hasBits, setBit, setBits } from "./storage/bits.js";
export {
  cellAt,
  cellMax,
  changeCell,
  combineCells,
  countCellsFrom,
  leastCell,
} from "./storage/cells.js";
export { countOccupied, countOccupiedInEither, popcount, wordsOf } from "./storage/words.js";
export {
  estimateKeys,
  estimateOverlap,
  estimateRate,
  fillOf,
  loadOf,
  meanOverFill,
  overlapOf,
} from "./storage/statistics.js";

// Cells of any width, and buckets of them.
export {
  checkFieldTable,
  checkTrailers,
  fieldAt,
  fingerprint,
  LIMB_BITS,
  MAX_FIELD_CELLS,
  limbAt,
  setField,
  setLimb,
  trailerAt,
  trailerCells,
} from "./storage/fields.js";
export { addUntilRefused } from "./buckets/adding.js";
export { REFUSED, SLOTS } from "./buckets/constants.js";
export {
  type BucketSizing,
  bucketRate,
  bucketShape,
  checkBucketSizing,
  checkBucketTable,
} from "./buckets/sizing.js";
export { copiesOf, countEntries, spotOf } from "./buckets/slots.js";

// Sizing.
export { MAX_BITS, MAX_CAPACITY, MAX_SEGMENTS, MAX_TABLES } from "./limits.js";
export {
  boundingLoad,
  COUNTER_WIDTHS,
  type CounterBits,
  chanceOfAny,
  counterModel,
  type RateModel,
  STANDARD_MODEL,
  standardRate,
  unevenness,
} from "./sizing/model.js";
export {
  checkErrorRate,
  checkMaxBytes,
  overLimit,
  resolveShape,
  SIZING_OPTIONS,
} from "./sizing/options.js";
export { planWith } from "./sizing/plan.js";
export { leastPassing, smallestFor } from "./sizing/search.js";

// The stored format.
export { fromBase64, toBase64 } from "./format/base64.js";
export { ChecksumChain } from "./format/checksum.js";
export { badField, checkField, damaged, truncated } from "./format/faults.js";
export {
  decodeHeader,
  encodeHeader,
  type Header,
  measureHeader,
  type Variant,
  variantName,
} from "./format/header.js";
export {
  CHECKSUM_BYTES,
  type Piece,
  PREFIX_BYTES,
  piecesOf,
  storedLength,
} from "./format/layout.js";
export { parse } from "./format/parse.js";
export { feedBytes, feedStream, load } from "./format/read.js";
export {
  blocksBySegment,
  blocksWith,
  bytesOf,
  checkFitsBytes,
  checkFitsJson,
} from "./format/write.js";
export { ChunkReader, checkStream, chunksOf, streamOf } from "./streams.js";

// Checking arguments.
export { atIndex } from "./errors.js";
export {
  type Bytes,
  checkBytes,
  checkChoice,
  checkOptions,
  checkWhole,
  isBytes,
  isWhole,
  joinBytes,
  kindOf,
  refusal,
  viewOf,
} from "./guards.js";
