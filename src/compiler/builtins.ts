// Calls of built-in functions. The number of arguments, and each constant one, is checked once, here.

import { extremeOfTwo } from "../builtins/numeric";
import { upper } from "../charset/case";
import type { Value } from "../decimal";
import { amountWithPlaces } from "../decimal";
import { SAFE_DIGITS } from "../decimal/tens";
import { MAX_NAME_LENGTH, MAX_WHOLE_NUMBER } from "../errors/limits";
import type { Activation } from "../runtime/activation";
import { type Builtin, callBuiltin, fitsArguments, type Parameter } from "../runtime/builtin";
import { takeWord } from "../runtime/pieces";
import { lengthOf } from "../runtime/values";
import { isSmall } from "./arithmetic";
import { attempt, valueList } from "./calls";
import type { Emitter } from "./emitter";
import { all, type Operand, operand } from "./operand";

type Arguments = readonly (Operand | undefined)[];

/** Writes the commonest uses of a function in line, given its held arguments and the code of the general call. */
type Inline = (out: Emitter, args: Arguments, general: string, converted: readonly string[]) => Operand | undefined;

function extreme(relation: "<" | ">"): Inline {
  return (out, [a, b, c, ...rest], _general, converted) => {
    if (!a || !b || rest.length > 0) return undefined;
    const numbers = c ? [a, b, c] : [a, b];
    const exact = all(
      ...numbers.flatMap((each) => [out.isInteger(each), isSmall(each) ? "" : `Math.abs(${each.code})<H`]),
    );
    const integer = `Math.${relation === "<" ? "min" : "max"}(${numbers.map(({ code }) => code)})`;
    const direction = relation === "<" ? "-1" : "1";
    const held = converted.map(() => out.temporary());
    const general = held.reduce((best, next) => out.call(extremeOfTwo, best, next, direction, "N"));
    return operand(
      `${exact}?${integer}:(${[...held.map((name, index) => `${name}=${converted[index]}`), general]})`,
      "numeric",
    );
  };
}

/** FORMAT and TRUNC of an amount that is short enough to need no rounding first. */
function toPlaces(placesAt: number, rounding: boolean): Inline {
  return (out, args, general) => {
    const [number] = args;
    const places = args[placesAt]?.constant ?? (args[placesAt] || rounding ? undefined : 0);
    if (!number || typeof places !== "number" || places < 0 || places > SAFE_DIGITS || (rounding && args[1]))
      return undefined;
    return operand(`${out.call(amountWithPlaces, number.code, `${places}`, `${rounding}`, "N")}??${general}`, "value");
  };
}

function firstWord(text: string): Value {
  return takeWord(text, 0, text.length);
}

const INLINE: Readonly<Record<string, Inline>> = {
  ARG(out, [n, option]) {
    const isPlain = typeof n?.constant === "number" && n.constant > 0 && n.constant < 100 && !option;
    out.needsActivation ||= !isPlain;
    return isPlain ? operand(out.argument((n.constant as number) - 1), "value") : undefined;
  },
  FORMAT: toPlaces(2, true),
  LENGTH: (out, [string]) =>
    string && operand(string.type === "string" ? `${string.code}.length` : out.call(lengthOf, string.code), "integer"),
  MAX: extreme(">"),
  MIN: extreme("<"),
  SUBSTR(out, [string, n, length], general) {
    if (!string || !n || length?.constant !== 1) return undefined;
    const isText = string.type === "string" ? "" : `typeof ${string.code}==="string"`;
    const inside = all(isText, out.isInteger(n), `${n.code}>0&&${n.code}<=${string.code}.length`);
    return operand(`${inside}?${string.code}[${n.code}-1]:${general}`, "string");
  },
  TRANSLATE: (out, [string, ...rest]) =>
    string && rest.length === 0 ? operand(out.call(upper, out.text(string)), "string") : undefined,
  TRUNC: toPlaces(1, false),
  WORD: (out, [, n], _general, [string]) =>
    n?.constant === 1 ? operand(out.call(firstWord, string as string), "value") : undefined,
};

/** Undefined for an omitted argument that has no default. */
export function convertedArgument(
  out: Emitter,
  parameter: Parameter<unknown>,
  argument: Operand | undefined,
): Operand | undefined {
  const { kind, omitted, convert, min } = parameter;
  const constant = argument?.constant;
  const known = argument ? attempt(() => (constant === undefined ? undefined : convert(constant))) : omitted?.value;
  const type = kind === "whole" ? "integer" : "value";
  if (known !== undefined) return { code: out.constant(known), type, constant: known as Value };
  if (argument === undefined) return undefined;
  const { code } = argument;
  if (kind === "text") return operand(out.text(argument), "string");
  if (kind === "value" || (kind === "number" && (argument.type === "integer" || argument.type === "numeric")))
    return argument;
  const general = out.call(convert, code);
  if (kind !== "whole") return operand(general, type);
  return operand(
    `(${all(out.isInteger(argument), `${code}>=${min}&&${code}<=${MAX_WHOLE_NUMBER}`)}?${code}:${general})`,
    type,
  );
}

function convert(out: Emitter, parameter: Parameter<unknown>, argument: Operand | undefined): string {
  return convertedArgument(out, parameter, argument)?.code ?? "undefined";
}

function noteEffects(out: Emitter, name: string, args: Arguments): void {
  if (name === "VALUE" || name === "SYMBOL") out.showVariables();
  if (name === "DATE" || name === "TIME") out.effects.readsClock = true;
  if (name === "TIME") out.needsActivation = true;
  if (name === "TRACE" && args.length > 0) out.effects.changesSettings = true;
}

/** Compiled code never runs under EXMODE, and a pure function looks at nothing else of its context. */
const PLAIN_CONTEXT = { exmode: false } as Activation;

function constantResult(builtin: Builtin<Activation>, given: Arguments): Value | undefined {
  if (!builtin.pure || given.some((argument) => argument && argument.constant === undefined)) return undefined;
  const values = given.map((argument) => argument?.constant);
  const result = attempt(() => callBuiltin(builtin, values, PLAIN_CONTEXT));
  return typeof result === "string" && result.length > MAX_NAME_LENGTH ? undefined : result;
}

export function compileBuiltin(out: Emitter, name: string, builtin: Builtin<Activation>, given: Arguments): Operand {
  noteEffects(out, name, given);
  if (!fitsArguments(builtin, given)) {
    return operand(out.call(callBuiltin, out.constant(builtin), valueList(out, given), "f"), "value");
  }
  const known = constantResult(builtin, given);
  if (known !== undefined) return out.literal(known);
  return out.using(given, (...args) => {
    const converted = builtin.variadic
      ? args.map((argument) => convert(out, builtin.args[0] as Parameter<unknown>, argument))
      : builtin.args.map((parameter, index) => convert(out, parameter, args[index]));
    const list = builtin.variadic ? `[${converted}],f` : [...converted, "f"];
    const remembers = !args.some((argument) => typeof argument?.constant === "number");
    const general = `${out.constant((remembers && builtin.runForCall?.()) || builtin.run)}(${list})`;
    // A pad that may be wrong must be checked even where it is not used.
    const inline = args.length <= 3 ? INLINE[name]?.(out, args, general, converted) : undefined;
    return (
      inline ??
      (builtin.returns === "boolean" ? operand(`${general}===1`, "boolean") : operand(general, builtin.returns))
    );
  });
}
