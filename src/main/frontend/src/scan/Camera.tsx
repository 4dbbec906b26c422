import { Alert } from '@mantine/core';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTexts } from '../i18n/language';

const BETWEEN_LOOKS_MS = 120;

/** A code counts again only once it has been out of sight for so long, and for so many looks. */
const OUT_OF_SIGHT = { ms: 1200, looks: 5 };

export function Camera({ onCode }: { onCode: (code: string) => void }) {
  const t = useTexts();
  const video = useRef<HTMLVideoElement>(null);
  const [failed, setFailed] = useState(false);
  const report = useEffectEvent(onCode);

  useEffect(() => {
    const stopped = new AbortController();
    if (video.current && window.isSecureContext) {
      watch(video.current, stopped.signal, (code) => report(code)).catch(() => setFailed(!stopped.signal.aborted));
    }
    return () => stopped.abort();
  }, []);

  return failed || !window.isSecureContext ? (
    <Alert color="yellow">{window.isSecureContext ? t.scan.noCamera : t.scan.needsHttps}</Alert>
  ) : (
    <video ref={video} className="scan-camera" muted playsInline aria-label={t.scan.camera} />
  );
}

async function watch(video: HTMLVideoElement, signal: AbortSignal, onCode: (code: string) => void) {
  const { readCode } = await import('./cameraReader');
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1280 } },
  });
  const seen = new Map<string, { time: number; look: number }>();
  try {
    video.srcObject = stream;
    if (!signal.aborted) {
      await video.play();
    }
    for (let look = 0; !signal.aborted; look++) {
      const code = await readCode(video);
      if (code) {
        const last = seen.get(code);
        seen.set(code, { time: performance.now(), look });
        if (!last || (performance.now() - last.time > OUT_OF_SIGHT.ms && look - last.look > OUT_OF_SIGHT.looks)) {
          onCode(code);
        }
      }
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    }
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}
