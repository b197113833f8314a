import {
  hashExceptions,
  KEY_WORDS,
  type KeySet,
  type Pausable,
  readAside,
  wordsOfKeys,
} from "@bloomkit/builds";
import type { Keys } from "@bloomkit/core";
import type { Hasher } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { countable, eachKey } from "@bloomkit/core/internal/keys";
import type { Table } from "@bloomkit/core/internal/storage";
import { type Find, lookupOf } from "./lookup.js";
import { allowedNote, exceptionNote, LABEL } from "./notes.js";

/** Each client holds the notes as strings. */
const MOST_NOTES = 4_000_000;
const MOST_NOTE_BYTES = 100_000_000;

/** Adds notes that are made one by one, so that too many are refused before they are all made. */
function joinNotes(first: readonly string[], more: Iterable<string>): string[] {
  const notes = new Set(first);
  let bytes = first.reduce((sum, note) => sum + note.length + 1, 0);
  for (const note of more) {
    if (!notes.has(note)) bytes += note.length + 1;
    if (notes.add(note).size > MOST_NOTES || bytes > MOST_NOTE_BYTES) {
      throw new RangeError(
        `a filter keeps at most ${MOST_NOTES} allowed keys and matching exceptions, in at most ${MOST_NOTE_BYTES} bytes`,
      );
    }
  }
  return [...notes];
}

/** The notes of those keys that would match. Those that are members go to `onMember` in place of that. */
function* notesAgainst(
  words: Int32Array,
  find: Find,
  sets: readonly KeySet[],
  onMember?: (index: number) => void,
): Pausable<string[]> {
  const matching: number[] = [];
  for (let at = 0; at < words.length; at += KEY_WORDS) {
    if (find(words[at], words[at + 1], words[at + 2])) matching.push(at);
    if (at % (KEY_WORDS << 16) === 0) yield;
  }
  const members = new Set<number>();
  for (const set of sets) for (const at of yield* set.thatItHas(words, matching)) members.add(at);
  for (const at of matching) if (members.has(at)) onMember?.(at / KEY_WORDS);
  return matching
    .filter((at) => !members.has(at))
    .map((at) => exceptionNote(words[at], words[at + 1], words[at + 2]));
}

/** What a build keeps beside its keys: the labels, the allowed keys and the exceptions. */
export class Asides {
  /** Those that do not depend on the keys. */
  readonly notes: string[];
  private readonly except: Int32Array;
  private readonly allowed: Int32Array;

  constructor(
    labels: readonly string[],
    { except = [], allow = [] }: { except?: Keys; allow?: Keys },
    hasher: Hasher,
  ) {
    this.except = hashExceptions(except, hasher);
    const kept = readAside("allow", allow, countable);
    this.allowed = readAside("allow", kept, (keys) => wordsOfKeys(keys, hasher));
    function* allowedNotes(): Generator<string> {
      for (const key of eachKey(kept)) yield allowedNote(key, hasher.hashing.normalize);
    }
    this.notes = joinNotes(
      labels.map((label) => LABEL + label),
      allowedNotes(),
    );
  }

  /** All the notes of a filter of the keys in `sets`. An allowed key that is not listed is an exception too. */
  *notesFor(
    filter: Header<Table>,
    sets: readonly KeySet[],
    onMember: (index: number) => void,
  ): Pausable<string[]> {
    if (this.except.length + this.allowed.length === 0) return this.notes;
    const [, find] = lookupOf(filter);
    const excepted = yield* notesAgainst(this.except, find, sets, onMember);
    return joinNotes(this.notes, excepted.concat(yield* notesAgainst(this.allowed, find, sets)));
  }
}
