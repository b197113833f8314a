import type { KeyKind } from "../support/datasets.js";
import type { Contender } from "./trial.js";

type SubjectName = Contender["subject"];

export const MAIN_KINDS: readonly KeyKind[] = ["integers", "short strings", "UUIDs", "URLs"];

export const single = (subject: SubjectName): Contender => ({ subject, path: "single" });
export const array = (subject: SubjectName): Contender => ({ subject, path: "array" });
export const packed = (subject: SubjectName): Contender => ({ subject, path: "packed" });

/** For a library that would take too long on the full count. A smaller filter only flatters it. */
export const slow = (subject: SubjectName, count = 10_000): Contender => ({
  ...single(subject),
  count,
});
