// Calls of internal and external routines.
import { RexxError } from "../errors/rexx-error";
import { Activation } from "../runtime/activation";
import { callFunction, callRoutine, findRoutine } from "../runtime/calls";
import { Entry } from "../runtime/code";
import { resume } from "../runtime/evaluator";
import type { InstructionOf, RoutineCall } from "../syntax/tree";
import { compileBuiltin } from "./builtins";
import type { Emitter } from "./emitter";
import { compileExpression } from "./expressions";
import { type Operand, operand } from "./operand";

type CallKind = "function" | "subroutine";

/** Asks the runtime something early. If the answer is a REXX error, the clause must be left to meet it when it runs. */
export function attempt<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    if (error instanceof RexxError) return undefined;
    throw error;
  }
}

export function procedureOf({ code: { program }, first, isProcedure }: Entry): InstructionOf<"procedure"> | undefined {
  const instruction = isProcedure ? program.instruction(program.clause(first)) : undefined;
  return instruction?.kind === "procedure" ? instruction : undefined;
}

/** The variables and stems that a PROCEDURE exposes, if its list names each whole and directly. */
export function exposedNames({ exposed }: InstructionOf<"procedure">): string[] | undefined {
  const names = exposed.flatMap(({ variable, indirect }) =>
    indirect || variable.kind === "compound" ? [] : variable.name,
  );
  return names.length === exposed.length ? names : undefined;
}

export function valueList(out: Emitter, args: readonly (Operand | undefined)[]): string {
  return `[${args.map((argument) => (argument ? out.value(argument) : "undefined"))}]`;
}

function callEntry(out: Emitter, entry: Entry, kind: CallKind, args: string): Operand {
  const procedure = procedureOf(entry);
  const exposed = procedure && exposedNames(procedure);
  out.showVariables(exposed);
  const [callee, next] = [out.temporary(), out.temporary()];
  const { exec } = entry.code;
  const fields = [exec, entry.code, kind].map((field) => out.constant(field));
  const steps = [
    `${callee}=new ${out.constant(Activation)}(${fields},${args},f.settings,${out.nesting}+1,${entry.first},undefined)`,
    out.variables.assign("SIGL", out.line),
    `(${next}=${out.constant(entry)}.run(${callee}))>=0&&${out.call(resume, callee, next)}`,
    ...(entry.isProcedure ? ["V.scope!==S&&V.returnTo(S)"] : []),
    `${callee}.result`,
  ];
  return operand(`(${steps})`, "value");
}

/** A subroutine's result may be undefined. */
export function compileCall(out: Emitter, call: RoutineCall, kind: CallKind): Operand {
  const args = call.args.map((argument) => argument && compileExpression(out, argument));
  const routine = attempt(() => findRoutine(out.code.exec, call));
  if (routine && !(routine instanceof Entry)) return compileBuiltin(out, call.name, routine, args);
  out.effects.callsOut = true;
  const list = valueList(out, args);
  if (routine) return callEntry(out, routine, kind, list);
  out.showVariables();
  const target = out.constant(call);
  return operand(
    kind === "function"
      ? out.call(callFunction, "f", target, list, out.nesting)
      : out.call(callRoutine, "f", target, out.constant(kind), list, out.nesting),
    "value",
  );
}
