// Refusing a bad argument, with a message that names it.

export { atIndex } from "../errors.js";
export {
  checkBytes,
  checkChoice,
  checkOptions,
  checkWhole,
  isBytes,
  isWhole,
  kindOf,
  refusal,
} from "../guards.js";
