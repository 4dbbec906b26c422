// What Maven asks of the console: `build` before the jar is packed, `verify` after.
// `prepare` does ahead of both what needs no jar.
import { exec, spawnSync } from 'node:child_process';
import { log, warn } from 'node:console';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { findChromium } from './findChromium.js';

const TARGET = '../../../target';
const DEPENDENCIES = ['package.json', 'package-lock.json'];
const SOURCES = ['src', 'public', 'index.html', 'vite.config.ts', 'tsconfig.json', '../../../docs/openapi.json'];
const CHECKED = ['browser-tests', 'scripts', 'eslint.config.js', 'vitest.config.ts'];
const LONGEST = 'run test:demo';
const GENERATED = join('src', 'api', 'schema.d.ts');

// Maven prefixes each line, and its log is often a file.
process.env.NO_COLOR = '1';

const [goal, ...flags] = process.argv.slice(2);

// Through a shell, since npm is a .cmd file on Windows.
const runNpm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status === 0;

function fail(command) {
  throw new Error(`"npm ${command}" failed.`);
}

function npm(command) {
  if (!runNpm(command, 'inherit')) {
    fail(command);
  }
}

function toolsAreFit() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  const nodeIsFit = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
  return nodeIsFit && runNpm('--version', 'ignore');
}

function filesAt(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

/** Does the work unless its result is there and was made from inputs with the same content. */
function unlessCurrent({ inputs, result, stamp }, work) {
  const files = inputs.flatMap(filesAt).filter((file) => file !== GENERATED);
  const digest = files
    .sort()
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
    .digest('hex');
  if (existsSync(result) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) {
    log(`${result} is up to date.`);
    return;
  }
  rmSync(stamp, { force: true });
  work();
  writeFileSync(stamp, digest);
}

function build() {
  unlessCurrent({ inputs: DEPENDENCIES, result: 'node_modules', stamp: 'node_modules/.stamp' }, () =>
    npm('ci --include=dev'),
  );
  unlessCurrent(
    {
      inputs: [...DEPENDENCIES, ...SOURCES],
      result: `${TARGET}/classes/static/index.html`,
      stamp: `${TARGET}/console.stamp`,
    },
    () => npm('run build'),
  );
}

function check() {
  unlessCurrent(
    { inputs: [...DEPENDENCIES, ...SOURCES, ...CHECKED], result: GENERATED, stamp: `${TARGET}/console-check.stamp` },
    () => npm('run check'),
  );
}

function prepare() {
  build();
  check();
}

/** Runs beside whatever else does. Its output is kept for its end. */
function start(command) {
  return new Promise((resolve) => {
    exec(`npm ${command}`, { maxBuffer: 1 << 26 }, (error, output, errors) => {
      log(output + errors);
      resolve(error ? command : undefined);
    });
  });
}

function tests() {
  if (flags.includes('--skip-tests=true')) {
    log('Tests are skipped.');
    return [];
  }
  if (!findChromium()) {
    warn('SKIPPED the browser tests, since there is no Chromium on PATH and CHROMIUM names none.');
    return ['test'];
  }
  return ['test', LONGEST, 'run test:empty'];
}

/** The longest run has one core, and the others take turns on the second. */
async function verify() {
  check();
  const commands = tests();
  const longest = commands.includes(LONGEST) ? start(LONGEST) : undefined;
  const failed = [];
  for (const command of commands.filter((other) => other !== LONGEST)) {
    failed.push(await start(command));
  }
  [...failed, await longest].filter(Boolean).forEach(fail);
}

if (toolsAreFit()) {
  try {
    await { build, prepare, verify }[goal]();
  } catch (error) {
    warn(`${error.message} -Dconsole.skip builds the service without the console.`);
    process.exitCode = 1;
  }
} else {
  warn(`SKIPPED the console, since it needs npm and Node.js 20.19+ or 22.12+. This is Node.js ${process.version}.`);
}
