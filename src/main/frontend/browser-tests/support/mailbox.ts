import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { SMTPServer } from 'smtp-server';

/** A mail server on loopback. It notes each recipient in a file, and refuses any at refusing.example. */
export async function startMailbox(file: string) {
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, answer) =>
      answer(address.endsWith('@refusing.example') ? new Error('No such user') : null),
    onData(message, { envelope }, answer) {
      message.resume().on('end', () => {
        appendFileSync(file, envelope.rcptTo.map(({ address }) => `${address}\n`).join(''));
        answer();
      });
    },
  });
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');
  return { port: (socket.address() as AddressInfo).port, stop: () => socket.close() };
}
