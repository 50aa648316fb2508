// The second tier: hot clauses become a JavaScript function that calls the evaluator's own operations.
import type { Code, LoopUnit, Unit } from "../runtime/code";
import { procedureOf } from "./calls";
import { Emitter } from "./emitter";
import { linkEntry } from "./link";
import { compileLoopUnit } from "./loops";
import { compileSequence } from "./statements";

/** A label in an INTERPRET string is an error when it is passed, which compiled code would not notice. */
function hasForbiddenLabel(code: Code): boolean {
  return code !== code.exec.code && code.program.labels.size > 0;
}

export function compileEntry(code: Code, start: number): Unit {
  if (hasForbiddenLabel(code)) return () => start;
  const { program } = code;
  const entry = code.entry(start);
  const procedure = procedureOf(entry);
  const first = procedure ? entry.first + 1 : entry.first;
  const isLabel = (index: number): boolean => (program.roleAt(index) ?? "label") === "label";
  let end = first;
  while (!isLabel(end)) end++;
  const out = new Emitter(code, [first, end]);
  if (!procedure && code === code.exec.code) out.restartsAt = start;
  const [statements, stop] = compileSequence(out, first, isLabel);
  const body = `${statements}${out.exits.before(undefined, stop)}`;
  return linkEntry(out, out.restarts ? `restart:for(;;){${body}}` : body, start, procedure);
}

export function compileLoop(code: Code, opener: number): LoopUnit | null {
  return hasForbiddenLabel(code) ? null : compileLoopUnit(code, opener);
}
