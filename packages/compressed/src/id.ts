import type { Key } from "@bloomkit/core";
import { bytesOf, type Header } from "@bloomkit/core/internal/format";
import { plainDigestOf } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";

/** The hash of some bytes or text, as 32 hex digits. */
export const hexHashOf = (content: Key): string =>
  plainDigestOf(content, { seed: 0, normalize: "none" }).reduce(
    (id, word) => id + (word >>> 0).toString(16).padStart(8, "0"),
    "",
  );

export const idOf = (filter: Header<Table>): string => hexHashOf(bytesOf(filter));
