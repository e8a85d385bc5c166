import { type Call, spoken } from "../../../shared/training/pit/calls.ts";

const RATE = 1.35;
const PITCHES = [1, 0.7, 1.3, 0.85, 1.5, 0.6, 1.15];

export const canSpeak = (): boolean => "speechSynthesis" in window;

/** Says a call in the pitch of the member at that place in the crowd. */
export function speak(call: Call, place: number, isTogether: boolean): void {
  if (!canSpeak()) return;
  const utterance = new SpeechSynthesisUtterance(`${isTogether ? "With them, " : ""}${spoken(call)}`);
  // A voice on the device starts at once, and works offline.
  const voices = speechSynthesis.getVoices().filter(({ lang, localService }) => localService && lang.startsWith("en"));
  utterance.voice = voices.find((voice) => voice.default) ?? voices.find(({ lang }) => lang === "en-US") ?? null;
  utterance.lang = "en-US";
  utterance.rate = RATE;
  utterance.pitch = PITCHES[place % PITCHES.length] ?? 1;
  speechSynthesis.speak(utterance);
}

/** Safari speaks from a timer only once it has spoken from a tap. */
export function allowSpeech(): void {
  if (canSpeak()) speechSynthesis.speak(new SpeechSynthesisUtterance(""));
}

export function stopSpeaking(): void {
  if (canSpeak()) speechSynthesis.cancel();
}
