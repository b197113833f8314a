import { statSync } from "node:fs";
import { publishKeys } from "@bloomkit/compressed/internal";
import type { Normalization } from "@bloomkit/core";
import { removeUnfinished } from "@bloomkit/core/internal/files";
import { spellingsToAdd } from "@bloomkit/lists/internal";
import { parseRate } from "@bloomkit/tools/numbers";
import { formatBytes, plural, quoted } from "@bloomkit/tools/wording";
import { type Command, InvalidArgumentError } from "commander";
import { parse } from "tldts";
import { Allowlist } from "../filters/allowlist.js";
import { BuildKeys } from "../filters/build-keys.js";
import { Exceptions } from "../filters/exceptions.js";
import { refuseSharedInput } from "../filters/guards.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf } from "../input/read-rows.js";
import { ContextError, report, warn } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import {
  allowOption,
  checked,
  described,
  exceptOption,
  minKeysOption,
  normalizeOption,
} from "./options.js";

/** The lists of each label. Those with no label have the empty one. */
type Labelled = Map<string, string[]>;

interface Options extends InputOptions {
  to: string;
  label?: Labelled;
  allow?: string[];
  except?: string[];
  minKeys?: number;
  errorRate?: number;
  normalize?: Normalization;
}

function addLabel(text: string, earlier: Labelled = new Map()): Labelled {
  const [, name, list] = /^([^=,]+)=(.+)$/s.exec(text) ?? [];
  if (name) return earlier.set(name, [...(earlier.get(name) ?? []), list]);
  throw new InvalidArgumentError(
    "write NAME=LIST, such as ads=hosts.txt, with no comma in the name",
  );
}

async function run(lists: string[], { minKeys, ...options }: Options): Promise<void> {
  const { to, label, allow, except, errorRate, normalize = "none" } = options;
  if (statSync(to, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${to} is a file, and --to takes a folder`);
  const labelled: Labelled = new Map(label);
  if (lists.length > 0 || !label) labelled.set("", inputsOf(lists));
  refuseSharedInput([
    ...Array.from(labelled, ([name, paths]): [string, string[]] => [
      name ? `--label ${name}` : "a list",
      paths,
    ]),
    ["--allow", allow],
    ["--except", except],
  ]);
  const allowlist = allow && (await Allowlist.read(allow, [...labelled.values()].flat(), options));
  const exceptions = except && (await Exceptions.read(except, options));
  const sources = Array.from(labelled, ([name, paths]) => ({
    name,
    keys: new BuildKeys(paths, options, allowlist),
  }));
  (await import("signal-exit")).default(removeUnfinished);
  const spellings = spellingsToAdd({ normalize });
  const { changed, size, byteLength, patchLength } = await publishKeys(
    to,
    Object.fromEntries(sources.map(({ name, keys }) => [name, keys.batches(spellings)])),
    { errorRate, normalize, minKeys, allow: allowlist, except: exceptions?.keys, onWarning: warn },
    {
      parseHost: parse,
      onWait: () => report(`waiting for another command to finish with ${to}`),
      onMember: (index) => exceptions?.noteMember(index),
      onSolved: () => exceptions?.refuseMembers(),
    },
  ).catch((error) => {
    throw error instanceof Error && "syscall" in error ? new ContextError(to, error) : error;
  });

  const takenOut = sources.reduce((sum, { keys }) => sum + keys.takenOut, 0);
  if (takenOut > 0) report(`--allow took out ${plural(takenOut, "key")}`);
  const list = `${plural(size, "key")} in ${formatBytes(byteLength)}`;
  if (!changed) return print(`${to} has this list already: ${list}.`);
  const patch = patchLength ? `, with a patch of ${formatBytes(patchLength)}` : "";
  await print(`Published ${to}: ${list}${patch}.`);
  for (const { name, keys } of sources)
    await keys.printExamples(name ? `The keys of ${quoted(name)}` : "Its keys");
}

export function definePublish(command: Command): void {
  const examples = [
    "bloomkit publish blocked.txt --to public/blocked --min-keys 50K",
    "bloomkit publish --label ads=hosts.txt --label scam=scam.txt --allow ours.txt --to public/blocked",
  ];
  const notes = "Keep the folder between runs, as patches are made from what it has.";
  described(
    command,
    "Put a list in a folder for a web server, with patches for its clients.",
    examples,
    notes,
  )
    .requiredOption("--to <folder>", "the folder, which is made if there is none")
    .option(
      "--label <name=list>",
      "a list whose keys have this label; give it once for each file",
      addLabel,
    )
    .addOption(allowOption("let these keys pass, even under a listed domain"))
    .addOption(exceptOption("keys that must never match"))
    .addOption(
      minKeysOption("fail, and leave the old list, if there are fewer distinct keys than this"),
    )
    .option("--error-rate <rate>", "the false-positive rate (default: 1e-6)", checked(parseRate))
    .addOption(normalizeOption());
  withInputs(command).action(run);
}
