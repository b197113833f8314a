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

/** A subcommand whose help ends with notes and examples. */
export function subcommand(
  program: Command,
  name: string,
  summary: string,
  examples: string[],
  notes = "",
): Command {
  const shown = examples.map((example) => `  ${example}`).join("\n");
  return program
    .command(name)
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
    .addOption(
      new Option("--normalize <form>", "fold keys before hashing; the filter remembers it").choices(
        ["none", "nfc", "lowercase"],
      ),
    );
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
  command.option(
    "--memory <size>",
    "the most that the whole command may use, such as 500MB; a larger filter stays on disk",
    checked(parseBytes),
  );
  if (!spills) return command;
  return command.option(
    "--temp-dir <dir>",
    "where keys that do not fit in memory wait (default: beside the filter)",
  );
}
