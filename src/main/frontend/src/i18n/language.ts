import { useSyncExternalStore } from 'react';
import { remembered } from '../ui/remembered';
import { de } from './de';
import { en } from './en';

export const LANGUAGES = {
  en: { name: 'English', texts: en },
  de: { name: 'Deutsch', texts: de },
};

export type Language = keyof typeof LANGUAGES;
export type Texts = typeof en;

const choice = remembered('language');
const listeners = new Set<() => void>();

let language =
  [choice.get() ?? '', ...navigator.languages]
    .map((tag) => tag.slice(0, 2))
    .find((tag): tag is Language => Object.hasOwn(LANGUAGES, tag)) ?? 'en';

export const currentLanguage = (): Language => language;
export const currentTexts = (): Texts => LANGUAGES[language].texts;

export function chooseLanguage(chosen: Language) {
  language = chosen;
  choice.set(chosen);
  listeners.forEach((listener) => listener());
}

export function onLanguageChange(listener: () => void) {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

export const useLanguage = () => useSyncExternalStore(onLanguageChange, currentLanguage);
export const useTexts = () => useSyncExternalStore(onLanguageChange, currentTexts);
