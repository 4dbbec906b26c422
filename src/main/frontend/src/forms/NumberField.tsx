import { TextInput, type TextInputProps } from '@mantine/core';
import { useSession } from '../session/session';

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

export function QuantityField({ unit, ...input }: TextInputProps & { unit?: string | null }) {
  return <TextInput inputMode="decimal" autoComplete="off" {...suffix(unit)} {...input} />;
}

export function MoneyField({ currency, ...input }: TextInputProps & { currency?: string }) {
  const own = useSession().settings.currency;
  return <QuantityField unit={currency || own} {...input} />;
}
