import type { ByteSource, Signal, SignalInfo } from "./recording.ts";

export function sourceOfBytes(name: string, bytes: Uint8Array): ByteSource {
  return { name, size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

export function signalOfSamples(info: Omit<SignalInfo, "length">, samples: Float32Array | Float64Array): Signal {
  return {
    ...info,
    length: samples.length,
    async read(start, count, block = new Float64Array(count)) {
      const from = Math.max(0, start);
      const to = Math.min(samples.length, start + count);
      if (to - from < count) block.fill(Number.NaN);
      if (to > from) block.set(samples.subarray(from, to), from - start);
      return block;
    },
  };
}
