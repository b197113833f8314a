import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, "packages"));

export const FIXTURES = join(ROOT, "tests/release/fixtures");

/** A variant that came after the first ones has a folder of its own. */
export function fixture(name) {
  const own = join(FIXTURES, name.split(/[-.]/)[0], name);
  return readFileSync(existsSync(own) ? own : join(FIXTURES, "v1", name));
}

export const manifest = (...path) =>
  JSON.parse(readFileSync(join(...path, "package.json"), "utf8"));
export const tool = (name, owner = ".") => join(ROOT, owner, "node_modules/.bin", name);

/** pnpm's settings for this checkout, which it leaves in the environment, are not a user's. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH)/i.test(name),
  ),
);

/** Runs a program to its end, and gives its output. A failure shows all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (
      await promisify(execFile)(command, args, {
        cwd,
        // Node takes over half as long again to start if it has certificates to read.
        env: {
          ...env,
          ...(!/^(p?npm|git)$/.test(command) && { NODE_EXTRA_CA_CERTS: undefined }),
          DENO_NO_UPDATE_CHECK: "1",
          DO_NOT_TRACK: "1",
        },
        maxBuffer: 2 ** 26,
      })
    ).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A new git repository that holds the working tree's source, as a clone would. */
export async function cloneInto(directory) {
  const generated = ["node_modules", "dist", ".git", ".turbo", "tarballs"];
  cpSync(ROOT, directory, {
    recursive: true,
    filter: (path) => !generated.includes(basename(path)),
  });
  await run(directory, "git", "init", "-q", "-b", "main");
  await run(directory, "git", "add", "-A");
  await run(
    directory,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-qm",
    "Source",
  );
}
