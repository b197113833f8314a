import { getSystemErrorMap } from "node:util";
import { clearProgress } from "./progress.js";
import { standardStream } from "./streams.js";

/** The libraries' names for options, and the flags that stand for them here. */
const FLAGS: Record<string, string> = {
  capacity: "--capacity",
  initialCapacity: "--capacity",
  errorRate: "--error-rate",
  maxBytes: "--memory",
  minKeys: "--min-keys",
  segments: "--segments",
  ttl: "--within",
};

const passwords: string[] = [];

/** Keeps a password out of every message, even one in which a server repeats it. */
export function neverPrint(password: string | undefined): void {
  if (password) passwords.push(password);
}

/** Hides the password of any URL, wherever in a message a mistyped argument has put it. */
export function redact(text: string): string {
  return passwords
    .reduce((rest, password) => rest.replaceAll(`'${password}'`, "'***'"), text)
    .replace(/(rediss?:\/*)[^\n]*@/gi, "$1***@")
    .replace(/([?&]password=)[^\s'"]*/gi, "$1***");
}

/** One line on standard error. Control characters from users' text do not reach the terminal. */
export function report(message: string): void {
  clearProgress();
  standardStream("stderr").write(`bloomkit: ${redact(message.replace(/\p{Cc}+/gu, " "))}\n`);
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}

/** The cause of an error in a few words, after that of the errors it wraps. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof ContextError) return `${error.message}: ${explain(error.cause)}`;
  const { errno, syscall } = error as NodeJS.ErrnoException;
  const system = syscall && errno ? getSystemErrorMap().get(errno)?.[1] : undefined;
  return (
    system ??
    error.message.replace(/^\w+/, (name) => (Object.hasOwn(FLAGS, name) ? FLAGS[name] : name))
  );
}

/** An error, with the file or server that it is about. */
export class ContextError extends Error {
  constructor(subject: string, cause: unknown) {
    super(subject, { cause });
  }
}

export async function about<T>(subject: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ContextError ? error : new ContextError(subject, error);
  }
}
