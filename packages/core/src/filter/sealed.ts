import type { Answers, Batch } from "../engine/engine.js";
import { Printable } from "./printable.js";

// How a filter's state enters it, and stays out of the reach of subclasses and of generic copiers.

/** What every filter's state can say of itself, wherever its cells are. */
export interface SealedState {
  /** The properties that `console.log` shows, if they are not those of a filter in our format and in memory. */
  readonly shown?: readonly string[];
  /** What deep comparisons, such as a test's `toEqual`, see. */
  fingerprint(): string;
  /** The argument that a subclass's constructor gets for a copy. */
  optionsOfCopy(): object;
}

function refuseCopy(): never {
  throw new TypeError(
    "a generic copy, such as cloneDeep makes, cannot reach a filter's keys: use filter.clone()",
  );
}

/** An arrow, which a deep freeze cannot loop in. */
const fingerprintOf = (state: SealedState): string => state.fingerprint();

/** One getter for every instance: one for each would make V8 treat them all as dictionaries. */
const FINGERPRINT = {
  enumerable: true,
  get(this: Seal<SealedState>): string {
    return this.fingerprintOf(this.state);
  },
};

const REMOVES_NOTHING = { ofKey: () => 0, ofBatch: (_: Batch, out: Answers) => out.fill(0) };

/**
 * A view of a state in which its `clear` and its operation `remove` do nothing. Those are the only ways
 * to take keys out, so no method needs a guard of its own.
 */
function withoutRemoval<T extends object>(state: T): T {
  return new Proxy(state, {
    get(_, name) {
      if (name === "clear") return () => {};
      if (name === "remove") return REMOVES_NOTHING;
      const member = Reflect.get(state, name);
      return name === "operations" ? withoutRemoval(member as object) : member;
    },
  });
}

/**
 * Holds a filter's state. A copier cannot see a private field, so its copy fails loudly, where a copy
 * of views into one memory would quietly come apart.
 */
class Seal<State extends SealedState> {
  #state: State;
  /** A function among its properties makes `structuredClone` refuse a filter. */
  readonly fingerprintOf = fingerprintOf;
  declare private readonly reach: () => State;

  constructor(state: State) {
    // Some copiers call a constructor with no arguments. Vue leaves alone what cannot be extended.
    this.#state = Object.preventExtensions(state ?? refuseCopy());
    Object.defineProperty(this, "reach", { value: () => this.#state });
    Object.defineProperty(this, "fingerprint", FINGERPRINT);
    Object.freeze(this);
  }

  get state(): State {
    try {
      return this.#state;
    } catch {
      // A proxy has no private fields either, but unlike a copy it is as frozen as its target.
      return "reach" in this && !Object.isExtensible(this) ? this.reach() : refuseCopy();
    }
  }

  /** Runs a copy's constructor, which must not take away the keys that it finds. */
  keepingKeys<T>(construct: () => T): T {
    const state = this.#state;
    this.#state = withoutRemoval(state);
    try {
      return construct();
    } finally {
      this.#state = state;
    }
  }
}

/** The copy whose constructor is running, until its base class has taken the seal. */
let awaited: { prototype: unknown; seal: Seal<SealedState> } | undefined;

function install(filter: object, seal: Seal<SealedState>): void {
  // Read-only, so that assigning one filter's properties to another fails too. The name is one that
  // no subclass would want, and a string because some copiers pass over symbols.
  Object.defineProperty(filter, "bloomkitSeal", {
    value: seal,
    enumerable: true,
    configurable: true,
  });
}

/** The base of every filter, in memory or not. */
export abstract class SealedFilter<State extends SealedState> extends Printable {
  declare protected readonly bloomkitSeal: Seal<State>;

  /** `create` is not called for a filter that is loaded or copied. */
  protected constructor(create: () => State) {
    super();
    if (awaited && awaited.prototype === Object.getPrototypeOf(this)) {
      install(this, awaited.seal);
      awaited = undefined;
    } else {
      install(this, new Seal(create()));
    }
  }
}

/** A generic copy may have lost the seal altogether, or turned it into a plain object. */
export const stateOf = <State extends SealedState>(filter: SealedFilter<State>): State =>
  // biome-ignore lint/complexity/useLiteralKeys: TypeScript's way to a protected member.
  filter["bloomkitSeal"]?.state ?? refuseCopy();

/** Whether a value claims to be a filter, as a generic copy of one does too. */
export const isSealed = (value: unknown): boolean => "bloomkitSeal" in Object(value);

/** A filter class, as its inherited loaders see it. */
export interface FilterClass<F> {
  readonly prototype: F;
}

/** The class that a static method was called on, or `Base` if it was called as a plain function. */
export function classOf<F>(caller: unknown, Base: FilterClass<unknown>): FilterClass<F> {
  return {}.isPrototypeOf.call(Base, caller as object)
    ? (caller as FilterClass<F>)
    : (Base as FilterClass<F>);
}

/** An instance from the constructor of `Class`, or else one that is made without it. */
function construct(Class: FilterClass<unknown>, seal: Seal<SealedState>, options: object): object {
  const outer = awaited;
  awaited = { prototype: Class.prototype, seal };
  try {
    const filter = seal.keepingKeys(() => new (Class as new (options: object) => object)(options));
    if (Reflect.get(filter, "bloomkitSeal") === seal) return filter;
  } catch {
    // The constructor wanted other arguments.
  } finally {
    awaited = outer;
  }
  const bare = Object.create(Class.prototype as object);
  install(bare, seal);
  return bare;
}

/**
 * An instance of `Class` around a ready state, whatever a subclass's constructor passes on. That
 * constructor runs, so that the subclass's own fields are set. It never had its real arguments,
 * though, so a clone takes from its `original` what may have come from those.
 */
export function filterAround<F>(
  Class: FilterClass<F>,
  state: SealedState,
  original: object = {},
): F {
  const options = state.optionsOfCopy();
  const filter = construct(Class, new Seal(state), options);
  for (const [name, value] of Object.entries(original)) {
    const made: unknown = Reflect.get(filter, name);
    // Objects that the constructor made are not shared, and a function may be bound to the original.
    const isMissing = (made === undefined || made === options) && typeof value !== "function";
    if (isMissing || Object(value) !== value) Reflect.set(filter, name, value);
  }
  return filter as F;
}
