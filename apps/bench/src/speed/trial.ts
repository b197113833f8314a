import type { KeyKind } from "../support/datasets.js";
import type { SubjectName } from "./subjects.js";

/** `add` and `has`; `addAll` and `hasEach` on an array; or the same on `PackedKeys`. */
export type Path = "single" | "array" | "packed";

export interface Contender {
  subject: SubjectName | "Guava" | "C";
  path: Path;
  /** Fewer keys than the others, for a library too slow to take them all. */
  count?: number;
}

export interface Trial extends Contender {
  keys: KeyKind;
  count: number;
  errorRate: number;
  /** Timed rounds, after one that warms up. */
  rounds: number;
  /** How many filters a round fills and asks, for a `count` that is too small to time once. */
  repeats?: number;
  /** The capacity of a standard filter that starts each round as full, which spares making so many keys. */
  fullOf?: number;
  /** The program that runs a JavaScript subject, if not this Node. */
  runtime?: string;
}

export const OPERATIONS = ["add", "hit", "miss"] as const;
export type Operation = (typeof OPERATIONS)[number];

/** Nanoseconds a key for each operation, with the memory and the rate they were bought with. */
export interface Sample extends Record<Operation, number> {
  bytesPerKey: number;
  measuredRate: number;
  /** Keys that it took and then did not find, for a peer that is known to lose them. */
  lostKeys?: number;
}

/**
 * The most keys in a round. A larger filter is filled beforehand, all but the keys that its rounds
 * add, so that it is timed at its full size without taking hours.
 */
export const ROUND_KEYS = 1_000_000;

/** A full filter has half its bits set, and a key's positions are random, so this byte stands for one. */
export const HALF_SET = 0x55;
