// Holds docs/openapi.json to Redocly's recommended rules. Its warnings are matters of taste, and pass.
import { createConfig, lint } from '@redocly/openapi-core';
import { error } from 'node:console';
import { resolve } from 'node:path';
import process from 'node:process';

const problems = await lint({
  ref: resolve(process.argv[2] ?? '../../../docs/openapi.json'),
  config: await createConfig({ extends: ['recommended'] }),
});

for (const { ruleId, message, location } of problems.filter(({ severity }) => severity === 'error')) {
  error(`${ruleId} at ${location[0]?.pointer}: ${message}`);
  process.exitCode = 1;
}
