import { chooseEngine, chosenEngine } from "./core.ts";

export const isOnEngine = () => chosenEngine() !== undefined;

/** What `make` gives on the portable path, whichever path the test is on. */
export function portably(make) {
  const before = chosenEngine();
  chooseEngine(undefined);
  try {
    return make();
  } finally {
    chooseEngine(before);
  }
}
