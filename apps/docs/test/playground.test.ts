import { hashWords, positions, referenceRead, utf8 } from "@bloomkit/testkit";
import { isBuiltWhole, variantNamed } from "@bloomkit/tools/variants";
import { describe, expect, test } from "vitest";
import { EXHIBITS } from "../src/playground/exhibits.ts";
import { gridsOf } from "../src/playground/grids.ts";
import { probe } from "../src/playground/probing.ts";
import { Session } from "../src/playground/session.ts";

const sessionOf = (name, capacity = 20, rate = 0.1) =>
  new Session(variantNamed(name), capacity, rate);
const KEYS = Array.from({ length: 30 }, (_, i) => `key-${i}`);
const cellsWhere = ({ cells }, test) => cells.flatMap((cell, at) => (test(cell) ? at : []));
const isOwn = ({ role }) => role === "base" || role === "shifted";

/** The reference reader's answer for a key, when only some cells of one table keep what they have. */
function answerFrom(filter, key, stage, kept) {
  const { tables, ask } = referenceRead(filter.toBytes());
  for (const [i, { data, cells, cellBits, spill }] of tables.entries()) {
    // A trailer is no cell of a key's.
    for (let cell = 0; cell < cells + (cellBits === 1n ? spill : 0n); cell++) {
      if (i === stage && kept.includes(cell)) continue;
      for (let bit = cell * Number(cellBits); bit < (cell + 1) * Number(cellBits); bit++)
        data[0][bit >> 3] &= ~(1 << (bit & 7));
    }
  }
  return !!ask(key);
}

describe.each(Object.keys(EXHIBITS))("the %s filter", (name) => {
  test.each([
    [5, 0.2],
    [20, 0.1],
    [20, 0.001],
    [50, 0.01],
  ])("marks just the cells that a first key fills, for %i keys at %f", (capacity, rate) => {
    for (const key of KEYS.slice(0, 8)) {
      const session = sessionOf(name, capacity, rate);
      session.add(key, 2);
      const [grid] = gridsOf(session, key);
      const [own, used] = [cellsWhere(grid, isOwn), cellsWhere(grid, ({ isUsed }) => isUsed)];
      if (name === "fuse") expect([own.length, own]).toEqual([3, expect.arrayContaining(used)]);
      else expect([own, own.length > 0]).toEqual([used, true]);
    }
  });

  test("marks the cells that the stored filter needs for each key, as it fills", () => {
    const session = sessionOf(name, name === "cuckoo" ? 50 : 20, 0.01);
    session.addList(KEYS, 1);
    const { filter } = session;
    for (const key of KEYS) {
      const tables = probe(filter, EXHIBITS[name].keeps, key);
      const stage = tables.findIndex(({ isFound }) => isFound);
      const { probes, holders = probes, valueAt } = tables[stage];
      if (name === "compressed") {
        expect(valueAt(holders[0])).toBeGreaterThan(0);
        continue;
      }
      expect(answerFrom(filter, key, stage, holders)).toBe(true);
      for (const lacking of holders.filter(valueAt))
        expect(
          answerFrom(
            filter,
            key,
            stage,
            holders.filter((cell) => cell !== lacking),
          ),
        ).toBe(false);
    }
  });

  test("has a picture, a message and figures that agree, whatever is done", () => {
    const session = sessionOf(name, 5, 0.2);
    const { can } = session.variant;
    const actions = [
      "add",
      "add",
      "query",
      (can.includes("delete") || isBuiltWhole(session.variant)) && "delete",
      can.includes("expire") && "wait",
    ].filter(Boolean);
    for (let i = 0; i < 300; i++) {
      const [draw, pick, area] = hashWords(utf8(`${i}`), 1).map(Number);
      const { message, key } = session[actions[draw % actions.length]](
        KEYS[pick % 30],
        1 + (area % 4),
      );
      if (key === undefined || message.includes("refused")) continue;
      const [says, isMember] = [session.filter.has(key), session.members.has(key)];
      expect(message).toContain(says ? "says yes" : "says no");
      expect(/That is a false positive|is wrong/.test(message), message).toBe(says !== isMember);
      const findings = gridsOf(session, key).map(({ finding }) => finding);
      expect(
        /None of them is|is in \d|which give|has an entry/.test(findings.join()),
        message,
      ).toBe(says);
    }
    expect(session.figures().Keys).toBe(String(session.members.size));
  });
});

test("the marks are the format's positions in a list too long to draw", () => {
  const session = sessionOf("standard", 5000);
  session.addList(
    Array.from({ length: 5000 }, (_, i) => `${i}`),
    1,
  );
  const { tables, seed } = referenceRead(session.filter.toBytes());
  const cells = positions(tables[0], hashWords(utf8("7"), seed)).map(Number);
  const [{ caption, finding }] = gridsOf(session, "7");
  expect(caption).toContain("The first 1,024 are drawn");
  expect(finding).toContain(cells.sort((a, b) => a - b).join(", "));
});

test("a count or an area that is off is said to be", () => {
  const [counting, spatial] = [sessionOf("counting"), sessionOf("spatial", 5, 0.2)];
  for (let i = 0; i < 15; i++) counting.add("a", 1);
  expect(counting.add("a", 1).message).toMatch(
    /count of 15\. The true count is 16, but a counter stops/,
  );
  expect(counting.delete("a").message).toMatch(
    /once, which leaves 15 adds.*count of 15, which is right/,
  );
  spatial.add("a", 1);
  spatial.addList(
    KEYS.flatMap((key) => [key, `${key}!`, `${key}?`]),
    4,
  );
  expect(spatial.query("a").message).toMatch(/in area 4\. It belongs in area 1/);
});

test("a wrong delete is said to hide real keys", () => {
  const session = sessionOf("cuckoo");
  session.addList(KEYS.slice(0, 20), 1);
  expect(session.delete(session.hunt().key).message).toMatch(/hidden 1 real key\./);
  const lost = KEYS.slice(0, 20).find((key) => !session.filter.has(key));
  expect(session.query(lost).message).toMatch(/says no to it, which is wrong/);
});

test("the compressed filter shows the patch that a client would fetch", () => {
  const session = sessionOf("compressed");
  session.addList(
    Array.from({ length: 5000 }, (_, i) => `${i}`),
    1,
  );
  const old = session.filter;
  const { message } = session.add("a", 1);
  const { length } = session.filter.patchFrom(old);
  expect([message, session.figures()["Last patch"]]).toEqual([
    expect.stringContaining(`patch of ${length} bytes`),
    `${length} bytes`,
  ]);
  expect(length).toBeLessThan(old.byteLength / 20);
});
