// Probe rules, and running them on either path.

export { BATCH_KEYS } from "../../assembly/sizes.js";
export { answerEach, BatchPart, countAnswers } from "../engine/answers.js";
export { chooseEngine, chosenEngine, hasherFor, sweeper } from "../engine/choice.js";
export {
  type Answers,
  type Batch,
  BITS_KERNEL,
  type CellOptions,
  type Cells,
  type DigestOperation,
  type Engine,
  type Hasher,
  type Operation,
  type Rule,
  type Storage,
  type Sweep,
  type SweepRequest,
} from "../engine/engine.js";
export { batchesIn, hashBatches } from "../engine/hash-batches.js";
export { allocateCells, PortableOperation } from "../engine/portable.js";
