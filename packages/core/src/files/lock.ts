import { createHash, randomBytes } from "node:crypto";
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { hasEnded, OWNER, ownName } from "./owner.js";
import { prefixOf } from "./temporary.js";

// Each process that wants a file leaves a claim beside it, and then looks for others. Of two that come together at
// least one sees the other, so there is never a second holder, and no step breaks a lock that another might have taken.

/** A holder touches its claim ten times in this while. It decides only for a holder that cannot be seen from here. */
const SILENT_MS = 10_000;

const CLAIM = /* @__PURE__ */ (() =>
  new RegExp(`^bloomkit-(${OWNER.source})-([\\da-f]{8})-[\\da-f]{12}(-worker)?\\.lock$`))();

/** Another's claim on a file, which may be about to be withdrawn. */
export interface Rival {
  readonly pid: number;
  /** It differs for each claim. */
  readonly claim: string;
  readonly touchedAt: number;
  /** False if it is a worker thread, or is on another machine or in another container, and so may have ended. */
  readonly isSeen: boolean;
}

/** Tells a file from one whose name starts alike, and from its own copy in a copy of its folder. */
function subjectOf(target: string): string {
  const { ino } = statSync(dirname(target), { bigint: true });
  return createHash("sha256")
    .update(`${ino} ${basename(target)}`)
    .digest("hex")
    .slice(0, 8);
}

/** The right to change a file, which ends with the process that has it. */
export class Lock {
  private readonly touching = setInterval(() => this.isHeld(), SILENT_MS / 10);

  private constructor(private readonly claim: string) {
    // A test's stand-in for the browser has timers that are plain numbers.
    this.touching.unref?.();
  }

  /** Takes the lock of a path with no links in it, unless another has it or wants it. */
  static take(target: string): Lock | Rival {
    const [folder, prefix, subject] = [dirname(target), prefixOf(target), subjectOf(target)];
    const tag = randomBytes(6).toString("hex") + (isMainThread ? "" : "-worker");
    const own = `${prefix}bloomkit-${ownName()}-${subject}-${tag}.lock`;
    writeFileSync(join(folder, own), "", { flag: "wx" });
    for (const claim of readdirSync(folder)) {
      const [, owner, itsSubject, isWorker] =
        (claim.startsWith(prefix) && CLAIM.exec(claim.slice(prefix.length))) || [];
      if (!owner || claim === own) continue;
      const touchedAt = statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs;
      // A worker can be stopped while its process lives on.
      const isOver = isWorker ? hasEnded(owner) || undefined : hasEnded(owner);
      if (touchedAt === undefined || (isOver ?? touchedAt < Date.now() - SILENT_MS)) {
        rmSync(join(folder, claim), { force: true });
      } else if (itsSubject === subject) {
        rmSync(join(folder, own), { force: true });
        return { pid: Number(owner.split("-")[1]), claim, touchedAt, isSeen: isOver === false };
      }
    }
    return new Lock(join(folder, own));
  }

  /** False once another machine has taken this process for dead. It shows the others that it is not. */
  isHeld(): boolean {
    try {
      utimesSync(this.claim, new Date(), new Date());
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== "ENOENT";
    }
  }

  release(): void {
    clearInterval(this.touching);
    rmSync(this.claim, { force: true });
  }
}
