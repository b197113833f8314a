import { chooseEngine } from "./core.ts";

chooseEngine(undefined);
