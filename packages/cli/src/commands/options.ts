import { parseBytes, parseCount, parseRate } from "@bloomkit/tools/numbers";
import { type Command, InvalidArgumentError, Option } from "commander";

/** Lets commander name the option whose value `parse` refuses. */
export function checked(parse: (text: string) => number): (text: string) => number {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}

/** For an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Gives a subcommand its help, which ends with notes and examples. */
export function described(
  command: Command,
  summary: string,
  examples: string[],
  notes = "",
): Command {
  const shown = examples.map((example) => `  ${example}`).join("\n");
  return command
    .description(summary)
    .addHelpText("after", `${notes && `\n${notes}\n`}\nExample:\n${shown}`);
}

/** Adds the options that describe a new filter. The help texts say what each is by default. */
export function withRecipe(
  command: Command,
  types: readonly string[],
  defaults: { type: string; capacity: string; errorRate: string },
): Command {
  return command
    .addOption(
      new Option("--type <type>", `the kind of filter (default: ${defaults.type})`).choices(types),
    )
    .option(
      "--capacity <keys>",
      `how many distinct keys, such as 10M (default: ${defaults.capacity})`,
      checked(parseCount),
    )
    .option(
      "--error-rate <rate>",
      `the false-positive rate, such as 0.1% (default: ${defaults.errorRate})`,
      checked(parseRate),
    )
    .addOption(normalizeOption());
}

/** The URL is checked later, because commander would print a rejected one, password and all. */
export function redisOption(meaning: string): Option {
  return new Option(
    "--redis <url>",
    `${meaning}, such as redis://localhost:6379 (the password may be in REDISCLI_AUTH)`,
  );
}

/** Adds `--memory`, and for a command that spills, `--temp-dir`. */
export function withMemory(command: Command, spills = false): Command {
  const most =
    "the most that the whole command may use, such as 500MB; a larger filter stays on disk";
  const where = "where keys that do not fit in memory wait (default: beside the filter)";
  command.option("--memory <size>", most, checked(parseBytes));
  return spills ? command.option("--temp-dir <dir>", where) : command;
}

export const normalizeOption = (): Option =>
  new Option("--normalize <form>", "fold keys before hashing; the filter remembers it").choices([
    "none",
    "nfc",
    "lowercase",
  ]);

export const allowOption = (meaning = "take these keys out of the lists"): Option =>
  new Option("--allow <list>", `${meaning}; give it once for each file`).argParser(collect);

export const exceptOption = (meaning: string): Option =>
  new Option("--except <list>", `${meaning}; give it once for each file`).argParser(collect);

export const minKeysOption = (meaning: string): Option =>
  new Option("--min-keys <keys>", meaning).argParser(checked(parseCount));
