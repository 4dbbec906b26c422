import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** What Chromium's fake camera films. */
export const CAMERA_FILE = resolve(import.meta.dirname, '../../../../../target/camera.y4m');

export const canRenderPdf = () => spawnSync('pdftoppm', ['-v']).error === undefined;

/** Holds the first label of an A4 sheet in front of the camera. */
export function showToCamera(pdf: Buffer) {
  const [width, height] = [640, 480];
  const picture = execFileSync('pdftoppm', `-gray -r 203 -y 50 -W ${width} -H ${height} -singlefile -`.split(' '), {
    input: pdf,
  });
  const colourless = Buffer.alloc((width * height) / 2, 128);
  writeFileSync(
    CAMERA_FILE,
    Buffer.concat([
      Buffer.from(`YUV4MPEG2 W${width} H${height} F5:1 Ip A1:1 C420jpeg\nFRAME\n`),
      picture.subarray(-width * height),
      colourless,
    ]),
  );
}
