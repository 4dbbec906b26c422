import { expect, test } from 'vitest';
import { jsonLines } from './jsonLines';

test('lines are read whole, even when the network splits a character', async () => {
  const bytes = new TextEncoder().encode('{"done":1}\n\n{"message":"Größe"}');
  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      bytes.forEach((byte) => stream.enqueue(Uint8Array.of(byte)));
      stream.close();
    },
  });
  const lines = [];
  for await (const line of jsonLines(body)) {
    lines.push(line);
  }
  expect(lines).toEqual([{ done: 1 }, { message: 'Größe' }]);
});
