// Wraps the code of a unit in a JavaScript function, and decides where its variables live.
import { MAX_NESTING } from "../errors/limits";
import { argumentList, finishRoutine, newCallee, runRoutine } from "../runtime/calls";
import { DIRECT_ARGUMENTS, type Entry, type LoopUnit, type Routine, type Unit } from "../runtime/code";
import { recover } from "../runtime/conditions";
import { Stem } from "../runtime/stem";
import { enterProcedure, exposedCells } from "../runtime/variable-lists";
import type { Variable } from "../runtime/variables";
import type { InstructionOf } from "../syntax/tree";
import { exposedNames, procedureOf } from "./calls";
import type { Emitter } from "./emitter";
import { INTERRUPTED, LOAD_NUMERIC } from "./instructions";
import { all } from "./operand";
import { RELEASE } from "./variable-table";

/** The code that moves variables between their cells and a unit's locals. */
interface Storage {
  readonly isLocal: (cell: Variable) => boolean;
  readonly onEntry: string;
  /** Whether `onEntry` starts a scope. */
  readonly startsScope: boolean;
  /** Runs when the unit ends; `onHandBack` runs instead if the evaluator is to go on with the routine. */
  readonly onEnd: string;
  readonly onHandBack: string;
}

function claim(out: Emitter, cells: readonly Variable[]): string {
  return cells.length === 0 ? "" : `if(claimedIn!==V.scope){V.claimAll(${out.constant(cells)});claimedIn=V.scope}`;
}

/**
 * Variables are in their cells. Those that nothing else can see are also copied to locals while a loop runs, where V8 can
 * keep them in registers.
 */
function inCells(out: Emitter, enter: string): Storage {
  const { allVisible, visible, used } = out.variables;
  const repeats = out.loopCount > 0 || out.restarts;
  const isLocal = (cell: Variable): boolean => cell.isStem || (repeats && !allVisible && !visible.has(cell.name));
  const locals = used.filter(({ cell }) => isLocal(cell));
  const loads = locals.map(({ id, cell }) => `let v${id}=${out.constant(cell)}.value;`).join("");
  const stores = locals.map(({ id, cell, written }) => (written ? `${out.constant(cell)}.value=v${id};` : "")).join("");
  const cells = used.map(({ cell }) => cell);
  return {
    isLocal,
    startsScope: enter !== "",
    onEntry: enter + claim(out, cells) + loads,
    onEnd: RELEASE + stores,
    onHandBack: RELEASE + stores,
  };
}

/** A PROCEDURE whose own variables nothing else can see has them as locals, and starts a scope only if it hands back. */
function withoutScope(out: Emitter, exposed: readonly string[], enter: string): Storage {
  const { used } = out.variables;
  const isOwn = (cell: Variable): boolean => !exposed.includes(cell.name);
  const initialValue = (cell: Variable): string => {
    if (!cell.isStem) return "undefined";
    return isOwn(cell) ? `new ${out.constant(Stem)}(${out.constant(cell.name)})` : `${out.constant(cell)}.value`;
  };
  const isLocal = (cell: Variable): boolean => cell.isStem || isOwn(cell);
  const locals = used.map(({ id, cell }) => (isLocal(cell) ? `let v${id}=${initialValue(cell)};` : "")).join("");
  const stores = used
    .map(({ id, cell }) => (isOwn(cell) ? `V.claim(${out.constant(cell)}).value=v${id};` : ""))
    .join("");
  const shared = used.map(({ cell }) => cell).filter((cell) => !isOwn(cell));
  const onEnd = out.variables.release((name) => exposed.includes(name));
  return {
    isLocal,
    startsScope: false,
    onEntry: claim(out, shared) + locals,
    onEnd,
    onHandBack: RELEASE + enter + stores,
  };
}

/** @param cells Those that the unit's PROCEDURE exposes, if it has one and they are known. */
function storageFor(out: Emitter, cells: readonly Variable[] | undefined): Storage {
  if (cells === undefined) return inCells(out, "");
  const { allVisible, visible } = out.variables;
  const exposed = cells.map(({ name }) => name);
  const enter = `${out.isDirect ? "" : "f.procedureAt=-1;"}V.enterScope(${out.constant(cells)});`;
  const unseen = !allVisible && [...visible].every((name) => exposed.includes(name));
  return unseen ? withoutScope(out, exposed, enter) : inCells(out, enter);
}

/** An EXPOSE list as it stands now, and a test that fails if a variable that holds part of it has changed. */
function exposure(
  out: Emitter,
  procedure: InstructionOf<"procedure"> | undefined,
): readonly [Variable[] | undefined, string] {
  const cells = procedure && exposedCells(out.code.exec, procedure);
  const lists =
    procedure?.exposed.flatMap(({ variable, indirect }) =>
      indirect && variable.kind === "simple" ? variable.name : [],
    ) ?? [];
  const { variables } = out.code.exec;
  const tests = lists.map(
    (name) => `V.claim(${out.constant(variables.cell(name))}).value===${out.constant(variables.get(name))}`,
  );
  return [cells, all(...tests)];
}

/** An EXPOSE list that must be worked out at each call, and so can raise a condition. */
function enterComputedScope(out: Emitter, procedure: InstructionOf<"procedure"> | undefined): string {
  if (procedure === undefined || exposedNames(procedure)) return "";
  const enter = out.call(enterProcedure, "f", out.constant(procedure));
  return `f.pc=f.procedureAt;try{${enter}}catch(error){return ${out.call(recover, "f", "error")}}`;
}

/** @param head What comes before the variables are ready; `ending` follows the body, which has set `next`. */
function link<T>(out: Emitter, head: string, storage: Storage, body: string, ending: string): T {
  const { variables, interpreter } = out.code.exec;
  const temporaries = Array.from({ length: out.temporaryCount }, (_, id) => `t${id}`);
  const spans = [...out.variables.slots.values()].map(({ start, end }) => `${start}=0,${end}=0`);
  const locals = ["next=0", "exit=-1", "thrown", "N", "L", "M", "H", ...loopStates(out), ...spans, ...temporaries];
  const unit = `function unit${head}
${storage.onEntry}let ${locals};${LOAD_NUMERIC}
unit:try{
${body}
}catch(error){thrown=error;next=0}
${ending}}`;
  const bound = out.variables.bind(unit, storage.isLocal);
  const constants = out.constants.map((_, id) => `k${id}=K[${id}]`);
  const source = `"use strict";const ${["V=W", "P=Q", ...constants]};let claimedIn=0;return (${bound})`;
  return new Function("K", "W", "Q", source)(out.constants, variables, interpreter.interrupts);
}

function loopStates({ loopCount }: Emitter): string[] {
  return Array.from({ length: loopCount }, (_, id) => `to${id},by${id},left${id}`);
}

function handBack(out: Emitter): string {
  return `next=${out.constant(out.exits)}.handBack(f,exit,next,[${loopStates(out)}],B);`;
}

/** @param onThrow What to do with `thrown`, once the evaluator's state has been rebuilt. */
function returnNext(out: Emitter, { onEnd, onHandBack }: Storage, onThrow: string): string {
  return `if(next<0){${onEnd}return next}
${onHandBack}if(exit<0&&thrown===undefined)return next;
${handBack(out)}if(thrown===undefined)return next;${onThrow}`;
}

function refusals(out: Emitter): string {
  return `f.settings.evaluatorOnly||B>${MAX_NESTING - out.deepest}||${INTERRUPTED}`;
}

export function linkEntry(out: Emitter, body: string, entry: Entry): Unit {
  const procedure = procedureOf(entry);
  const storage = storageFor(out, procedure && exposedNames(procedure) && exposedCells(out.code.exec, procedure));
  const refusal = `if(${refusals(out)}${procedure ? "||f.procedureAt<0" : ""})return ${entry.start};`;
  const head = `(f){const B=f.nesting,D=B;${refusal}${enterComputedScope(out, procedure)}`;
  return link(out, head, storage, body, returnNext(out, storage, `return ${out.call(recover, "f", "thrown")}`));
}

export function linkRoutine(out: Emitter, body: string, entry: Entry): Routine | null {
  const procedure = procedureOf(entry);
  const [cells, isUnchanged] = exposure(out, procedure);
  if (procedure && !cells) return null;
  const storage = storageFor(out, cells);
  const args = Array.from({ length: DIRECT_ARGUMENTS }, (_, index) => `a${index}`);
  const fields = [out.constant(entry), "kind", out.call(argumentList, ...args), "f.settings", "D"];
  const callee = out.call(newCallee, ...fields);
  const refusal = `if(${refusals(out)}||!(${isUnchanged}))return ${out.call(runRoutine, ...fields)};`;
  const head = `(f,D,kind,${args}){const B=D,S=V.scope;${refusal}let result,pc=${entry.first};${out.readsClock ? "const clock=f.clock;" : ""}`;
  // The time stands still during the clause of the caller.
  const ending = `${out.readsClock ? "f.clock=clock;" : ""}if(next<0){${storage.onEnd}${storage.startsScope ? "V.returnTo(S);" : ""}return result}
${storage.onHandBack}f=${callee};f.pc=pc;${procedure ? "f.procedureAt=-1;" : ""}
if(exit>=0||thrown!==undefined)${handBack(out)}
return ${out.call(finishRoutine, "f", `thrown===undefined?next:${out.call(recover, "f", "thrown")}`, "S")}`;
  return link(out, head, storage, body, ending);
}

export function linkLoop(out: Emitter, body: string): LoopUnit["run"] {
  const storage = inCells(out, "");
  const start = "to0=to;by0=by;left0=left;";
  return link(
    out,
    "(f,D,to,by,left){const B=f.nesting;",
    storage,
    start + body,
    returnNext(out, storage, "throw thrown"),
  );
}
