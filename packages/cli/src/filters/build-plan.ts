import { storedLength } from "@bloomkit/core/internal/format";
import { canBuildInFile, leastToBuild } from "@bloomkit/disk/internal";
import { USUAL, type Variant, variantNamed } from "@bloomkit/tools/variants";
import type { Recipe } from "./recipe.js";

// How a build is to go. Nothing here reads a list, or looks at the machine.

export interface Room {
  isBounded: boolean;
  fits(bytes: number): boolean;
}

export interface BuildPlan {
  variant: Variant;
  capacity?: number;
  /** For a build in a file: the least memory for that, and what the whole filter would take, if that is known. */
  inFile?: { least: number; whole?: number };
}

/** Whether the lists should be counted first. `isShort` says that this would take a second or so. */
export function wantsCount(recipe: Recipe, room: Room, isShort: boolean): boolean {
  const variant = variantNamed(recipe.type ?? USUAL.sized);
  // A short list needs less memory than the usual least.
  if (variant.build) return isShort && room.isBounded && !room.fits(leastToBuild(variant));
  // A bound that suits no long list is refused without that wait.
  return !recipe.capacity && (isShort || !canBuildInFile(variant) || room.fits(0));
}

export function planBuild(recipe: Recipe, room: Room, count?: number): BuildPlan {
  const { type, errorRate, segments, capacity = count } = recipe;
  const variant = variantNamed(type ?? USUAL.sized);
  if (!variant.build && !canBuildInFile(variant)) return { variant, capacity };
  const sizes = variant.size({ capacity: capacity ?? 1, errorRate, segments });
  if (variant.build || !capacity) {
    const mayGrow = type === undefined && segments === undefined && !room.isBounded;
    return {
      variant,
      inFile: mayGrow ? undefined : { least: leastToBuild(variant, undefined, {}, count) },
    };
  }
  const whole = storedLength(sizes.tables, sizes.parameters.length);
  const inFile = room.fits(whole) ? undefined : { least: leastToBuild(variant, sizes), whole };
  return { variant, capacity, inFile };
}
