/** The values of an NDJSON body, each as soon as its line is complete. */
export async function* jsonLines(body: ReadableStream<Uint8Array>): AsyncGenerator {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + decoder.decode(chunk.value, { stream: true })).split('\n');
    unfinished = lines.pop() ?? '';
    yield* lines.filter((line) => line.trim()).map((line): unknown => JSON.parse(line));
  }
  if (unfinished.trim()) {
    yield JSON.parse(unfinished);
  }
}
