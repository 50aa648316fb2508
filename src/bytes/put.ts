// Writing values into the scratch area.
import type { Decimal, Value } from "../decimal";
import { digitCount } from "../decimal/tens";
import { writeLong } from "./long-strings";
import { bytes, FAILED, fits, fours, indent, LAST_BYTE } from "./scratch";

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
/** From this length, one call of native code beats reading each character. */
const LONG = 36;
/** V8 answers this at once for a string that it holds as bytes. */
export const BEYOND_LATIN1 = /[^\0-\xff]/;

function putLong(to: number, text: string): number {
  if (BEYOND_LATIN1.test(text)) return FAILED;
  writeLong(to, text);
  return to + text.length;
}

export function putText(to: number, text: string): number {
  const { length } = text;
  if (!fits(to, length)) return FAILED;
  if (length >= LONG) return putLong(to, text);
  let all = 0;
  let index = 0;
  for (; index < length - 3; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = text.charCodeAt(index + 2);
    const d = text.charCodeAt(index + 3);
    all |= a | b | c | d;
    fours.setInt32(to + index, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (; index < length; index++) {
    const unit = text.charCodeAt(index);
    all |= unit;
    bytes[to + index] = unit;
  }
  return all > LAST_BYTE ? FAILED : to + length;
}

/** Just `count` digits, with leading zeros. */
function putDigits(to: number, magnitude: number, count: number): number {
  if (!fits(to, count)) return FAILED;
  let at = to + count;
  let rest = magnitude;
  while (rest > 0x7fffffff) {
    const high = Math.floor(rest / 10);
    bytes[--at] = ZERO + (rest - high * 10);
    rest = high;
  }
  for (let small = rest | 0; at > to; ) {
    const high = (small / 10) | 0;
    bytes[--at] = ZERO + small - high * 10;
    small = high;
  }
  return to + count;
}

function putSigned(to: number, number: number, leastDigits: number): number {
  const magnitude = Math.abs(number);
  bytes[to] = MINUS;
  return putDigits(number < 0 ? to + 1 : to, magnitude, Math.max(digitCount(magnitude), leastDigits));
}

function putDecimal(to: number, number: Decimal): number {
  const places = 0 - number.exponent;
  if (places <= 0 || number.notation !== "PLAIN" || number.long !== undefined) return putText(to, number.toString());
  const end = putSigned(to, number.coefficient, places + 1);
  return end === FAILED ? end : indent(end - places, end, 1, POINT);
}

export function putValue(to: number, value: Value): number {
  if (typeof value === "string") return putText(to, value);
  return typeof value === "number" ? putSigned(to, value, 1) : putDecimal(to, value);
}

const SHORT = 8;

export function putShort(to: number, value: Value): number {
  return typeof value === "string" && value.length > SHORT ? FAILED : putValue(to, value);
}

/** Up to four bytes of a constant. These two do not check that there is room. */
export function putFour(to: number, count: number, four: number): number {
  fours.setInt32(to, four, true);
  return to + count;
}

export function putSixteen(to: number, count: number, a: number, b: number, c: number, d: number): number {
  fours.setInt32(to, a, true);
  fours.setInt32(to + 4, b, true);
  fours.setInt32(to + 8, c, true);
  fours.setInt32(to + 12, d, true);
  return to + count;
}
