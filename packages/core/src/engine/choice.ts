import type { Hashing } from "../keys/key.js";
import { defaultEngine } from "./default-engine.js";
import type { Engine, Hasher } from "./engine.js";

export { sweeper } from "./default-engine.js";

let chosen = defaultEngine;

/** Sets the engine of the filters that this thread makes from now on. Each keeps its own for life. */
export function chooseEngine(engine: Engine | undefined): void {
  chosen = engine;
}

export const chosenEngine = (): Engine | undefined => chosen;

export const hasherFor = (hashing: Hashing): Hasher => ({ hashing, engine: chosen });
