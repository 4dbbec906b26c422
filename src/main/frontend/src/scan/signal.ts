import type { Signal } from './books';

const SOUNDS = {
  good: { hertz: 1320, seconds: 0.08, vibration: [40] },
  doubtful: { hertz: 660, seconds: 0.2, vibration: [60, 60, 60] },
  bad: { hertz: 220, seconds: 0.45, vibration: [200, 80, 200] },
};

let audio: AudioContext | undefined;

/** For whoever is looking at the shelf and not at the screen. */
export function sound(tone: Signal['tone']) {
  const { hertz, seconds, vibration } = SOUNDS[tone];
  // Safari has no vibration.
  if ('vibrate' in navigator) {
    navigator.vibrate(vibration);
  }
  audio ??= new AudioContext();
  void audio.resume();
  const oscillator = new OscillatorNode(audio, { type: 'square', frequency: hertz });
  oscillator.connect(new GainNode(audio, { gain: 0.1 })).connect(audio.destination);
  oscillator.start();
  oscillator.stop(audio.currentTime + seconds);
}
