import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT, run } from "./repository.ts";

// A transcript is what a terminal shows: each command after "$ ", and then all that it printed.

/** The commands of a transcript, with their output. A line that ends in a backslash goes on. */
export function stepsOf(transcript) {
  const [before, ...steps] = transcript.split(/^\$ /m);
  if (before) throw new Error(`a transcript must start with "$ ", but has: ${before}`);
  return steps.map((step) => {
    const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(step);
    return { command, output };
  });
}

/** A plain `cat` of a file that no earlier command names is how a page gives the reader that file. */
function writeShownFiles(cwd, steps) {
  for (const [i, { command, output }] of steps.entries()) {
    const name = /^cat ([\w.-]+)$/.exec(command)?.[1];
    const isNamed = (earlier) => earlier.command.split(/[^\w.-]+/).includes(name);
    if (name && !steps.slice(0, i).some(isNamed)) writeFileSync(join(cwd, name), output);
  }
}

/** Runs the commands in one shell, and gives each with what it really printed on both streams. */
export async function replay(cwd, steps) {
  writeShownFiles(cwd, steps);
  const script = [
    "exec 2>&1 </dev/null",
    // It keeps the command's status, for an `echo $?` that follows.
    "end_of_output() { local status=$?; printf '\\0'; return $status; }",
    ...steps.map(({ command }) => `${command}\nend_of_output`),
    "exit 0",
  ].join("\n");
  const settings = [
    `PATH=${[join(ROOT, "tests/release/node_modules/.bin"), process.env.PATH].join(delimiter)}`,
    "NO_COLOR=1",
    // `npx` must run the command of this checkout, and never fetch one.
    "npm_config_offline=true",
    "npm_config_yes=false",
    "npm_config_update_notifier=false",
  ];
  const printed = await run(cwd, "env", "-u", "FORCE_COLOR", ...settings, "bash", "-c", script);
  const outputs = printed.split("\0");
  return steps.map(({ command }, i) => ({ command, output: outputs[i] }));
}
