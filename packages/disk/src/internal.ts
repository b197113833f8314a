// What the command builds on. It is no public API, and changes between releases.

export { FilterInPlace, LEAST_ASKING_BYTES } from "./asking/disk-filter.js";
export { addToFile, buildFromKeys, leastToBuild } from "./building/build-file.js";
export { type BuildOptions, Job, type Progress } from "./building/job.js";
export { leastToMerge, mergeFiles } from "./building/merge-files.js";
export { checkRoomFor } from "./building/write-filter.js";
export { filterOver, residentBytes } from "./by-segment.js";
export { canAskInPlace, canBuildInFile } from "./classes.js";
export { openStoredFile } from "./open-file.js";
export type { StoredFile } from "./reading/stored-file.js";
export { verifyWhole } from "./reading/verify-whole.js";
