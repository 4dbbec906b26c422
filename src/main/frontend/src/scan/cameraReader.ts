import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasm from 'zxing-wasm/reader/zxing_reader.wasm?url';

// By itself it would fetch its WebAssembly from another host.
prepareZXingModule({ overrides: { locateFile: () => wasm } });

const canvas = document.createElement('canvas');

/** The code in the middle of the picture, as a scanner would send it. */
export async function readCode(video: HTMLVideoElement): Promise<string | undefined> {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || video.videoWidth === 0 || video.clientWidth === 0) {
    return undefined;
  }
  // Only what the user sees, or the label on the next shelf would count.
  canvas.width = video.videoWidth;
  canvas.height = Math.min(video.videoHeight, (video.videoWidth * video.clientHeight) / video.clientWidth);
  context.drawImage(video, 0, (canvas.height - video.videoHeight) / 2);
  const [found] = await readBarcodes(context.getImageData(0, 0, canvas.width, canvas.height), {
    maxNumberOfSymbols: 1,
    textMode: 'Plain',
  });
  return found && (found.contentType === 'GS1' ? found.symbologyIdentifier + found.text : found.text);
}
