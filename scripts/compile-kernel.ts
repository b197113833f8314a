import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";

/** Compiles core's SIMD kernel, and gives the `define` that puts it in the bundle. */
export async function compileKernel(path: string): Promise<Record<string, string>> {
  const { binary, error, stderr } = await asc.compileString(readFileSync(path, "utf8"), {
    optimizeLevel: 3,
    shrinkLevel: 0,
    converge: true,
    noAssert: true,
    runtime: "stub",
    enable: ["simd"],
    // Enough for the whole layout. Memory never grows, so views of it stay valid.
    initialMemory: 7,
    maximumMemory: 7,
  });
  if (error || !binary) throw new Error(`${path} does not compile:\n${stderr}`);
  return { KERNEL_BASE64: JSON.stringify(Buffer.from(binary).toString("base64")) };
}
