import { ActionIcon, Popover, TextInput, type TextInputProps } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { useDisclosure } from '@mantine/hooks';
import { CalendarDays } from 'lucide-react';
import { useState } from 'react';
import { currentDayPattern, namedDayPattern, noDayText } from '../i18n/dayPattern';
import { useTexts } from '../i18n/language';
import { ISO_DAY, readDay } from '../i18n/typedInput';
import dayjs from 'dayjs';

interface Props extends Omit<TextInputProps, 'value' | 'onChange' | 'onBlur'> {
  value: string;
  onChange: (value: string) => void;
  onBlur?: () => void;
  /** A filter asks the server at once, so it holds back half a date and one that is none. */
  filter?: boolean;
}

/** A day, typed in the language's pattern or picked. The value is ISO 8601, or else the text, for the server to refuse. */
export function DayField({ value, onChange, onBlur, filter, error, placeholder, ...input }: Props) {
  const t = useTexts();
  const datePattern = currentDayPattern();
  const [typing, setTyping] = useState<string>();
  const [heldBack, setHeldBack] = useState(false);
  const day = readDay(value, ISO_DAY);
  const isNoDay = heldBack || (typing === undefined && value !== '' && day === null);

  function report(text: string, holdBack = false) {
    const typedDay = readDay(text, datePattern);
    if (typedDay !== null || !holdBack) {
      onChange(typedDay ?? text.trim());
    }
  }

  function finish() {
    if (filter && typing?.trim() && readDay(typing, datePattern) === null) {
      setHeldBack(true);
    } else if (typing !== undefined) {
      report(typing);
      setTyping(undefined);
    }
  }

  return (
    <TextInput
      autoComplete="off"
      data-day
      placeholder={placeholder ? t.calendar.or(placeholder, namedDayPattern()) : namedDayPattern()}
      error={isNoDay ? noDayText() : error}
      value={typing ?? (day ? dayjs(day).format(datePattern) : value)}
      onChange={({ currentTarget }) => {
        setTyping(currentTarget.value);
        setHeldBack(false);
        report(currentTarget.value, filter);
      }}
      onKeyDown={(event) => event.key === 'Enter' && finish()}
      onBlur={() => {
        finish();
        onBlur?.();
      }}
      rightSection={
        <CalendarButton
          day={day}
          onPick={(picked) => {
            setTyping(undefined);
            setHeldBack(false);
            onChange(picked);
          }}
        />
      }
      {...input}
    />
  );
}

function CalendarButton({ day, onPick }: { day: string | null; onPick: (day: string) => void }) {
  const t = useTexts();
  const [opened, { toggle, close }] = useDisclosure();
  return (
    <Popover opened={opened} onDismiss={close} position="bottom-end" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon variant="subtle" className="screen-only" aria-label={t.calendar.open} onClick={toggle}>
          <CalendarDays size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown>
        <DatePicker
          value={day}
          defaultDate={day ?? undefined}
          hideOutsideDates
          weekendDays={[]}
          ariaLabels={t.calendar.labels}
          // Escape then closes the calendar, and not the dialog around it.
          __stopPropagation
          onChange={(picked) => {
            onPick(picked ?? '');
            close();
          }}
        />
      </Popover.Dropdown>
    </Popover>
  );
}
