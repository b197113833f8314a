import type { FilterFormatError } from "../errors.js";
import { damaged } from "./faults.js";

export const extraBytes = (total: number): FilterFormatError =>
  damaged(`there are extra bytes after its own ${total}`);
