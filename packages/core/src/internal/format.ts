// Reading and writing the stored format.

export { MAX_TABLES } from "../../assembly/sizes.js";
export { fromBase64, toBase64 } from "../format/base64.js";
export { ChecksumChain } from "../format/checksum.js";
export { badField, checkField, damaged, truncated } from "../format/faults.js";
export { checkFieldTable, checkTrailers, checkUnused } from "../format/field-checks.js";
export {
  decodeHeader,
  encodeHeader,
  formFor,
  type Header,
  measureHeader,
  type StoredForm,
  variantName,
} from "../format/header.js";
export {
  CHECKSUM_BYTES,
  headerLength,
  PIECE_BYTES,
  type Piece,
  PREFIX_BYTES,
  piecesOf,
  storedLength,
} from "../format/layout.js";
export { checkPadding, extraBytes, parse } from "../format/parse.js";
export {
  type Query,
  type QueryForm,
  type ReadOnlyFilter,
  readAs,
  readTables,
  sourceBytes,
} from "../format/query-form.js";
export { feedStream } from "../format/read.js";
export { blocksWith, bytesOf, checkFitsBytes, checkFitsJson } from "../format/write.js";
export { type Bytes, joinBytes, viewOf } from "../guards.js";
export { type ByteStream, ChunkReader, isAsyncSource, streamOf } from "../streams.js";
