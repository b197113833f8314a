import { BloomFilter } from "@bloomkit/standard";
import { sameBytes, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { text, workshop } from "./workshop.ts";

const NAMES = ["a.example", "b.example", "c.example"];

/** Builds `list` with these flags, and gives the names that the filter then has, and what was said. */
async function built(files, flags, names = NAMES) {
  const shop = workshop(files);
  const { status, stderr } = await shop.run(`build list -o f --error-rate 1e-9 ${flags}`);
  expect(status, stderr).toBe(0);
  const { stdout } = await shop.run("check f --format lines", text(names));
  return [stdout.split("\n").slice(0, -1), stderr];
}

describe.concurrent("--allow", () => {
  test.each(["standard", "blocked", "counting", "scalable", "shifting", "cuckoo", "fuse"])(
    "gives the %s filter of a list that never had those keys",
    async (type) => {
      const keys = series("k", 40_000);
      const shop = workshop({
        list: text(keys),
        less: text(keys.slice(5000)),
        one: text(keys.slice(0, 4000)),
        two: JSON.stringify([...keys.slice(4000, 5000), "stranger"]),
      });
      const { stderr } = await shop.run(`build list -o f --type ${type} --allow one --allow two`);
      await shop.run(`build less -o g --type ${type}`);
      expect(stderr).toMatch(/--allow took out 5,000 keys\n$/);
      expect(sameBytes(shop.read("f"), shop.read("g"))).toBe(true);
    },
  );

  test.each([
    ["@@||b.example^\n"],
    ["||b.example^\n"],
    ["||a.example^\n@@||b.example^$document\n"],
    ["0.0.0.0 B.example.\n"],
    ["$TTL 1\na.example CNAME .\nb.example CNAME rpz-passthru.\n"],
    ['local-zone: "b.example" transparent\n'],
    ["server=/b.example/#\n"],
  ])("reads %j", async (allow) => {
    const [kept, said] = await built({ list: text(NAMES), allow }, "--allow allow");
    expect(kept).toEqual(["a.example", "c.example"]);
    expect(said).toMatch(/took out 1 key\n/);
  });

  test.each([
    ["list", "||a.example^\n"],
    ["allow", "||a.example^\n@@||b.example/x.js\n"],
  ])("%s, with rules that only block, takes nothing out", async (name, rules) => {
    expect((await built({ list: rules, allow: rules }, `--allow ${name}`))[0]).toEqual([
      "a.example",
    ]);
  });

  test("of the list itself leaves what an $important rule blocks", async () => {
    const list = text([
      "||a.example^$important",
      "@@||a.example^",
      "||b.example^",
      "@@||b.example^",
      "||c.example^$important",
      "@@||c.example^$important",
    ]);
    expect((await built({ list }, "--allow list"))[0]).toEqual(["a.example"]);
  });

  test("takes out every spelling of a name, but neither its subdomains nor its parent", async () => {
    const names = ["B.Example.", "b.example", "bücher.example", "www.b.example", "example"];
    const list = "0.0.0.0 B.Example. www.b.example example\n0.0.0.0 bücher.example\n";
    const [kept, said] = await built(
      { list, allow: "b.example\nxn--bcher-kva.example\n" },
      "--allow allow",
      names,
    );
    expect(kept).toEqual(["www.b.example", "example"]);
    expect(said).toMatch(/took out 2 keys/);
  });

  test.each([
    ["--allow allow", ["A.java", "b"]],
    ["--allow allow --normalize lowercase", ["b"]],
  ])("keeps to the letter case of plain keys as the filter does: %s", async (flags, expected) => {
    const [kept] = await built({ list: "A.java\nb\n", allow: "a.java\n" }, flags, ["A.java", "b"]);
    expect(kept).toEqual(expected);
  });

  test("is refused as the output, and as standard input twice", async () => {
    const shop = workshop({ list: "a\n", allow: "b\n" });
    expect((await shop.run("build list --allow allow -o allow")).stderr).toMatch(
      /is a list being read/,
    );
    expect((await shop.run("build --allow - -o f")).stderr).toMatch(/both a list and --allow/);
  });
});

describe.concurrent.each([
  ["--column 2 --header", "n,name\n1,a.example\n", "b.example\nc.example\n"],
  ["--column 1 --header", "name,n\na.example,1\n", "b.example\nc.example\n"],
  ["--column 1 --header", "name,n\na.example,1\n", "b.example,1\nc.example,2\n"],
  ["--column 1 --header", "name,n\na.example,1\n", "name,n\nb.example,1\nc.example,2\n"],
  ["--column 1 --header", "name,n\na.example,1\n", "0.0.0.0 b.example c.example\n"],
  ["--column name", "n,name\n1,a.example\n", "b.example\nc.example\n"],
  ["--column name", "n,name\n1,a.example\n", 'name\n"b.example"\n"c.example"\n'],
  ["--column name", "n,name\n1,a.example\n", "@@||b.example^\n@@||c.example^\n"],
  ["--column name", '{"name": "a.example"}\n', '{"name": "b.example"}\n{"name": "c.example"}\n'],
  ["--format dnsmasq", "address=/a.example/\n", "b.example\nc.example\n"],
  ["--format json", '["a.example"]', "b.example\nc.example\n"],
  ["--format hosts", "0.0.0.0 a.example\n", '["b.example", "c.example"]'],
])("with %s for %j, the list %j", (flags, list, aside) => {
  test("gives its keys to --except", async () => {
    const shop = workshop({ list, aside });
    const { stdout, stderr } = await shop.run(
      `build list -o f --type fuse --except aside ${flags}`,
    );
    expect(stdout, stderr).toMatch(/1 key in a fuse filter.*with 2 exceptions/);
  });

  test("gives its keys to --allow", async () => {
    const files = { list: list.replace("a.example", "b.example"), aside };
    expect((await built(files, `--allow aside ${flags}`))[1]).toMatch(/took out 1 key/);
  });
});

describe.concurrent("--min-keys", () => {
  const f = BloomFilter.from(["old"]).toBytes();

  test.each([
    ["", ""],
    ["--type fuse", "a\nb\n"],
    ["--type blocked", "a\nb\n"],
    ["--type cuckoo --capacity 9", "a\nb\n"],
    ["--allow allow", "a\nb\nc\n"],
    ["list", ""],
  ])("leaves the old file with %j and %j", async (flags, input) => {
    const shop = workshop({ f, allow: "a\n", list: "a\n" });
    const { status, stderr } = await shop.run(`build -o f --min-keys 3 ${flags}`.trim(), input);
    expect(stderr).toMatch(/the lists have \d keys?, but --min-keys asks for 3/);
    expect([status, shop.list()]).toEqual([2, ["allow", "f", "list"]]);
    expect(sameBytes(shop.read("f"), f)).toBe(true);
  });

  test("is met by just that many", async () => {
    expect((await built({ list: text(NAMES) }, "--min-keys 3"))[0]).toEqual(NAMES);
  });
});
