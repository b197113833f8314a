import { randomBytes } from "node:crypto";
import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { hasEnded, OWNER, ownName } from "./owner.js";
import { prefixOf } from "./temporary.js";

// Each process that wants a file leaves a claim beside it, and then looks for others. Of two that come together at
// least one sees the other, so there is never a second holder, and no step breaks a lock that another might have taken.

/** A holder touches its claim far more often than this. It decides only for a holder that cannot be seen from here. */
const SILENT_MS = 30_000;

const CLAIM = /* @__PURE__ */ (() =>
  new RegExp(`^bloomkit-(${OWNER.source})-[\\da-f]{12}\\.lock$`))();

function isAbandoned(path: string, owner: string): boolean {
  const touchedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  return touchedAt === undefined || (hasEnded(owner) ?? touchedAt < Date.now() - SILENT_MS);
}

/** The right to change a file, which ends with the process that has it. */
export class Lock {
  private readonly touching = setInterval(() => this.isHeld(), SILENT_MS / 10);

  private constructor(private readonly claim: string) {
    // A test's stand-in for the browser has timers that are plain numbers.
    this.touching.unref?.();
  }

  /** Takes the lock of a path with no links in it, or else gives the ID of a process that has it or wants it. */
  static take(target: string): Lock | number {
    const [folder, prefix] = [dirname(target), prefixOf(target)];
    const claim = join(
      folder,
      `${prefix}bloomkit-${ownName()}-${randomBytes(6).toString("hex")}.lock`,
    );
    writeFileSync(claim, "", { flag: "wx" });
    for (const name of readdirSync(folder)) {
      const owner = name.startsWith(prefix) && CLAIM.exec(name.slice(prefix.length))?.[1];
      if (!owner || name === basename(claim)) continue;
      const isDead = isAbandoned(join(folder, name), owner);
      rmSync(isDead ? join(folder, name) : claim, { force: true });
      if (!isDead) return Number(owner.split("-")[1]);
    }
    return new Lock(claim);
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
