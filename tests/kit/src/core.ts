// By their paths, because core's own tests use this kit, and packages may not depend on each other.
export { chooseEngine, chosenEngine } from "../../../packages/core/dist/server/internal/engine.js";
export { definitionOf, stateOf } from "../../../packages/core/dist/server/internal.js";
