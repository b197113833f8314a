import { randomBytes } from "node:crypto";

const LANE_BYTES = 8;
const NUMBER_BYTES = 6;

/**
 * Tickets let a script know a write that the client has resent. A ticket is a lane and a number. A lane
 * carries one write at a time to a key, so the key need only remember each lane's last number.
 */
export class Tickets {
  private readonly lanes: Buffer[] = [];
  /** For each key, the lanes that are carrying a write to it. */
  private readonly busy = new Map<string, Set<Buffer>>();
  private issued = 0;

  /** Gives `write` a ticket, which is void from when that settles. */
  async with<T>(key: string, write: (ticket: Buffer) => Promise<T>): Promise<T> {
    const busy = this.busy.get(key) ?? new Set();
    const lane = this.lanes.find((other) => !busy.has(other)) ?? this.openLane();
    this.busy.set(key, busy.add(lane));
    const ticket = Buffer.alloc(LANE_BYTES + NUMBER_BYTES);
    lane.copy(ticket);
    ticket.writeUIntBE(++this.issued, LANE_BYTES, NUMBER_BYTES);
    try {
      return await write(ticket);
    } finally {
      // A client that still holds the command will now send it with a ticket that Redis refuses.
      ticket.fill(0);
      busy.delete(lane);
      if (busy.size === 0) this.busy.delete(key);
    }
  }

  private openLane(): Buffer {
    const lane = randomBytes(LANE_BYTES);
    this.lanes.push(lane);
    return lane;
  }
}
