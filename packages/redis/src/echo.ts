// A client may hand one command the reply of another. So each request asks for something that no request near
// it does, and its reply must have that. A script echoes its ticket. The reads here need no right to run one.

/** A prime, so that no common number of lost replies brings a request's echo round again. */
const PERIOD = 1_000_003;
let serial = Math.floor(Math.random() * PERIOD);

/** A number under `range` that differs from those of the requests just before. */
export function nextEcho(range: number): number {
  serial = (serial + 1) % PERIOD;
  return serial % range;
}

/** Some bits of a marker, as BITFIELD names them, and their value. */
interface Stretch {
  readonly type: string;
  readonly offset: string;
  readonly value: number;
}

/** The ways to read a segment's marker that give different values. Two of them make an echo. */
export class MarkerEchoes {
  private readonly stretches: Stretch[];

  constructor(id: string) {
    const bits = BigInt(`0x${id}`)
      .toString(2)
      .padStart(4 * id.length, "0");
    const byValue = new Map<number, Stretch>();
    for (let width = 24; width <= 48; width++) {
      for (let offset = 0; offset + width <= bits.length; offset++) {
        const value = Number.parseInt(bits.slice(offset, offset + width), 2);
        byValue.set(value, { type: `u${width}`, offset: String(offset), value });
      }
    }
    this.stretches = [...byValue.values()];
  }

  next(): [Stretch, Stretch] {
    const { stretches } = this;
    const echo = nextEcho(stretches.length ** 2);
    return [stretches[echo % stretches.length], stretches[Math.floor(echo / stretches.length)]];
  }
}
