import { afterEach, expect } from "vitest";
import { chooseEngine, chosenEngine } from "./core.ts";

const engine = chosenEngine();
const fallen = [];

// Every filter takes the engine, however small and however many, so that every test reaches the kernels.
Object.assign(engine.limits, {
  leastBytes: 0,
  eagerBytes: 0,
  fewMemories: Infinity,
  mostMemories: Infinity,
});
chooseEngine({
  ...engine,
  allocate(request) {
    const cells = engine.allocate(request);
    const isOthers = request.attachTo && !request.attachTo.sharedMemories;
    if (!cells && request.rule.kernel && !isOthers) fallen.push(request.shapes);
    return cells;
  },
});

afterEach(() => {
  expect(fallen.splice(0), "the tables that fell back to the portable path").toEqual([]);
});
