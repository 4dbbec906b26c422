import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { useLanguage, useTexts } from '../i18n/language';
import { isAmbiguous } from '../i18n/typedInput';
import { useSession } from '../session/session';
import { below } from './below';
import { typedNumber } from './request';

export type NumberProps = TextInputProps & {
  /** Stands below the input. */
  hint?: string | false;
};

function suffix(text: string | null | undefined): TextInputProps {
  return text
    ? {
        rightSection: text,
        rightSectionWidth: 44,
        rightSectionPointerEvents: 'none',
        rightSectionProps: { style: { fontSize: 'var(--mantine-font-size-xs)', overflow: 'hidden' } },
      }
    : {};
}

// These are text inputs: a number input would drop or round what it dislikes, where the server explains it.

export function QuantityField({ unit, hint, inputContainer, ...input }: NumberProps & { unit?: string | null }) {
  const t = useTexts();
  const language = useLanguage();
  const typed = String(input.value ?? '');
  const reading =
    isAmbiguous(typed, language) &&
    new Intl.NumberFormat(language, { useGrouping: false, maximumFractionDigits: 10 }).format(
      Number(typedNumber(typed)),
    );
  const notes = (
    <>
      {reading && (
        <Text role="status" size="xs" fw={600} c="yellow.9" mt={4}>
          {t.common.readAs(reading)}
        </Text>
      )}
      {hint && (
        <Text size="xs" c="dimmed" mt={4}>
          {hint}
        </Text>
      )}
    </>
  );
  return (
    <TextInput inputMode="decimal" autoComplete="off" {...suffix(unit)} {...below(notes, inputContainer)} {...input} />
  );
}

export function MoneyField({ currency, ...input }: NumberProps & { currency?: string }) {
  const own = useSession().settings.currency;
  return <QuantityField unit={currency || own} {...input} />;
}
