import { refusal } from "@bloomkit/core/internal/checks";
import { STEPS } from "./tags.js";

export type Clock = () => number;

/** Over a thousand years. */
export const MAX_TTL = 2 ** 45;

/** It looks `Date.now` up at each call, so that a test's fake timers reach it. */
export const systemClock: Clock = () => Date.now();

export function checkClock(now: unknown = systemClock): Clock {
  if (typeof now === "function") return now as Clock;
  throw refusal("now", "a function that gives the time in milliseconds", now);
}

export function isTtl(ttl: unknown): ttl is number {
  return typeof ttl === "number" && ttl >= 1 && ttl <= MAX_TTL;
}

export function checkTtl(ttl: unknown): number {
  if (isTtl(ttl)) return ttl;
  throw refusal("ttl", `a number of milliseconds from 1 to ${MAX_TTL}`, ttl, "number");
}

/** The number of the step in which a clock's reading falls. */
export const stepOf = (time: number, ttl: number): number => {
  const step = typeof time === "number" ? Math.floor((STEPS * time) / ttl) : Number.NaN;
  if (Math.abs(step) <= 2 ** 52) return step + 0;
  throw refusal("the result of now()", "a time in milliseconds", time, "number");
};
