const BYTE_UNITS = ["bytes", "KB", "MB", "GB", "TB"];

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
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
