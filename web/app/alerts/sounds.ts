import { create } from "zustand";
import type { AlertKind } from "../../../shared/floor/alerts/inbox.ts";
import { TAP_EVENTS } from "./keep-awake.ts";

type Signal = { wave: OscillatorType; hertz: number[]; noteSeconds: number; buzzMilliseconds: number[] };

/** They differ in rhythm as well as pitch, so that each can be told on a loud floor or in a pocket. */
const SIGNALS: Record<AlertKind, Signal> = {
  request: { wave: "triangle", hertz: [880, 1319], noteSeconds: 0.14, buzzMilliseconds: [120, 80, 120] },
  proposal: { wave: "square", hertz: [1568, 1568, 1568], noteSeconds: 0.08, buzzMilliseconds: [60, 50, 60, 50, 60] },
  fill: { wave: "sine", hertz: [1047, 1319, 1568, 2093], noteSeconds: 0.1, buzzMilliseconds: [400] },
  "no-fill": { wave: "sine", hertz: [392], noteSeconds: 0.2, buzzMilliseconds: [80] },
  ticket: { wave: "triangle", hertz: [740, 988, 740], noteSeconds: 0.16, buzzMilliseconds: [200, 100, 200] },
  ruling: { wave: "sawtooth", hertz: [659, 440], noteSeconds: 0.25, buzzMilliseconds: [300, 120, 300] },
  dispute: { wave: "triangle", hertz: [988, 740, 988], noteSeconds: 0.16, buzzMilliseconds: [200, 100, 200] },
};

/** A square or sawtooth wave sounds far louder than a sine of the same height. */
const LOUDNESS: Partial<Record<OscillatorType, number>> = { square: 0.2, sawtooth: 0.3 };

/** A browser plays nothing until the page has been tapped. */
export const useAudio = create(() => ({ isUnlocked: false }));

let audio: AudioContext | undefined;

function unlock(): void {
  if (typeof AudioContext === "undefined") return;
  audio ??= new AudioContext();
  const publish = (): void => useAudio.setState({ isUnlocked: audio?.state === "running" });
  audio.onstatechange = publish;
  if (audio.state === "running") publish();
  else void audio.resume();
}

/** Safari starts audio only inside a tap, and stops it again after a call or a locked screen. So every tap tries. */
export function unlockAudioOnTaps(): void {
  for (const type of TAP_EVENTS) document.addEventListener(type, unlock, { capture: true, passive: true });
}

export function soundAndVibrate(kind: AlertKind): void {
  const { wave, hertz, noteSeconds, buzzMilliseconds } = SIGNALS[kind];
  if (navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.(buzzMilliseconds);
  // Notes that were queued on stopped audio would all play at the next tap.
  if (audio?.state !== "running") return;
  for (const [place, frequency] of hertz.entries()) {
    const start = audio.currentTime + place * noteSeconds;
    const note = new OscillatorNode(audio, { type: wave, frequency });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0, start);
    volume.gain.linearRampToValueAtTime(LOUDNESS[wave] ?? 0.7, start + 0.008);
    volume.gain.setTargetAtTime(0, start + noteSeconds * 0.6, noteSeconds / 12);
    note.connect(volume).connect(audio.destination);
    note.start(start);
    note.stop(start + noteSeconds);
  }
}
