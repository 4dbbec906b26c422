import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, rmSync, statSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestProject } from 'vitest/node';
import { ADMIN } from './logins';
import { startMailbox } from './mailbox';

declare module 'vitest' {
  interface ProvidedContext {
    origin: string;
    mailbox: string;
  }
}

const TARGET = resolve(import.meta.dirname, '../../../../../target');
const START_LIMIT_MS = 180_000;

/** Starts the packaged jar on a store of its own, and answers with the way to stop it. */
export default async function startService(project: TestProject) {
  const port = String(await freePort());
  const origin = `http://127.0.0.1:${port}`;
  const folder = mkdtempSync(join(tmpdir(), 'ssp-console-'));
  const logFile = join(TARGET, `console-${project.name}.log`);
  const log = openSync(logFile, 'w');
  const mailbox = join(folder, 'mailbox.txt');
  const mail = await startMailbox(mailbox);
  // A developer's own settings could point the tests at a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(SPRING|SSP|SERVER|MANAGEMENT)_/i.test(name));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const options = [
    `@${join(TARGET, '../src/test/quick-jvm.args')}`,
    `-XX:CompilerDirectivesFile=${join(TARGET, '../src/test/quick-jvm.json')}`,

    '-Xmx512m',
    ...singleSignOn(origin),
  ];
  const service = spawn(java, [...options, ...jarFor(project.name)], {
    cwd: folder,
    stdio: ['ignore', log, log],
    env: {
      ...Object.fromEntries(inherited),
      SERVER_PORT: port,
      SPRING_MAIL_HOST: '127.0.0.1',
      SPRING_MAIL_PORT: String(mail.port),
      SSP_ADMIN_PASSWORD: ADMIN.password,
      SSP_BACKUP_LOOK_EVERY: '1s',
      SSP_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1',
      SSP_DEMO: String(project.name === 'demo-store'),
    },
  });
  const ended = once(service, 'exit');

  async function stop() {
    service.kill('SIGKILL');
    await ended;
    mail.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await isUp(origin))) {
    if (service.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`The service did not start. See ${logFile}`);
    }
    await sleep(250);
  }
  project.provide('origin', origin);
  project.provide('mailbox', mailbox);
  return stop;
}

/** One store runs the jar as it is shipped. The others start sooner from the class archive, if the Java tests have made one of this jar. */
function jarFor(store: string): string[] {
  const changedAt = (path: string) => statSync(join(TARGET, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return store === 'empty-store' || changedAt('archive/made') < changedAt('smart-supply-pro.jar')
    ? ['-jar', join(TARGET, 'smart-supply-pro.jar')]
    : [
        `-XX:SharedArchiveFile=${join(TARGET, 'archive/classes.jsa')}`,
        '-jar',
        join(TARGET, 'archive/smart-supply-pro.jar'),
      ];
}

/** Enough for the login screen to offer a provider. No test follows the link. */
function singleSignOn(origin: string): string[] {
  return Object.entries({
    'registration.company.client-id': 'console',
    'registration.company.client-name': 'Company ID',
    'registration.company.authorization-grant-type': 'authorization_code',
    'registration.company.redirect-uri': `${origin}/login/oauth2/code/company`,
    'provider.company.authorization-uri': `${origin}/authorize`,
    'provider.company.token-uri': `${origin}/token`,
  }).map(([name, value]) => `-Dspring.security.oauth2.client.${name}=${value}`);
}

function isUp(origin: string): Promise<boolean> {
  return fetch(`${origin}/api/health`).then(
    (response) => response.ok,
    () => false,
  );
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
