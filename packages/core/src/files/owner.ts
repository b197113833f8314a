import { createHash } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";

// Names a process so that another can tell whether it has ended.

/** What an owner's name looks like: its place, its process ID and its birth. */
export const OWNER = /[\da-f]{8}-\d{1,10}-\d{0,20}/;

/** Only Linux has these files. */
function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}

/** Process IDs mean the same only on one machine, and in one container there. */
function findPlace(): string {
  const facts = [
    hostname(),
    orEmpty(() => readFileSync("/etc/machine-id", "latin1")),
    orEmpty(() => readlinkSync("/proc/self/ns/pid")),
  ];
  return createHash("sha256").update(facts.join()).digest("hex").slice(0, 8);
}

/** A process's birth tells it from a later one with its ID. It is empty where the system does not say. */
function statusOf(pid: number): { isZombie: boolean; birth: string } {
  const isOurProc = orEmpty(() => readlinkSync("/proc/self")) === String(process.pid);
  const status = isOurProc ? orEmpty(() => readFileSync(`/proc/${pid}/stat`, "latin1")) : "";
  const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return { isZombie: fields[0] === "Z", birth: fields[19] ?? "" };
}

let own: string | undefined;

/** The name of this process. */
export function ownName(): string {
  own ??= `${findPlace()}-${process.pid}-${statusOf(process.pid).birth}`;
  return own;
}

/** Whether the process of this name has ended. Undefined if it ran somewhere that cannot be seen from here. */
export function hasEnded(owner: string): boolean | undefined {
  const [place, pid, birth] = owner.split("-");
  if (!ownName().startsWith(place)) return undefined;
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(Number(pid), 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return true;
  }
  const now = statusOf(Number(pid));
  return now.isZombie || (birth !== "" && now.birth !== "" && now.birth !== birth);
}
