import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ROUND_KEYS, type Trial } from "../speed/trial.js";

const GUAVA_JAR = process.env.GUAVA_JAR ?? "/usr/share/java/guava.jar";

export function hasGuava(): boolean {
  return existsSync(GUAVA_JAR) && spawnSync("javac", ["-version"]).status === 0;
}

export function guavaCommand({ count, errorRate, rounds }: Trial): string[] {
  const source = fileURLToPath(new URL("../java/GuavaTrial.java", import.meta.url));
  const sizes = [count, errorRate, ROUND_KEYS, rounds].map(String);
  return ["java", "-Xms2g", "-Xmx2g", "-cp", GUAVA_JAR, source, ...sizes];
}
