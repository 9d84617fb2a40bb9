/** @fileoverview Reads the columns that Packed.java wrote. */
'use strict';

/**
 * @param {string} base64
 * @return {!Promise<!Uint8Array>}
 */
async function inflate(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = letters.charCodeAt(i);
  }
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * @param {!Uint8Array} bytes seven bits to a byte, the lowest first
 * @param {boolean} steps whether each number is a signed step from the one before
 * @return {!Int32Array}
 */
function readNumbers(bytes, steps) {
  const numbers = new Int32Array(bytes.length);
  let count = 0;
  let value = 0;
  let shift = 0;
  let previous = 0;
  for (let i = 0; i < bytes.length; i++) {
    value |= (bytes[i] & 0x7f) << shift;
    shift += 7;
    if (bytes[i] < 0x80) {
      previous = steps ? previous + ((value >>> 1) ^ -(value & 1)) : value;
      numbers[count++] = previous;
      value = 0;
      shift = 0;
    }
  }
  return numbers.subarray(0, count);
}

/**
 * @param {?} data
 * @return {!Promise<?>} a copy of the data with an array for each packed column in it
 */
async function unpack(data) {
  if (typeof data !== 'object') {
    return data;
  }
  if (Array.isArray(data)) {
    return Promise.all(data.map(unpack));
  }
  if (!data['packed']) {
    const values = await Promise.all(Object.values(data).map(unpack));
    return Object.fromEntries(Object.keys(data).map((key, i) => [key, values[i]]));
  }
  const bytes = await inflate(data['base64']);
  switch (data['packed']) {
    case 'floats':
      return new Float32Array(bytes.buffer);
    case 'texts':
      return new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes).split('\0').slice(0, -1);
    default:
      return readNumbers(bytes, data['packed'] === 'steps');
  }
}
