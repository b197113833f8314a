import { FilterFormatError } from "../errors.js";

export function notAFilter(): FilterFormatError {
  return new FilterFormatError("not-a-filter", "not a bloomkit filter");
}

export function wrongVariant(found: string, expected: string): FilterFormatError {
  return new FilterFormatError("wrong-variant", `the filter is ${found}, not ${expected}`);
}

export function newerVersion(): FilterFormatError {
  return new FilterFormatError("newer-version", "the filter needs a newer version of bloomkit");
}

export function truncated(): FilterFormatError {
  return new FilterFormatError("truncated", "the filter is truncated");
}

export function damaged(detail: string): FilterFormatError {
  return new FilterFormatError("damaged", `the filter is damaged: ${detail}`);
}
