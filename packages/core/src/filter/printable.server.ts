function summaryOf(filter: object): string {
  const className = filter.constructor.name;
  try {
    const shown: string[] = Reflect.get(filter, "bloomkitSeal").state.shown;
    const fields = shown.map((name) => `${name}: ${JSON.stringify(Reflect.get(filter, name))}`);
    return `${className} { ${fields.join(", ")} }`;
  } catch {
    // A prototype, or a generic copy, has no state; printing it must not throw.
    return `${className} {}`;
  }
}

/** What `console.log` shows. It is made in a function, because bundlers never drop a class with a computed key. */
export const Printable: new () => object = /* @__PURE__ */ (() =>
  class {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return summaryOf(this);
    }
  })();
