import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { scratchDirectory } from "@bloomkit/testkit";
import { onTestFinished } from "vitest";

const root = scratchDirectory();
export const newFolder = () => join(mkdtempSync(join(root, "case-")), "list");

/** Every file of a folder, by its name. */
export const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

/** A `fetch` that reads a folder. */
export const fetchFrom = (folder) => (url) =>
  readFile(join(folder, basename(url))).then(
    (bytes) => new Response(bytes),
    () => new Response(null, { status: 404 }),
  );

export const FAULTS = {
  cut(response, bytes) {
    response.writeHead(200, { "content-length": bytes.length });
    response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
  },
  short: (response, bytes) => response.end(bytes.subarray(0, -1)),
  damaged: (response, bytes) => response.end(bytes.with(30, bytes[30] ^ 1)),
  failed: (response) => response.writeHead(503).end(),
};

/** A static host on loopback. `cached` has files that it serves in place of the folder's, and `spoil` picks a fault for a name. */
export async function startHost(folder) {
  const host = { cached: {}, spoil() {}, requests: [] };
  const server = createServer(async ({ url }, response) => {
    const name = basename(url.split("?")[0]);
    response.setHeader("access-control-allow-origin", "*");
    if (url === "/") return response.setHeader("content-type", "text/html").end("<p>A page");
    const bytes = host.cached[name] ?? (await readFile(join(folder, name)).catch(() => null));
    host.requests.push({
      url,
      kind: name.replace(/^[\da-f-]{32,}/, ""),
      bytes: bytes?.length ?? 0,
    });
    if (!bytes) return response.writeHead(404).end("Not found");
    const fault = host.spoil(name);
    return fault ? fault(response, bytes) : response.end(bytes);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  /** The kinds of file that have been asked for since this was last called. */
  const asked = () => host.requests.splice(0).map(({ kind }) => kind);
  return Object.assign(host, { origin, url: `${origin}/list/`, asked });
}
