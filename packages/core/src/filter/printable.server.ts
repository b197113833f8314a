const USUAL = ["capacity", "errorRate", "byteLength", "normalize"];

function summaryOf(filter: object): string {
  const className = filter.constructor.name;
  try {
    const { shown = USUAL, cells } = Reflect.get(filter, "bloomkitSeal").state;
    const fields = shown.map(
      (name: string) => `${name}: ${JSON.stringify(Reflect.get(filter, name))}`,
    );
    // The filter's own property would move waiting cells into the engine, and looking must change nothing.
    if (cells) fields.push(`accelerated: ${cells.accelerated}`);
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
