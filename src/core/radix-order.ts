/** The positions of the numbers, least first in single precision, in linear time. */
export function radixOrder(values: readonly number[]): Uint32Array {
  const keys = new Int32Array(new Float32Array(values).buffer);
  let order = new Uint32Array(keys.length);
  let spare = order.slice();
  for (let i = 0; i < keys.length; i++) {
    // The bits then rise with the number.
    keys[i] ^= (keys[i] >> 31) | (1 << 31);
    order[i] = i;
  }
  for (let shift = 0; shift < 32; shift += 8) {
    const starts = new Uint32Array(257);
    for (let i = 0; i < keys.length; i++) starts[((keys[i] >> shift) & 255) + 1]++;
    for (let digit = 1; digit < 256; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < keys.length; i++)
      spare[starts[(keys[order[i]] >> shift) & 255]++] = order[i];
    [order, spare] = [spare, order];
  }
  return order;
}
