import { DURATIONS } from "./numbers.js";

const BYTE_UNITS = ["bytes", "KB", "MB", "GB", "TB"];

export function formatCount(count: number): string {
  // The first use of a locale takes as long as a short command's whole work.
  if (Number.isSafeInteger(count)) return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return count.toLocaleString("en");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A key for a message. A long one is cut short, and what cannot be seen is escaped. */
export function quoted(key: string): string {
  const escaped = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(key.length > 60 ? `${key.slice(0, 60)}…` : key).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    escaped,
  );
}

export function formatDuration(ms: number): string {
  const [unit, length] = Object.entries(DURATIONS).findLast(([, each]) => ms % each === 0) ?? [
    "ms",
    1,
  ];
  return `${ms / length}${unit}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(1, bytes)) / 3), BYTE_UNITS.length - 1);
  return `${Number((bytes / 1000 ** power).toPrecision(4))} ${BYTE_UNITS[power]}`;
}

export function formatRate(rate: number): string {
  return rate > 0 && rate < 1e-7
    ? rate.toExponential(1)
    : `${Number((100 * rate).toPrecision(3))}%`;
}
