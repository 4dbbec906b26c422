import { TextInput, type TextInputProps } from '@mantine/core';
import { useSession } from '../session/session';

// These are text inputs: a number input would drop or round what it dislikes, where the server explains it.

export function QuantityField(props: TextInputProps) {
  return <TextInput inputMode="numeric" autoComplete="off" {...props} />;
}

export function MoneyField(props: TextInputProps) {
  const { currency } = useSession().settings;
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      rightSection={currency}
      rightSectionWidth={44}
      rightSectionPointerEvents="none"
      rightSectionProps={{ style: { fontSize: 'var(--mantine-font-size-xs)' } }}
      {...props}
    />
  );
}
