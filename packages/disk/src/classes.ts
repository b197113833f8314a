import type { Buildable } from "@bloomkit/builds";
import { type AnyDefinition, definitionOf, type FilterClass } from "@bloomkit/core/internal";

// Which variants this package can serve follows from their definitions.

/** A filter class, or an array of them from which a file's header picks. */
export type Classes = { readonly prototype: object } | readonly { readonly prototype: object }[];

/** A variant that expires relies on a sweep, which changes its cells. */
export const canAskInPlace = ({ rule, can }: AnyDefinition): boolean =>
  "has" in rule.probes && !can.includes("expire");

/** Keys reach a segment out of turn. Where filters merge, the order of keys cannot matter. */
export const canBuildInFile = ({ can }: AnyDefinition): boolean =>
  can.includes("add") && can.includes("merge");

/** A subclass's own method may change a key before it is hashed, which a file would not see. */
function refuseOverrides(Class: FilterClass<unknown>, methods: readonly string[]): void {
  for (let own = Class; !Object.hasOwn(own, "definition"); own = Object.getPrototypeOf(own)) {
    const method = methods.find((name) => Object.hasOwn(own.prototype as object, name));
    if (!method) continue;
    throw new TypeError(
      `${Reflect.get(own, "name")} has its own ${method}(), which a filter in a file cannot call: give the class that it extends, and prepare the keys yourself`,
    );
  }
}

export function checkCanAsk(Class: FilterClass<unknown>): void {
  const definition = definitionOf(Class);
  if (!canAskInPlace(definition)) {
    throw new TypeError(
      `${definition.name} filters cannot be asked in place: load the whole file with loadFile or loadAny`,
    );
  }
  refuseOverrides(Class, ["has", "hasEach"]);
}

export function checkCanAdd(Class: FilterClass<unknown>): void {
  const definition = definitionOf<Buildable>(Class);
  if (!canBuildInFile(definition)) {
    throw new TypeError(
      definition.build
        ? `${definition.name} filters take no keys once they are built: build the file again, with buildFile`
        : `${definition.name} filters cannot be built a segment at a time: build one in memory, and save it with saveFile`,
    );
  }
  refuseOverrides(Class, ["add", "addAll", "addEach"]);
}
