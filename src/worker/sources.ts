import { sourceOfBytes } from "../engine/formats/memory.ts";
import type { ByteSource } from "../engine/formats/recording.ts";
import { UserError } from "../engine/notice.ts";
import { BLOCK_BYTES, cachedSource } from "./sources/block-cache.ts";
import { say } from "./sources/text/index.ts";

/** Reads what is asked for and keeps none of it, so that there can be thousands. */
export function bareSourceOf(file: File): ByteSource {
  async function read(offset: number, length: number) {
    const [from, to] = [Math.min(file.size, offset), Math.min(file.size, offset + length)];
    if (to <= from) return new Uint8Array(0);
    const buffer = await file
      .slice(from, to)
      .arrayBuffer()
      .catch(() => undefined);
    if (buffer?.byteLength !== to - from) throw new UserError(say("file.unreadable", { name: file.name }));
    return new Uint8Array(buffer);
  }
  return { name: file.name, size: file.size, read };
}

export function sourceOfFile(file: File): ByteSource {
  const { name, size, read } = bareSourceOf(file);
  return cachedSource(name, size, (from, to) => read(from, to - from));
}

interface Reply {
  readonly bytes: Uint8Array;
  /** Set when the bytes are a range of the file as it is stored. */
  readonly range?: { readonly from: number; readonly fileSize: number };
  readonly isWhole: boolean;
  readonly modified: string | null;
}

async function request(url: string, name: string, range?: [from: number, to: number]): Promise<Reply> {
  const unreachable = (): never => {
    throw new UserError(say("url.unreachable", { name }));
  };
  const headers = range && { Range: `bytes=${range[0]}-${range[1] - 1}` };
  const response = await fetch(url, { headers }).catch(unreachable);
  const { status } = response;
  const header = (field: string) => response.headers.get(field);
  const modified = header("Last-Modified");
  // Hosts for single-page apps answer an unknown path with the app's own page.
  if (status === 404 || status === 410 || (response.ok && header("Content-Type")?.startsWith("text/html"))) {
    throw new UserError(say("url.missing", { name }));
  }
  if (!response.ok && status !== 416) throw new UserError(say("url.refused", { name, status }));

  const span = /^bytes (\d+)-\d+\/(\d+)$/.exec(header("Content-Range") ?? "");
  const isStored = status === 206 && span && (header("Content-Encoding") ?? "identity") === "identity";
  if (status !== 200 && !isStored) {
    // A range of a compressed stream cannot be decoded, and an empty file has no ranges.
    await response.body?.cancel().catch(() => {});
    return { bytes: new Uint8Array(0), isWhole: false, modified };
  }
  const bytes = new Uint8Array(await response.arrayBuffer().catch(unreachable));
  if (!isStored) return { bytes, isWhole: true, modified };
  return { bytes, range: { from: Number(span[1]), fileSize: Number(span[2]) }, isWhole: false, modified };
}

function nameOf(url: string): string {
  const encoded = url.replace(/[?#].*/, "").replace(/.*\//, "");
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

/** Reads by range requests. From a host that ignores them or compresses the file, it is fetched whole, once. */
export async function sourceOfUrl(url: string): Promise<ByteSource> {
  const name = nameOf(url);
  const first = await request(url, name, [0, BLOCK_BYTES]);
  if (first.isWhole) return sourceOfBytes(name, first.bytes);
  const size = first.range?.fileSize ?? 0;
  if (first.range?.from !== 0 || first.bytes.length !== Math.min(size, BLOCK_BYTES)) {
    return sourceOfBytes(name, (await request(url, name)).bytes);
  }

  let whole: Uint8Array | undefined;
  async function readRange(from: number, to: number): Promise<Uint8Array> {
    if (whole) return whole.slice(from, to);
    const { bytes, range, isWhole, modified } = await request(url, name, [from, to]);
    if ((isWhole ? bytes.length : range?.fileSize) !== size || modified !== first.modified) {
      throw new UserError(say("url.changed", { name }));
    }
    if (range?.from === from && bytes.length === to - from) return bytes;
    // A cache on the way may begin to answer with the whole file, or cap the length of a range.
    whole = isWhole ? bytes : (await request(url, name)).bytes;
    return whole.slice(from, to);
  }
  return cachedSource(name, size, readRange, first.bytes);
}

export const sourceOf = async (origin: File | string): Promise<ByteSource> =>
  typeof origin === "string" ? sourceOfUrl(origin) : sourceOfFile(origin);
