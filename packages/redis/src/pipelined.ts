import { PIPELINE_DEPTH } from "./connection.js";

/** Works through `items` in order, a bounded number at a time. After a failure it starts no more. */
export async function pipelined<T>(
  items: readonly T[],
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const drain = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      await work(items[next++]).catch((error) => failures.push(error));
    }
  };
  await Promise.all(items.slice(0, PIPELINE_DEPTH).map(drain));
  if (failures.length > 0) throw failures[0];
}
