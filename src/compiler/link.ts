// Wraps the code of a unit in a JavaScript function, and decides where its variables live.
import { MAX_NESTING } from "../errors/limits";
import type { LoopUnit, Unit } from "../runtime/code";
import { recover } from "../runtime/conditions";
import { Stem } from "../runtime/stem";
import { enterProcedure } from "../runtime/variable-lists";
import type { Variable } from "../runtime/variables";
import type { InstructionOf } from "../syntax/tree";
import { exposedNames } from "./calls";
import type { Emitter } from "./emitter";
import { INTERRUPTED, LOAD_NUMERIC } from "./instructions";
import { RELEASE } from "./variable-table";

/** The code that moves variables between their cells and a unit's locals. */
interface Storage {
  readonly isLocal: (cell: Variable) => boolean;
  readonly onEntry: string;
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
  return { isLocal, onEntry: enter + claim(out, cells) + loads, onEnd: RELEASE + stores, onHandBack: RELEASE + stores };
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
  return { isLocal, onEntry: claim(out, shared) + locals, onEnd, onHandBack: RELEASE + enter + stores };
}

function storageFor(out: Emitter, procedure: InstructionOf<"procedure"> | undefined): Storage {
  if (procedure === undefined) return inCells(out, "");
  const exposed = exposedNames(procedure);
  if (exposed === undefined) return inCells(out, "");
  const { allVisible, visible } = out.variables;
  const cells = exposed.map((name) => out.code.exec.variables.cell(name));
  const enter = `f.procedureAt=-1;V.enterScope(${out.constant(cells)});`;
  const unseen = !allVisible && [...visible].every((name) => exposed.includes(name));
  return unseen ? withoutScope(out, exposed, enter) : inCells(out, enter);
}

/** An EXPOSE list that must be worked out at each call, and so can raise a condition. */
function enterComputedScope(out: Emitter, procedure: InstructionOf<"procedure"> | undefined): string {
  if (procedure === undefined || exposedNames(procedure)) return "";
  const enter = out.call(enterProcedure, "f", out.constant(procedure));
  return `f.pc=f.procedureAt;try{${enter}}catch(error){return ${out.call(recover, "f", "error")}}`;
}

/** @param onThrow What to do with `thrown`, once the evaluator's state has been rebuilt. */
function link<T>(out: Emitter, head: string, storage: Storage, body: string, onThrow: string): T {
  const { variables, interpreter } = out.code.exec;
  const loopStates = Array.from({ length: out.loopCount }, (_, id) => `to${id},by${id},left${id}`);
  const temporaries = Array.from({ length: out.temporaryCount }, (_, id) => `t${id}`);
  const spans = [...out.variables.slots.values()].map(({ start, end }) => `${start}=0,${end}=0`);
  const unit = `function unit(f,loop,D){const B=f.nesting;
${head}${storage.onEntry}
const S=V.scope;let ${["next=0", "exit=-1", "thrown", "N", "L", "M", "H", ...loopStates, ...spans, ...temporaries]};${LOAD_NUMERIC}
unit:try{
${body}
}catch(error){thrown=error;next=0}
if(next<0){${storage.onEnd}return next}
${storage.onHandBack}if(exit<0&&thrown===undefined)return next;
next=${out.constant(out.exits)}.handBack(f,exit,next,[${loopStates}],B);
if(thrown===undefined)return next;${onThrow}}`;
  const bound = out.variables.bind(unit, storage.isLocal);
  const constants = out.constants.map((_, id) => `k${id}=K[${id}]`);
  const source = `"use strict";const ${["V=W", "P=Q", ...constants]};let claimedIn=0;return (${bound})`;
  return new Function("K", "W", "Q", source)(out.constants, variables, interpreter.interrupts);
}

/** @param procedure The PROCEDURE that comes before `body`, if any. */
export function linkEntry(out: Emitter, body: string, start: number, procedure?: InstructionOf<"procedure">): Unit {
  const refusals = ["f.settings.evaluatorOnly", `B>${MAX_NESTING - out.deepest}`, INTERRUPTED];
  if (procedure) refusals.push("f.procedureAt<0");
  const head = `if(${refusals.join("||")})return ${start};D=B;${enterComputedScope(out, procedure)}`;
  return link(out, head, storageFor(out, procedure), body, `return ${out.call(recover, "f", "thrown")}`);
}

export function linkLoop(out: Emitter, body: string): LoopUnit["run"] {
  return link(out, "", inCells(out, ""), `to0=loop.to;by0=loop.by;left0=loop.remaining;${body}`, "throw thrown");
}
