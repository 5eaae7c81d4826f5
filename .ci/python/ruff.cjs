// Lints the given Python files with Ruff's WebAssembly build, and checks their format. --fix rewrites the format.
const fs = require("node:fs");
const { Workspace, PositionEncoding } = require("@astral-sh/ruff-wasm-nodejs");

const ruff = new Workspace(
  {
    "line-length": 120,
    "target-version": "py39", // What QGIS 3.22 ships on Windows and macOS.
    lint: { select: ["E", "W", "F", "I", "B", "UP", "SIM", "C4", "PTH", "RET", "RUF", "ANN0", "ANN2"] },
  },
  PositionEncoding.Utf16,
);
const files = process.argv.slice(2).filter((argument) => argument !== "--fix");
const problems = [];
for (const file of files) {
  if (process.argv.includes("--fix")) {
    fs.writeFileSync(file, ruff.format(fs.readFileSync(file, "utf8")));
  }
  const source = fs.readFileSync(file, "utf8");
  for (const found of ruff.check(source)) {
    problems.push(`${file}:${found.start_location.row}: ${found.code} ${found.message}`);
  }
  if (ruff.format(source) !== source) {
    problems.push(`${file}: not formatted; run .ci/python/check --fix`);
  }
}
problems.forEach((problem) => console.error(problem));
console.log(`Ruff ${Workspace.version()}: ${problems.length} problems in ${files.length} files`);
process.exitCode = problems.length > 0 || files.length === 0 ? 1 : 0;
