// What the benchmarks share: timing a whole process, and a scratch folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../dist/tsorexx.js", import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

/** Removed when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tsorexx-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Elapsed time and output. A program that fails stops the benchmark. */
export function timed(program, args, options = {}) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")}: ${error ?? `status ${status}\n${stdout}${stderr}`}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export const tsorexx = (args, options) => timed(process.execPath, [COMMAND, ...args], options);

/** As `tsorexx`, with the peak resident memory too. */
export function withMemory(args, options) {
  const result = timed(process.execPath, ["-r", PEAK_MEMORY, COMMAND, ...args], options);
  return { ...result, megabytes: Number(result.stderr.trim().split("\n").at(-1)) / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Runs two things by turns, so that both meet the same load, and gives the median time and last output of each. */
export function paired(runs, first, second) {
  const results = Array.from({ length: runs }, () => [first(), second()]);
  return [0, 1].map((side) => ({
    ...results.at(-1)[side],
    seconds: median(results.map((pair) => pair[side].seconds)),
  }));
}
