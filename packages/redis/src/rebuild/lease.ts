import { clearInterval, setInterval } from "node:timers";
import { setTimeout as sleep } from "node:timers/promises";
import type { StoppablePacer } from "@bloomkit/builds";
import { catalogLost, newId, sweep } from "../catalog.js";
import type { Argument, Reply } from "../clients/driver.js";
import { keyOf, mendedAfterFailure, type Place } from "../place.js";
import { LOST } from "../scripts/script.js";
import { CLAIM, RELEASE } from "./scripts.js";

/** A living rebuilder changes its field this often. One that leaves it for ten times as long is taken for dead, so no clocks need agree. */
const BEAT_MS = 500;
const SILENT_MS = 5000;
const POLL_MS = 100;
/** No value of the field is this. */
const NOBODY = "-";

/** The right to rebuild a filter. Its loss costs no key, as a rebuilder only ever sets bits, and cannot switch without it. */
export class Lease {
  readonly id = newId();
  private beats = 0;
  private beating: ReturnType<typeof setInterval> | undefined = undefined;

  constructor(private readonly place: Place) {}

  /** Takes it from a rebuilder that has died, and throws if one is alive. */
  async take(pacer: StoppablePacer): Promise<void> {
    const holder = await this.claim("");
    const since = performance.now();
    for (let found = holder; found !== undefined; ) {
      if (found !== holder) {
        throw new Error(
          `the filter ${JSON.stringify(this.place.name)} is being rebuilt by another call, which is still at work`,
        );
      }
      await pacer.unlessStopped(sleep(POLL_MS));
      found = await this.claim(performance.now() - since < SILENT_MS ? NOBODY : found);
    }
    this.beating = setInterval(() => this.claim(NOBODY).catch(() => {}), BEAT_MS).unref();
  }

  /** Runs a script on the catalog that needs the lease, and says whether that could do its work. */
  async tries(script: string, ...args: Argument[]): Promise<boolean> {
    return Number(await this.send(this.place, script, ...args)) !== LOST;
  }

  overtaken(cause?: unknown): Error {
    return new Error(
      `the filter ${JSON.stringify(this.place.name)} was replaced, dropped or lost during its rebuild, or another rebuild took over`,
      { cause },
    );
  }

  /** It also deletes what was staged and never used. After a failure that goes on unawaited. */
  async release(): Promise<void> {
    clearInterval(this.beating);
    const release = async (place: Place): Promise<void> => {
      await this.send(place, RELEASE);
      await sweep(place);
    };
    await mendedAfterFailure(this.place, () => release(this.place), release).catch(() => {});
  }

  /** Gives the value of the field, unless that is now ours. */
  private async claim(replaced: string): Promise<string | undefined> {
    const reply = String(await this.send(this.place, CLAIM, String(++this.beats), replaced));
    if (reply === String(LOST)) throw catalogLost(this.place);
    return reply === "1" ? undefined : reply;
  }

  private send({ connection, name }: Place, script: string, ...args: Argument[]): Promise<Reply> {
    return connection.run(script, keyOf(name, "bloomkit"), this.id, ...args);
  }
}
