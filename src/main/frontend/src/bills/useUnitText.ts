import { useTexts } from '../i18n/language';

/** An electronic invoice gives units as codes. The service knows each of these words as the same unit. */
export function useUnitText() {
  const words: Partial<Record<string, string>> = useTexts().bills.units;
  return (unit: string) => words[unit] ?? unit;
}
