import { definitionsOf } from "@bloomkit/core/internal";
import { kindOf, refusal } from "@bloomkit/core/internal/checks";
import {
  checkOpenOptions,
  type DiskFilter,
  FilterInPlace,
  type OpenOptions,
} from "./asking/disk-filter.js";
import type { Classes } from "./classes.js";
import { HttpSource } from "./reading/http-source.js";
import { readStoredFile } from "./reading/stored-file.js";

/** How a filter is asked over HTTP. */
export interface OpenUrlOptions extends OpenOptions {
  /** Sends each request, in place of the global `fetch`. Wrap that to sign requests, or to give them a time limit. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Headers for every request, such as `Authorization`. */
  headers?: RequestInit["headers"];
}

/** A page may move on before the next request, so a relative URL is resolved now. */
function checkUrl(url: string | URL): string {
  if (typeof url !== "string" && kindOf(url) !== "URL") throw refusal("url", "a URL", url);
  const { document, location } = globalThis as Partial<typeof window>;
  const base = document?.baseURI ?? location?.href;
  return String(base ? new URL(url, base) : url);
}

/**
 * Opens a filter file on a web server or in object storage, to be asked without downloading it. It sends only GET
 * requests with a `Range` header, so a presigned URL will do. It runs wherever there is `fetch`.
 *
 * @param Classes - A filter class, or an array of them from which the file's header picks.
 * @throws An error with the `code` `"ERR_FILTER_HTTP"` if a request fails or its reply is not the range, now or in a
 * later call. One with the `code` `"ERR_FILTER_CHANGED"` means that the file was replaced, and must be opened again.
 * @example
 * const seen = await openUrl(BlockedBloomFilter, "https://cdn.example/seen.bloom");
 * await seen.has("https://example.com/");
 */
export async function openUrl(
  Classes: Classes,
  url: string | URL,
  options: OpenUrlOptions = {},
): Promise<DiskFilter> {
  const settings = checkOpenOptions(options, ["fetch", "headers"]);
  const { fetch: send = globalThis.fetch } = options;
  if (typeof send !== "function") throw refusal("fetch", "a function", send);
  const headers: Record<string, string> = {};
  new Headers(options.headers).forEach((value, name) => {
    headers[name] = value;
  });
  // A bad argument sends no request.
  definitionsOf(Classes);
  const source = await HttpSource.open(checkUrl(url), send, headers);
  return new FilterInPlace(await readStoredFile(Classes, source), settings);
}
