// Making values from bytes in the scratch area.
import { Decimal, type Value } from "../decimal";
import { SAFE_DIGITS } from "../decimal/tens";
import { readLong } from "./long-strings";
import { bytes, fours } from "./scratch";

const ZERO = 0x30;
const POINT = 0x2e;

/**
 * Names and codes come again and again, so short strings are remembered: one that is found needs no new object, and V8
 * already has its hash. An entry's key is four numbers, which hold the bytes and, in the last byte, their count.
 */
const LONGEST_REMEMBERED = 15;
const ENTRY_BITS = 12;
const keys = new Int32Array(4 << ENTRY_BITS);
const strings = new Array<string | undefined>(1 << ENTRY_BITS).fill(undefined);
/** For each length, which bits of each four are in the string. */
const masks = new Int32Array(4 * (LONGEST_REMEMBERED + 1));
for (let index = 0; index < masks.length; index++) {
  const count = (index >> 2) - 4 * (index & 3);
  masks[index] = count >= 4 ? -1 : (1 << (8 * Math.max(count, 0))) - 1;
}

function fromTwelve(a: number, b: number, c: number): string {
  // biome-ignore format: a row for each four
  return String.fromCharCode(
    a & 0xff, (a >> 8) & 0xff, (a >> 16) & 0xff, a >>> 24,
    b & 0xff, (b >> 8) & 0xff, (b >> 16) & 0xff, b >>> 24,
    c & 0xff, (c >> 8) & 0xff, (c >> 16) & 0xff, c >>> 24,
  );
}

function shortText(start: number, length: number): string {
  const a = fours.getInt32(start, true) & (masks[4 * length] as number);
  const b = fours.getInt32(start + 4, true) & (masks[4 * length + 1] as number);
  const c = fours.getInt32(start + 8, true) & (masks[4 * length + 2] as number);
  const d = (fours.getInt32(start + 12, true) & (masks[4 * length + 3] as number)) | (length << 24);
  const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35) + d;
  const entry = Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> (32 - ENTRY_BITS);
  const at = 4 * entry;
  const isRepeat = keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d;
  const known = isRepeat ? strings[entry] : undefined;
  if (known !== undefined) return known;
  const text = length <= 12 ? fromTwelve(a, b, c).slice(0, length) : readLong(start, start + length);
  // A string is kept only when it comes a second time, because keeping it is work for the garbage collector.
  strings[entry] = isRepeat ? text : undefined;
  keys[at] = a;
  keys[at + 1] = b;
  keys[at + 2] = c;
  keys[at + 3] = d;
  return text;
}

export function textAt(start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_REMEMBERED) return readLong(start, end);
  if (length > 1) return shortText(start, length);
  return length === 1 ? String.fromCharCode(bytes[start] as number) : "";
}

/** The string or, if that is just how a number prints, the number. */
export function valueAt(start: number, end: number): Value {
  const first = (bytes[start] as number) - ZERO;
  if (first < 0 || first > 9 || start >= end || end - start > SAFE_DIGITS) return textAt(start, Math.max(start, end));
  let coefficient = first;
  let point = 0;
  for (let at = start + 1; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte >= ZERO && byte <= ZERO + 9 && (first > 0 || point > 0)) coefficient = coefficient * 10 + (byte - ZERO);
    else if (byte === POINT && point === 0 && at + 1 < end) point = at;
    else return textAt(start, end);
  }
  if (point === 0) return coefficient;
  return coefficient === 0 ? textAt(start, end) : new Decimal(coefficient, point + 1 - end, "PLAIN", undefined);
}
