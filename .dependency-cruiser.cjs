// A layer imports only from the layers before it (docs/architecture.md).
const LAYERS = [
  "errors",
  "charset",
  "decimal",
  "bytes",
  "syntax",
  "runtime",
  "builtins",
  "compiler",
  "datasets",
  "tso",
  "clist",
  "batch",
  "ispf",
  "system",
  "tools",
  "api",
  "cli",
];
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf("datasets"));
const folders = (layers) => `^src/(${layers.join("|")})/`;

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-up-only`,
      severity: "error",
      from: { path: folders([layer]) },
      to: { path: folders(LAYERS.slice(index + 1)) },
    })),
    {
      name: "language-needs-no-node",
      severity: "error",
      from: { path: folders(PORTABLE) },
      to: { pathNot: "^src/" },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: "node_modules" } },
};
