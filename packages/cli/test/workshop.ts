import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BloomFilter } from "@bloomkit/standard";
import { sameBytes, scratchDirectory } from "@bloomkit/testkit";
import { expect } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/bloomkit.js", import.meta.url));
const STALLED_SYNC = fileURLToPath(new URL("stalled-sync.cjs", import.meta.url));
const DRIVEN = fileURLToPath(new URL("driven.cjs", import.meta.url));
const root = scratchDirectory();

export const text = (lines) => lines.map((line) => `${line}\n`).join("");

/** A directory with some files in it, in which to run the real command. */
export function workshop(files = {}) {
  const cwd = mkdtempSync(join(root, "case-"));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);

  function launch(command, args, stdio) {
    const child = spawn(command, args, {
      cwd,
      stdio,
      // Node takes over half as long again to start if it has certificates to read.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE: process.execPath, BIN },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (data) => {
        output[name] += data;
      });
    }
    child.stdin.on("error", () => {});
    return {
      child,
      output,
      done: once(child, "close").then(([status]) => ({ status, ...output })),
    };
  }
  const start = (args, ...flags) =>
    launch(process.execPath, [...flags, BIN, ...(Array.isArray(args) ? args : args.split(" "))]);
  const finish = ({ child, done }, input) => child.stdin.end(input) && done;

  return {
    path,
    start,
    /** Starts a command whose clock the test moves on, and whose reads it can wait for. */
    startDriven(args) {
      const stdio = ["pipe", "pipe", "pipe", "ipc"];
      const running = launch(process.execPath, ["-r", DRIVEN, BIN, ...args.split(" ")], stdio);
      const { child } = running;
      const heard = async (word) => {
        for await (const [message] of on(child, "message")) if (message === word) return;
      };
      return {
        ...running,
        feed: (bytes) => Promise.all([heard("read"), child.stdin.write(bytes)]),
        pass: (ms) => Promise.all([heard("moved"), child.send(ms)]),
      };
    },
    /** Starts a command, and waits until it is saving, which it never finishes. */
    async startSaving(args) {
      const running = start(args, "--require", STALLED_SYNC);
      await once(running.child.stdout, "data");
      return running;
    },
    read: (name) => readFileSync(path(name)),
    list: () => readdirSync(cwd).sort(),
    run: (args, input = "") => finish(start(args), input),
    shell: (script) =>
      finish(launch("bash", ["-c", `bloomkit() { "$NODE" "$BIN" "$@"; }; ${script}`]), ""),
  };
}

/** Builds a filter from a list, and expects it to hold just these keys. Gives what was said. */
export async function expectKeys(content, flags, keys) {
  const shop = workshop({ list: content });
  const { status, stderr } = await shop.run([
    "build",
    "list",
    "-o",
    "f",
    "--error-rate",
    "1e-9",
    ...flags,
  ]);
  expect(status, stderr).toBe(0);
  expect(sameBytes(shop.read("f"), BloomFilter.from(keys, { errorRate: 1e-9 }).toBytes())).toBe(
    true,
  );
  return stderr;
}
