// By its path, because core's own tests use this kit, and packages may not depend on each other.
export {
  chooseEngine,
  chosenEngine,
  definitionOf,
  stateOf,
  sweeper,
} from "../../../packages/core/dist/server/internal.js";
