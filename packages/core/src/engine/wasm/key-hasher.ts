import { KEY, KEY_BYTES } from "../../../assembly/layout.js";
import { type Scratch, scratchIn } from "../../keys/scratch.js";
import { type Exports, instantiate } from "./modules.js";

// A call into WebAssembly is fastest from a line that always calls the same function: on Bun, 40 ns
// faster than from one that has met many. So filters share one instance, with their probes in its table.
// But the table keeps a dropped filter's memory for one more collection, so it takes only a few.

const PLACES = 64;
const MOST_KEPT_BYTES = 2 ** 26;

type Call = Exports[string];

/** The exports of assembly/key.ts, and the `place` by which they reach one probe. */
export interface Route {
  readonly place: number;
  readonly ofBytes: Call;
  readonly ofInteger: Call;
  readonly ofBatch: Call;
}

const probeTable = (places: number): WebAssembly.Table =>
  new WebAssembly.Table({ element: "anyfunc", initial: places });

/** Hashes single keys on their way to a probe: the other side of assembly/key.ts. */
export class KeyHasher {
  /** Where a key is written for `ofBytes`. */
  readonly scratch: Scratch;
  private readonly probes = probeTable(PLACES);
  private common: Exports | undefined;
  private readonly freePlaces = Array.from({ length: PLACES }, (_, place) => place);
  private keptBytes = 0;
  private readonly dropped = new FinalizationRegistry<[number, number]>(([place, bytes]) => {
    this.probes.set(place, null);
    this.freePlaces.push(place);
    this.keptBytes -= bytes;
  });

  constructor(
    private readonly module: WebAssembly.Module,
    readonly memory: WebAssembly.Memory,
  ) {
    this.scratch = scratchIn(new Uint8Array(memory.buffer, KEY, KEY_BYTES));
  }

  /** A route to a probe whose memory has this many bytes. It is good for as long as it is held. */
  routeTo(probe: Call, bytes: number): Route {
    const place = this.keptBytes + bytes <= MOST_KEPT_BYTES ? this.freePlaces.pop() : undefined;
    if (place === undefined) {
      const own = probeTable(1);
      own.set(0, probe);
      return routeOf(instantiate(this.module, this.memory, own), 0);
    }
    this.common ??= instantiate(this.module, this.memory, this.probes);
    this.probes.set(place, probe);
    this.keptBytes += bytes;
    const route = routeOf(this.common, place);
    this.dropped.register(route, [place, bytes]);
    return route;
  }
}

function routeOf({ ofBytes, ofInteger, ofBatch }: Exports, place: number): Route {
  return { place, ofBytes, ofInteger, ofBatch };
}
