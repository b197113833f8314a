import type { Header } from "@bloomkit/core/internal/format";
import { bytesAt, countOccupied, loadOf, type Table } from "@bloomkit/core/internal/storage";
import { LAST_STAGE_KEYS } from "@bloomkit/stages";

const WINDOW_BYTES = 2 ** 20;
/** A count that is right falls this many deviations short of its bits once in a billion files. */
const DOUBT = 6;

/**
 * A file's header is written before its bits, so if keys were added meanwhile its count of the last
 * stage's keys is too low, and that stage would be overfilled. This raises a count that cannot explain
 * the bits. It looks at the end of the stage, which was written last and so is the fullest part.
 */
export function mendCount({ tables, parameters }: Header<Table>): void {
  const last = tables[tables.length - 1];
  const { cells, segments, hashes, capacity, errorRate } = last;
  const segment = bytesAt(last, segments - 1);
  const skipped = Math.max(0, segment.length - WINDOW_BYTES);
  const size = cells - 8 * skipped;
  const fill = countOccupied(segment.subarray(skipped), 1) / size;

  // A load is the mean number of probes that have met each bit.
  const loadOfKey = -hashes * Math.log1p(-1 / Math.max(2, cells * segments));
  const deviation = (load: number): number => {
    const ofCollisions = (Math.expm1(load) - (load * size) / (cells * segments)) / size;
    const ofSegment = segments > 1 ? (hashes * load) / cells : 0;
    return Math.sqrt(ofCollisions + ofSegment);
  };
  // Keys that met a false positive went uncounted, so a stage is a little fuller than its count.
  const claimed = (loadOfKey * parameters[LAST_STAGE_KEYS]) / (1 - errorRate);
  const found = loadOf(fill, size);
  if (found > claimed + DOUBT * deviation(claimed)) {
    const most = Math.ceil((found + 2 * deviation(found)) / loadOfKey);
    parameters[LAST_STAGE_KEYS] = Math.min(capacity, most);
  }
}
