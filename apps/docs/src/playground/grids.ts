import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { formatCount, plural } from "@bloomkit/tools/wording";
import { EXHIBITS, type Exhibit } from "./exhibits.js";
import { type Probed, probe } from "./probing.js";
import type { Session } from "./session.js";

export interface Cell {
  isUsed: boolean;
  label?: number;
  /** What it is to the key in focus: its own, the second half of a pair, or only looked at. */
  role?: "base" | "shifted" | "searched";
}

/** One table of a filter, as the page draws it. */
export interface Grid {
  caption: string;
  cells: Cell[];
  /** What the cells say of the key in focus. */
  finding: string;
}

const MAX_DRAWN = 1024;

/** The distance at which a key's probes pair up. */
function offsetOf(probes: number[]): number {
  const pairsUp = (offset: number): boolean =>
    probes.every((at) => probes.includes(at + offset) || probes.includes(at - offset));
  return Array.from({ length: 24 }, (_, i) => i + 1).find(pairsUp) ?? 0;
}

function findingOf(
  { probes, holders, isFound, valueAt }: Probed,
  keeps: Exhibit["keeps"],
  offset: number,
): string {
  if (probes.length === 0) return "";
  if (keeps === "row")
    return `This key's row: ${probes}. It has ${isFound ? "an" : "no"} entry with its fingerprint.`;
  const pairs = probes.filter((at) => probes.includes(at + offset));
  const cells = offset
    ? `This key's offset is ${offset}: ${pairs.map((at) => `${at} → ${at + offset}`).join(", ")}.`
    : `This key's cells: ${probes.join(", ")}.`;
  if (holders) return `${cells} Its fingerprint is in ${holders.join(" and ") || "none of them"}.`;
  if (keeps === "numbers")
    return `${cells} They hold ${probes.map(valueAt).join(", ")}, which ${isFound ? "give" : "do not give"} its fingerprint.`;
  const empty = probes.filter((at) => valueAt(at) === 0).length;
  return `${cells} ${empty || "None"} of them ${empty > 1 ? "are" : "is"} empty.`;
}

/** The tables of a session's filter, with the cells of `key` marked. */
export function gridsOf({ filter, variant, members }: Session, key: string | undefined): Grid[] {
  const { keeps, label, part } = EXHIBITS[variant.name];
  const { parameters } = stateOf<FilterState>(filter);
  return probe(filter, keeps, key).map((table, i) => {
    const { total, capacity, probes, holders } = table;
    const offset = keeps === "pairs" ? offsetOf(probes) : 0;
    const cells = Array.from({ length: Math.min(total, MAX_DRAWN) }, (_, at): Cell => {
      const value = table.valueAt(at);
      const cell = { isUsed: value > 0, label: value > 0 ? label?.(value, parameters) : undefined };
      if (!probes.includes(at)) return cell;
      if (holders && !holders.includes(at)) return { ...cell, role: "searched" };
      return { ...cell, role: probes.includes(at + offset) ? "base" : "shifted" };
    });
    const name = part ? `${part} ${i + 1}` : "The filter";
    const size = variant.build
      ? `was built from ${plural(members.size, "key")}`
      : `is sized for ${plural(capacity, "key")}`;
    const used = formatCount(cells.filter(({ isUsed }) => isUsed).length);
    const drawn =
      cells.length < total ? `The first ${formatCount(MAX_DRAWN)} are drawn, with` : "It has";
    return {
      caption: `${name} ${size}, in ${plural(total, keeps === "row" ? "row" : "cell")}. ${drawn} ${used} in use.`,
      cells,
      finding: findingOf(table, keeps, offset),
    };
  });
}
