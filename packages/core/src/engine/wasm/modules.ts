import { fromBase64 } from "../../format/base64.js";
import type { KernelInstance } from "../engine.js";

const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module | undefined>();

function compile(kernel: string): WebAssembly.Module | undefined {
  // WebAssembly's memory is little-endian, and is read here through typed arrays.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined;
  try {
    return new WebAssembly.Module(fromBase64(kernel));
  } catch {
    // There are no vector instructions, or a policy forbids compiling.
    return undefined;
  }
}

/** A kernel's module, compiled once on each thread. None where it cannot be. */
export function moduleOf(kernel: string): WebAssembly.Module | undefined {
  // That is not remembered: a process that was restored from a snapshot has it, where its maker had not.
  if (typeof WebAssembly === "undefined") return undefined;
  if (!compiled.has(kernel)) compiled.set(kernel, compile(kernel));
  return compiled.get(kernel);
}

export type Exports = KernelInstance["exports"];

export function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  table?: WebAssembly.Table,
): Exports {
  const env = { memory, ...(table && { table }) };
  return new WebAssembly.Instance(module, { env }).exports as Exports;
}
