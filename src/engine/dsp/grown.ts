/** A longer array of the same kind that starts with the same values, for a buffer that has filled. */
export function grown<Values extends Float64Array | Float32Array | Uint32Array>(
  values: Values,
  length: number,
): Values {
  const larger = new (values.constructor as new (length: number) => Values)(length);
  larger.set(values);
  return larger;
}
