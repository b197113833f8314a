// A browser's console has no way to be told what to show. The build for servers has
// printable.server.ts in place of this file.
export const Printable: new () => object = class {};
