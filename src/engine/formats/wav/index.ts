/** WAV files, read by byte range. Values are fractions of full scale. */

import { type Notice, UserError } from "../../notice.ts";
import { decodeText } from "../decode-text.ts";
import type { Format } from "../format.ts";
import { LIMITS } from "../limits.ts";
import type { ByteSource, RecordingEvent, Signal } from "../recording.ts";
import { type Chunk, idAt, type Riff, readRiff, viewOf } from "./chunks.ts";
import { say } from "./text/index.ts";

/** The `fmt ` chunk: WAVEFORMATEX, or WAVEFORMATEXTENSIBLE. */

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const MAX_CHANNELS = 1024;

const CODECS: Readonly<Record<number, string>> = {
  2: "Microsoft ADPCM",
  6: "G.711 A-law",
  7: "G.711 µ-law",
  16: "OKI ADPCM",
  17: "IMA ADPCM",
  20: "G.723 ADPCM",
  34: "TrueSpeech",
  49: "GSM 6.10",
  64: "G.721 ADPCM",
  80: "MPEG audio",
  85: "MP3",
  255: "AAC",
  353: "Windows Media Audio",
  8192: "AC-3",
  61868: "FLAC",
};

interface Encoding {
  readonly channels: number;
  readonly rateHz: number;
  readonly sampleBytes: number;
  readonly rails: readonly [number, number];
  /** The sample at this byte, as a fraction of full scale. */
  readonly sampleAt: (view: DataView, offset: number) => number;
  readonly warnings: readonly Notice[];
}

/** Samples fill their container from the top, so its size sets the scale. Only those of one byte are unsigned. */
function pcmDecoder(bytes: number, little: boolean): Encoding["sampleAt"] | undefined {
  if (bytes === 1) return (view, at) => (view.getUint8(at) - 128) / 128;
  if (bytes === 2) return (view, at) => view.getInt16(at, little) / 2 ** 15;
  if (bytes === 4) return (view, at) => view.getInt32(at, little) / 2 ** 31;
  if (bytes !== 3) return undefined;
  return (view, at) =>
    (view.getInt16(little ? at + 1 : at, little) * 256 + view.getUint8(little ? at : at + 2)) / 2 ** 23;
}

function floatDecoder(bytes: number, little: boolean): Encoding["sampleAt"] | undefined {
  const finite = (value: number) => (Number.isFinite(value) ? value : Number.NaN);
  if (bytes === 4) return (view, at) => finite(view.getFloat32(at, little));
  return bytes === 8 ? (view, at) => finite(view.getFloat64(at, little)) : undefined;
}

/** `fmt` has at least the 16 bytes of the plain header. */
function parseEncoding(fmt: DataView, little: boolean): Encoding {
  const impossible = (field: string, value: number) => new UserError(say("refuse.field", { field, value }));
  const isExtensible = fmt.getUint16(0, little) === EXTENSIBLE;
  if (isExtensible && fmt.byteLength < 40) throw impossible("fmt ckSize", fmt.byteLength);
  // The first field of the SubFormat GUID is the plain format code.
  const code = isExtensible ? fmt.getUint32(24, little) : fmt.getUint16(0, little);
  if (CODECS[code]) throw new UserError(say("refuse.codec", { codec: CODECS[code] }));
  if (code !== PCM && code !== FLOAT)
    throw new UserError(say("refuse.unknownCodec", { code: `0x${code.toString(16)}` }));

  const channels = fmt.getUint16(2, little);
  const rateHz = fmt.getUint32(4, little);
  const blockAlign = fmt.getUint16(12, little);
  const bits = fmt.getUint16(14, little);
  if (channels === 0) throw impossible("nChannels", channels);
  if (channels > MAX_CHANNELS) throw new UserError(say("refuse.channels", { count: channels, limit: MAX_CHANNELS }));
  if (rateHz === 0 || rateHz > LIMITS.rateHz) throw impossible("nSamplesPerSec", rateHz);
  const sampleBytes = Math.ceil(bits / 8);
  const sampleAt = (code === PCM ? pcmDecoder : floatDecoder)(sampleBytes, little);
  if (!sampleAt) throw impossible("wBitsPerSample", bits);
  // Wider containers have no one meaning outside the extensible header: writers fill them from either end.
  const used = channels * sampleBytes;
  if (blockAlign > used) throw impossible("nBlockAlign", blockAlign);
  const warnings = blockAlign < used ? [say("warn.blockAlign", { value: blockAlign, used })] : [];
  const validBits = Math.min(bits, (isExtensible && fmt.getUint16(18, little)) || bits);
  const rails = [-1, code === PCM ? 1 - 2 ** (1 - validBits) : 1] as const;
  return { channels, rateHz, sampleBytes, rails, sampleAt, warnings };
}

/** Markers: the `cue ` chunk has their positions, and a `LIST` of type `adtl` their labels and lengths. */

const CUE_BYTES = 24;
const MAX_CHUNK_BYTES = 1 << 23;

/** The sub-chunks of an associated data list. Each starts with the identifier of its cue. */
function* entriesOf(list: Uint8Array, little: boolean) {
  if (idAt(list, 0) !== "adtl") return;
  for (let at = 4; at + 12 <= list.length; ) {
    const size = viewOf(list).getUint32(at + 4, little);
    yield {
      id: idAt(list, at),
      cue: viewOf(list).getUint32(at + 8, little),
      content: list.subarray(at + 12, at + 8 + size),
    };
    at += 8 + size + (size % 2);
  }
}

function textOf(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end)).trim();
}

async function readCues(source: ByteSource, riff: Riff, rateHz: number): Promise<RecordingEvent[]> {
  const little = riff.littleEndian;
  const read = ({ offset, size }: Chunk) => source.read(offset, Math.min(size, MAX_CHUNK_BYTES));
  const cueChunk = riff.chunks.find(({ id }) => id === "cue ");
  if (!cueChunk || cueChunk.size < 4) return [];

  const labels = new Map<number, string>();
  const remarks = new Map<number, string>();
  const lengths = new Map<number, number>();
  for (const list of riff.chunks.filter(({ id }) => id === "LIST")) {
    for (const { id, cue, content } of entriesOf(await read(list), little)) {
      if (id === "labl") labels.set(cue, textOf(content));
      if (id === "note") remarks.set(cue, textOf(content));
      if (id !== "ltxt" || content.length < 4) continue;
      lengths.set(cue, viewOf(content).getUint32(0, little));
      if (!remarks.has(cue)) remarks.set(cue, textOf(content.subarray(16)));
    }
  }

  const points = viewOf(await read(cueChunk));
  const count = Math.min(points.getUint32(0, little), Math.floor((points.byteLength - 4) / CUE_BYTES));
  const events = Array.from({ length: count }, (_, i) => {
    const field = (offset: number) => points.getUint32(4 + i * CUE_BYTES + offset, little);
    const cue = field(0);
    const text = labels.get(cue) || remarks.get(cue) || say("cue", { number: cue }).text;
    // dwSampleOffset is the place in the data; some writers fill in only dwPosition.
    return { onsetS: (field(20) || field(4)) / rateHz, durationS: (lengths.get(cue) ?? 0) / rateHz, text };
  });
  return events.sort((a, b) => a.onsetS - b.onsetS);
}

const BLOCK_BYTES = 1 << 20;

function signalOf(source: ByteSource, data: Chunk, encoding: Encoding, channel: number): Signal {
  const { channels, rateHz, sampleBytes, rails, sampleAt } = encoding;
  const frameBytes = channels * sampleBytes;
  const length = Math.floor(data.size / frameBytes);
  const blockFrames = Math.ceil(BLOCK_BYTES / frameBytes);
  async function read(start: number, count: number): Promise<Float64Array> {
    const samples = new Float64Array(count).fill(Number.NaN);
    const end = Math.min(length, start + count);
    for (let first = Math.max(0, start); first < end; first += blockFrames) {
      const bytes = await source.read(
        data.offset + first * frameBytes,
        Math.min(blockFrames, end - first) * frameBytes,
      );
      const view = viewOf(bytes);
      const frames = Math.floor(bytes.length / frameBytes);
      for (let i = 0; i < frames; i++)
        samples[first - start + i] = sampleAt(view, i * frameBytes + channel * sampleBytes);
    }
    return samples;
  }
  return { label: say("channel", { number: channel + 1 }).text, unit: "FS", rateHz, length, rails, read };
}

export const wav: Format = {
  recognises: (head) => ["RIFF", "RIFX", "RF64", "BW64"].includes(idAt(head, 0)) && idAt(head, 8) === "WAVE",

  async open(source) {
    const { name } = source;
    const riff = await readRiff(source);
    const fmt = riff.chunks.find(({ id }) => id === "fmt ");
    if (!fmt || fmt.size < 16) throw new UserError(say("refuse.chunk", { name, chunk: "fmt" }));
    const encoding = parseEncoding(viewOf(await source.read(fmt.offset, Math.min(fmt.size, 40))), riff.littleEndian);
    const data = riff.chunks.find(({ id }) => id === "data");
    if (!data) throw new UserError(say("refuse.chunk", { name, chunk: "data" }));
    const channels = Array.from({ length: encoding.channels }, (_, i) => signalOf(source, data, encoding, i));
    if (channels[0].length === 0) throw new UserError(say("refuse.empty", { name }));

    const warnings = [...riff.warnings, ...encoding.warnings];
    const endsMidFrame = data.size % (encoding.channels * encoding.sampleBytes) !== 0;
    if (endsMidFrame && riff.warnings.length === 0) warnings.push(say("warn.partFrame"));
    let events: RecordingEvent[] | undefined;
    return {
      format: "WAV",
      name,
      durationS: channels[0].length / encoding.rateHz,
      channels,
      gaps: [],
      warnings,
      async events() {
        events ??= await readCues(source, riff, encoding.rateHz);
        return events;
      },
    };
  },
};
