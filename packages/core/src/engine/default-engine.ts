import type { Engine, Sweeper } from "./engine.js";

// The build for servers has default-engine.server.ts in place of this file.

export const defaultEngine: Engine | undefined = undefined;
export const sweeper: Sweeper | undefined = undefined;
