import { varietyOf } from './formats';
import { currentLanguage, currentTexts } from './language';
import { dayPatternOf } from './typedInput';
import dayjs from 'dayjs';
export const currentDayPattern = () => dayPatternOf(varietyOf(currentLanguage(), navigator.languages));

/** The pattern in the language's own letters. */
export const namedDayPattern = () => currentTexts().calendar.pattern(currentDayPattern());

export const noDayText = () =>
  currentTexts().calendar.invalid(namedDayPattern(), dayjs('2026-03-31').format(currentDayPattern()));
