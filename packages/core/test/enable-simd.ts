import { enableSimd } from "@bloomkit/core/simd";

if (!enableSimd()) throw new Error("the SIMD kernel does not compile here");
