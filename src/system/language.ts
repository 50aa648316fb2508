import { createBuiltins } from "../builtins";
import type { Compiler } from "../runtime/code";
import type { Host, LanguageProcessor } from "../runtime/host";
import { Interpreter } from "../runtime/interpreter";

export type Tier = "evaluator" | "compiler";

/** Compiling costs about as much as evaluating this many calls, or this many passes of a loop. */
const HOT_ENTRIES = 30;
const HOT_PASSES = 20;

function lazyCompiler(always: boolean): Compiler {
  const load = (): typeof import("../compiler") => require("../compiler");
  return {
    hotEntries: always ? 0 : HOT_ENTRIES,
    hotPasses: always ? 0 : HOT_PASSES,
    compileEntry: (code, start) => load().compileEntry(code, start),
    compileRoutine: (entry) => load().compileRoutine(entry),
    compileLoop: (code, opener) => load().compileLoop(code, opener),
  };
}

/** @param tier Forces one tier, for tests. Otherwise code is compiled once it is hot. */
export function createLanguageProcessor(host: Host, tier?: Tier): LanguageProcessor {
  const compiler = tier === "evaluator" ? undefined : lazyCompiler(tier === "compiler");
  return new Interpreter(host, createBuiltins(host.codePage), compiler);
}
