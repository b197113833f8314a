import { FilterFormatError } from "@bloomkit/core";
import { CHECKSUM_BYTES, ChunkReader } from "@bloomkit/core/internal/format";
import { Gate } from "@bloomkit/core/internal/turns";
import { FIRST_READ, type Source } from "./source.js";

/** Sends one request, as the global `fetch` does. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const CONTENT_RANGE = /^bytes (\d+)-(\d+)\/(\d+)$/i;

/** A query or a password may be a secret, as in a presigned URL, and errors go into logs. */
const shown = (url: string): string => url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//");

/** What a reply says of the whole file. */
interface Version {
  readonly size: number;
  readonly tag: string | null;
}

/** Whether a version's tag is sure to change with the bytes. Web servers make theirs of the size and the time, which may not. */
const isTelling = ({ size, tag }: Version): boolean =>
  !!tag?.startsWith('"') && ![10, 16, 36].some((radix) => tag.includes(size.toString(radix)));

/** A file on a server that answers GET with Range. */
export class HttpSource implements Source {
  private version: Version | undefined = undefined;
  /** The reply to the first request, until the header has been read from it. */
  private head: Uint8Array | undefined = undefined;
  /** The file's last checksum, which depends on all its bytes. None if the tag will do. */
  private seal: string | undefined = undefined;
  private readonly confirming = new Gate(1);
  /** How many reads have ended, and how many of them are known to be of the file that was opened. */
  private reads = 0;
  private confirmed = 0;
  private change: Error | undefined = undefined;

  private constructor(
    private readonly url: string,
    private readonly send: Fetch,
    private readonly headers: Record<string, string>,
  ) {}

  static async open(url: string, send: Fetch, headers: Record<string, string>): Promise<Source> {
    const source = new HttpSource(url, send, headers);
    const head = await source.get(0, FIRST_READ);
    // With a seal, the header is read again after it, so that the seal vouches for that too.
    if (source.size < CHECKSUM_BYTES || isTelling(source.version as Version)) source.head = head;
    else source.seal = await source.readSeal();
    return source;
  }

  get size(): number {
    return this.version?.size ?? 0;
  }

  async read(offset: number, length: number, take: (bytes: Uint8Array) => void): Promise<void> {
    const { head } = this;
    this.head = undefined;
    if (offset === 0 && head?.length === length) return take(head);
    const bytes = await this.get(offset, length);
    this.reads++;
    take(bytes);
  }

  /** Calls that end together share one request. */
  async confirm(): Promise<void> {
    const { reads } = this;
    if (this.seal !== undefined && this.confirmed < reads) {
      await this.confirming.through(async () => {
        if (this.confirmed >= reads) return;
        const covered = this.reads;
        if ((await this.readSeal()) !== this.seal) throw this.changed("its checksum");
        this.confirmed = covered;
      });
    }
    if (this.change) throw this.change;
  }

  private async readSeal(): Promise<string> {
    return (await this.get(this.size - CHECKSUM_BYTES, CHECKSUM_BYTES)).join();
  }

  /** The bytes of a range, which only in the first request may pass the end of the file. */
  private async get(offset: number, length: number): Promise<Uint8Array> {
    if (this.change) throw this.change;
    const request = new AbortController();
    const response = await this.request(`bytes=${offset}-${offset + length - 1}`, request.signal);
    const body = response.body && new ChunkReader(response.body);
    try {
      const expected = this.checkReply(response, offset, length);
      return expected > 0 ? await this.bytesOf(body, expected) : new Uint8Array();
    } catch (error) {
      // The rest of the reply may be the whole file.
      request.abort();
      throw error;
    } finally {
      void body?.close();
    }
  }

  private async request(range: string, signal: AbortSignal): Promise<Response> {
    const { send, url } = this;
    // A browser asks for this encoding by itself, and its cache would hide a change.
    const headers = { ...this.headers, range, "accept-encoding": "identity" };
    try {
      return await send(url, { headers, cache: "no-store", signal });
    } catch (cause) {
      const reason = String((cause as Error)?.cause ?? cause).replaceAll(url, shown(url));
      const hint = "document" in globalThis ? ", perhaps because of its CORS rules" : "";
      throw this.failure(`could not be fetched (${reason})${hint}`, { cause });
    }
  }

  /** Gives how many bytes the reply must have. */
  private checkReply({ status, headers, type }: Response, offset: number, length: number): number {
    const isEmpty = status === 416 || (status === 200 && headers.get("content-length") === "0");
    if (isEmpty && !this.version) return 0;
    if (status === 416) throw this.changed("its size");
    if (status !== 200 && status !== 206) throw this.failure(`gave status ${status}`, { status });
    const encoding = headers.get("content-encoding") ?? "identity";
    if (encoding.toLowerCase() !== "identity")
      throw this.failure(`came compressed (${encoding}), so it cannot be read by ranges`);
    if (status === 200) throw this.failure("came whole, as its server ignores Range");

    const found = CONTENT_RANGE.exec(headers.get("content-range") ?? "");
    if (!found) {
      const hint = type === "cors" ? ": its CORS rules must expose that header" : "";
      throw this.failure(`came without a Content-Range that gives its size${hint}`);
    }
    const [first, last, size] = found.slice(1).map(Number);
    const tag = headers.get("etag") ?? headers.get("last-modified");
    this.version ??= { size, tag };
    if (size !== this.version.size) throw this.changed("its size");
    if (tag !== this.version.tag) throw this.changed("its ETag or its date");
    const end = Math.min(offset + length, size);
    if (first !== offset || last >= end) {
      throw this.failure(
        `came as bytes ${first} to ${last}, where the range was ${offset} to ${end - 1}`,
      );
    }
    return end - offset;
  }

  private async bytesOf(body: ChunkReader | null, length: number): Promise<Uint8Array> {
    const cutShort = (cause?: unknown): never => {
      const message = `${shown(this.url)} came cut short, with less than the range of ${length} bytes`;
      throw Object.assign(new FilterFormatError("truncated", message), { cause });
    };
    const bytes = new Uint8Array(length);
    if (!body || (await body.fill(bytes).catch(cutShort)) < length) return cutShort();
    if ((await body.some(1).catch(cutShort)).length === 0) return bytes;
    throw this.failure(`came with more than the range of ${length} bytes`);
  }

  private failure(what: string, more: { status?: number; cause?: unknown } = {}): Error {
    return Object.assign(
      new Error(`${shown(this.url)} ${what}`),
      { code: "ERR_FILTER_HTTP" },
      more,
    );
  }

  /** Bytes of the other file may have been kept, so no later call gets an answer either. */
  private changed(sign: string): Error {
    const message = `${shown(this.url)} has changed since it was opened, by ${sign}: open it again`;
    this.change ??= Object.assign(new Error(message), { code: "ERR_FILTER_CHANGED" });
    return this.change;
  }
}
