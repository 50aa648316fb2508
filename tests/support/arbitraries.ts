// The parts from which generated execs are written.
import fc from "fast-check";

export const pick = (...choices) =>
  fc.oneof(...choices.map((each) => (typeof each === "string" ? fc.constant(each) : each)));
export const often = (weight, arbitrary) => ({ weight, arbitrary });
export const words = (text) => fc.constantFrom(...text.split(" "));
/** A template literal whose holes are arbitraries. */
export const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.map((part, index) => part + (values[index] ?? "")).join(""));
