/** How many segments are worked on at once. */
const DEPTH = 64;

/** Works through segments in order, a bounded number at a time. After a failure it starts no more. */
export async function forEachSegment(
  segments: number,
  work: (segment: number) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const drain = async (): Promise<void> => {
    while (next < segments && failures.length === 0) {
      await work(next++).catch((error) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: Math.min(DEPTH, segments) }, drain));
  if (failures.length > 0) throw failures[0];
}
