import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MAX_OUTSIDERS } from "../speed/trial.js";

const GUAVA_JAR = process.env.GUAVA_JAR ?? "/usr/share/java/guava.jar";

export function hasGuava(): boolean {
  return existsSync(GUAVA_JAR) && spawnSync("javac", ["-version"]).status === 0;
}

export function guavaCommand(count: number, errorRate: number): string[] {
  const source = fileURLToPath(new URL("../java/GuavaTrial.java", import.meta.url));
  const sizes = [count, errorRate, Math.min(count, MAX_OUTSIDERS)].map(String);
  return ["java", "-Xms4g", "-Xmx4g", "-cp", GUAVA_JAR, source, ...sizes];
}
