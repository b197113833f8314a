import { bytesOf, type Header } from "@bloomkit/core/internal/format";
import { plainDigestOf } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";

/** The hash of a filter's stored bytes, as 32 hex digits. */
export const idOf = (filter: Header<Table>): string =>
  plainDigestOf(bytesOf(filter), { seed: 0, normalize: "none" }).reduce(
    (id, word) => id + (word >>> 0).toString(16).padStart(8, "0"),
    "",
  );
