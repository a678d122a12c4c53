// JSON in pieces, so that no result is too long for a string.

const ITEMS_IN_PIECE = 1024;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const plain = (_key: string, each: unknown) => (ArrayBuffer.isView(each) ? [...(each as Float64Array)] : each);

/** `JSON.stringify`, with a typed array as a list. */
export const jsonOf = (value: unknown, indent?: number): string => JSON.stringify(value, plain, indent);

/** Joined, they are `jsonOf(value)`. The items of a long list are taken to be small, unless they are lists. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (isList(value)) {
    const step = value.length > ITEMS_IN_PIECE && !isList(value[0]) ? ITEMS_IN_PIECE : 1;
    yield "[";
    for (let at = 0; at < value.length; at += step) {
      if (at > 0) yield ",";
      if (step === 1) yield* jsonPieces(value[at] ?? null);
      else yield jsonOf(Array.prototype.slice.call(value, at, at + step)).slice(1, -1);
    }
    yield "]";
  } else if (typeof value === "object" && value !== null && !("toJSON" in value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    yield "{";
    for (const [at, [key, field]] of fields.entries()) {
      yield `${at > 0 ? "," : ""}${jsonOf(key)}:`;
      yield* jsonPieces(field);
    }
    yield "}";
  } else yield jsonOf(value);
}
