// Replacing a file safely. Unlike the other internal entries, this one needs Node.

export { checkPath, fileToReplace, replaceFile } from "../files/replace.js";
export { removeLeftovers, temporaryPath } from "../files/temporary.js";
