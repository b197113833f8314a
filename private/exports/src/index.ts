export {
  FilterFormatError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  streamLines,
} from "@bloomkit/core";
