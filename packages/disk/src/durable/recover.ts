import { closeSync, fstatSync, openSync } from "node:fs";
import { Pacer } from "@bloomkit/builds";
import { IncompatibleFilterError } from "@bloomkit/core";
import {
  type FilterClass,
  type FilterState,
  headerFor,
  type StoredFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { type Batch, sweeper } from "@bloomkit/core/internal/engine";
import {
  CHECKSUM_BYTES,
  encodeHeader,
  type Header,
  PIECE_BYTES,
} from "@bloomkit/core/internal/format";
import { OpenFile } from "../open-file.js";
import { readHeader } from "../reading/stored-file.js";
import { fold } from "./fold.js";
import { CHANGE_BYTES, Framing } from "./frames.js";
import { JournalFile } from "./journal-file.js";
import { Replay } from "./replay.js";

async function* chunksOf(file: OpenFile, length: number, pacer: Pacer): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(Math.min(length, PIECE_BYTES));
  for (let at = 0; at < length; at += buffer.length) {
    yield buffer.subarray(0, file.readInto(buffer.subarray(0, length - at), at));
    if (pacer.isDue) await pacer.turn();
  }
}

/** Whether some options would make this very filter, though sizing may have rounded them. */
function wouldMake(state: FilterState, options: object): boolean {
  const { definition } = state;
  const essenceOf = (header: Header): string =>
    JSON.stringify([
      [...encodeHeader({ ...header, tables: header.tables.slice(0, 1), parameters: [] })],
      definition.ownOptions?.(header),
    ]);
  try {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const whole = {
      ...state.hashing,
      ...definition.ownOptions?.(state),
      ...Object.fromEntries(given),
    };
    return essenceOf(headerFor(definition, whole)) === essenceOf(state);
  } catch {
    return false;
  }
}

/** An option that is left out agrees with any file. */
function checkAgrees(filter: StoredFilter, options: object): void {
  const state: FilterState = stateOf(filter);
  for (const [name, asked] of Object.entries(options)) {
    const own = Reflect.get(state.optionsOfCopy(), name) ?? Reflect.get(filter, name);
    if (asked !== undefined && asked !== own && !wouldMake(state, options))
      throw new IncompatibleFilterError(name, own, asked);
  }
}

/** Loads a file's filter with its journal's changes, and readies that for more. Nothing is written unless all is sound. */
export async function recover(
  Class: FilterClass<unknown>,
  target: string,
  options: object,
): Promise<[StoredFilter, JournalFile]> {
  const descriptor = openSync(target, "r+");
  try {
    const [source, pacer] = [new OpenFile(descriptor), new Pacer()];
    const [, , start] = await readHeader(Class as FilterClass<object>, source);
    const filter = await (Class as unknown as typeof StoredFilter).fromStream<StoredFilter>(
      chunksOf(source, start, pacer),
    );
    checkAgrees(filter, options);
    const state = stateOf<FilterState>(filter);
    state.cells.expect?.(Infinity);
    const ending = new Uint8Array(CHECKSUM_BYTES);
    source.readInto(ending, start - CHECKSUM_BYTES);
    const framing = new Framing(ending);
    const request = { probe: "set", keys: (source.size - start) / CHANGE_BYTES } as const;
    const sweep = state.engine && sweeper?.start(state.definition.rule, state.tables[0], request);
    const operations = sweep
      ? { add: { ofBatch: (batch: Batch) => sweep.take(batch) } }
      : state.operations;
    const { end, hasChanges } = await new Replay(source, framing, operations).from(start, pacer);
    sweep?.finish();

    // The file's other names, such as a backup's, have no share in its lock, and must get no journal.
    if (fstatSync(descriptor).nlink > 1) {
      const own = fold(state, target, () => {});
      closeSync(descriptor);
      return [filter, own];
    }
    const file = new JournalFile(descriptor, framing, start, end, hasChanges);
    file.cutTo(end);
    // From now on every reader of any release refuses the file, and so cannot miss a key.
    if (end === start) file.append(framing.start(start));
    await file.sync();
    if (hasChanges) file.noteSync();
    return [filter, file];
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
