import { parseArgs } from "node:util";

function readArguments(): {
  names: string[];
  without: string[];
  record: boolean;
  against?: string;
} {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      without: { type: "string", multiple: true },
      record: { type: "boolean" },
      against: { type: "string" },
    },
  });
  return {
    names: positionals,
    record: values.record ?? false,
    without: values.without?.flatMap((list) => list.split(/,(?! )/)) ?? [],
    against: values.against,
  };
}

/** The built checkout of an earlier release that `--against` names. */
export const earlierCheckout = (): string | undefined => readArguments().against;

/** Whether `--without a,b` names this subject, to make a tuning run shorter. */
export function isLeftOut(subject: string): boolean {
  return readArguments().without.includes(subject);
}

/** The sections named on the command line, or all of them. Their figures go in the docs if nothing is left out, or with `--record`. */
export function chooseSections<T>(sections: Record<string, T>): {
  chosen: [string, T][];
  record: boolean;
} {
  const { names, without, record } = readArguments();
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown) {
    console.error(
      `No section is called "${unknown}". Choose from: ${Object.keys(sections).join(", ")}`,
    );
    process.exit(2);
  }
  return {
    chosen: Object.entries(sections).filter(([name]) => names.length === 0 || names.includes(name)),
    record: without.length === 0 && (record || names.length === 0),
  };
}
