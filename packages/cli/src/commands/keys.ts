import type { Normalization } from "@bloomkit/core";
import { packed, spellingsToAdd } from "@bloomkit/lists/internal";
import type { Command } from "commander";
import { Allowlist } from "../filters/allowlist.js";
import { BuildKeys } from "../filters/build-keys.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf } from "../input/read-rows.js";
import { warn } from "../terminal/messages.js";
import { write } from "../terminal/output.js";
import { allowOption, described, normalizeOption } from "./options.js";

async function run(
  lists: string[],
  options: InputOptions & { allow?: string[]; normalize?: Normalization },
): Promise<void> {
  const { allow, normalize = "none" } = options;
  refuseOverwritingLists(lists);
  const allowlist = allow && (await Allowlist.read(allow, inputsOf(lists), options));
  const ending = options.zeroTerminated ? 0 : 0x0a;
  let hasEnding = false;
  for await (const keys of new BuildKeys(lists, options, allowlist).batches(
    spellingsToAdd({ normalize }),
  )) {
    const { bytes, starts, ends } = packed(keys);
    const text = Buffer.alloc(
      ends.reduce((sum, end, i) => sum + end - starts[i] + 1, 0),
      ending,
    );
    for (let i = 0, to = 0; i < starts.length; i++, to++) {
      for (let at = starts[i]; at < ends[i]; at++) {
        text[to++] = bytes[at];
        hasEnding ||= bytes[at] === ending;
      }
    }
    await write(text);
  }
  if (hasEnding) warn("a key has a line break in it, and so is printed on several lines");
}

export function defineKeys(command: Command): void {
  described(command, "Print the keys that build would take from lists.", [
    "bloomkit keys feed.csv --column url | head",
  ]);
  withInputs(command.addOption(allowOption()).addOption(normalizeOption())).action(run);
}
