/** Saves an answer under the name that the server gave it. */
export async function saveFile(response: Response) {
  const name = /filename="([^"]+)"/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? '';
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the content only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
