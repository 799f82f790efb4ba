// Copied to dist/. Runs the bundle with the code that V8 compiled at build time, which saves a third of a start.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const filename = path.join(__dirname, 'bundle.cjs');
// V8 accepts the code of another build of Node, and then crashes, so the name says which one made it.
const cacheFile = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;

// Only Node's own loader reads the source map, and tells a debugger or a coverage tool of the file.
const isInspected = process.sourceMapsEnabled || process.env.NODE_V8_COVERAGE;

if (isInspected) module.exports = require(filename);
else {
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const cachedData = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
  const script = new vm.Script(source, { filename, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, filename, __dirname);
  module.exports = {
    parts: bundle.exports.parts,
    saveCache: () => fs.writeFileSync(cacheFile, script.createCachedData()),
  };
}
