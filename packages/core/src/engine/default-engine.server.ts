export { sweeper } from "./wasm/sweeper.js";
export { wasmEngine as defaultEngine } from "./wasm/wasm-engine.js";
