// The language's speed against Regina, its start-up against Node, and how it grows (docs/performance.md).
// Usage: npm run bench [-- --runs N] [--only speed|rexxcps|start-up|growth] [--rexxcps FILE]
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { GROWTH } from "./growth.mjs";
import { geometricMean, median, paired, scratchFolder, timed, tsorexx, withMemory } from "./measure.mjs";

const text = { type: "string" };
const { values } = parseArgs({ options: { runs: { ...text, default: "3" }, only: text, rexxcps: text } });
const runs = Number(values.runs);
const scratch = scratchFolder();

function row(name, ...cells) {
  console.log(name.padEnd(28) + cells.map((cell) => `${cell}`.padStart(11)).join(""));
}

function saved(name, source) {
  writeFileSync(join(scratch, name), source);
  return join(scratch, name);
}

function compareFolder(name) {
  const folder = fileURLToPath(new URL(`execs/${name}`, import.meta.url));
  row(`\n${name}`.padEnd(29), "tsorexx s", "Regina s", "ratio", "peak MB");
  const ratios = readdirSync(folder).map((file) => {
    const exec = join(folder, file);
    const [ours, theirs] = paired(
      runs,
      () => tsorexx([exec]),
      () => timed("regina", [exec]),
    );
    if (ours.stdout !== theirs.stdout) throw new Error(`${file} differs:\n${ours.stdout}\nRegina:\n${theirs.stdout}`);
    const ratio = theirs.seconds / ours.seconds;
    row(
      file,
      ours.seconds.toFixed(3),
      theirs.seconds.toFixed(3),
      ratio.toFixed(1),
      withMemory([exec]).megabytes.toFixed(0),
    );
    return ratio;
  });
  row("geometric mean", "", "", geometricMean(ratios).toFixed(1));
}

/** REXXCPS times itself, for about a second, so it is run more often and its ratio is of the rates that it prints. */
function rexxcps() {
  const exec = values.rexxcps;
  if (exec === undefined) return;
  const rate = ({ stdout }) => Number(/Performance: (\S+)/.exec(stdout)[1]) / 1e6;
  const pairs = Array.from({ length: runs * 5 }, () => [rate(tsorexx([exec])), rate(timed("regina", [exec]))]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  row("\nREXXCPS, million clauses/s".padEnd(29), ours.toFixed(1), theirs.toFixed(1), (ours / theirs).toFixed(1));
}

function speed() {
  for (const folder of ["core", "ordinary", "varied"]) compareFolder(folder);
}

function longExec() {
  const routine = (n) => `/* Routine ${n}: checks one field and reports on it */
check${n}: procedure expose totals.
  parse arg record, options
  if substr(record, ${n + 1}, 1) = ' ' then return 0
  do i = 1 to words(options) while totals.i > ${n}
    totals.i = totals.i + length(word(options, i)) * 1.5
  end
  say 'Field ${n} of' left(record, 20) 'is wrong'
  "EXECIO 1 DISKW REPORT (STEM TOTALS."
  return rc`;
  const routines = Array.from({ length: 1000 }, (_, n) => routine(n));
  return `/* REXX */ say check999('') + 1; exit\n${routines.join("\n")}\n`;
}

function startUp() {
  const oneLine = saved("one.js", "console.log(1)\n");
  row("\nstart-up".padEnd(29), "tsorexx s", "Node s", "ratio");
  for (const [name, source] of [
    ["one line", "say 1\n"],
    ["10,000 lines", longExec()],
  ]) {
    const exec = saved("start.rexx", source);
    const [ours, node] = paired(
      runs * 7,
      () => tsorexx([exec]),
      () => timed(process.execPath, [oneLine]),
    );
    if (ours.stdout !== node.stdout) throw new Error(`${name} printed ${ours.stdout}`);
    row(name, ours.seconds.toFixed(3), node.seconds.toFixed(3), (ours.seconds / node.seconds).toFixed(2));
  }
}

function growth() {
  row("\ngrowth".padEnd(29), "n", "s at n/10", "s at n", "ratio", "MB at n/10", "MB at n");
  for (const { name, size, source } of GROWTH) {
    const exec = saved("growth.rexx", `parse arg n; call time 'R'\n${source}\nif wrong then exit 1\nsay time('E')\n`);
    const measure = (n) => () => {
      const result = withMemory([exec, `${n}`]);
      return { ...result, seconds: Number(result.stdout) };
    };
    const [small, large] = paired(runs, measure(size / 10), measure(size));
    const times = [small.seconds.toFixed(3), large.seconds.toFixed(3), (large.seconds / small.seconds).toFixed(1)];
    row(name, size, ...times, small.megabytes.toFixed(0), large.megabytes.toFixed(0));
  }
}

for (const [name, part] of Object.entries({ speed, rexxcps, "start-up": startUp, growth })) {
  if ((values.only ?? name) === name) part();
}
