import { DateInput, type DateInputProps } from '@mantine/dates';
import { CalendarDays } from 'lucide-react';
import { LANGUAGES, useLanguage, useTexts } from '../i18n/language';
import { readDay } from '../i18n/typedInput';

/** A day, typed in the language's pattern or picked. The value is ISO 8601, or empty. */
export function DayField({ value, ...props }: Omit<DateInputProps, 'value'> & { value: string | undefined }) {
  const t = useTexts();
  const language = useLanguage();
  const { datePattern } = LANGUAGES[language];
  return (
    <DateInput
      // The input keeps its own text, which must not outlive the pattern.
      key={language}
      value={value || null}
      valueFormat={datePattern}
      dateParser={(typed) => readDay(typed, datePattern)}
      placeholder={t.calendar.placeholder}
      leftSection={<CalendarDays size={16} />}
      leftSectionPointerEvents="none"
      ariaLabels={t.calendar.labels}
      clearButtonProps={{ 'aria-label': t.common.clear }}
      {...props}
    />
  );
}
