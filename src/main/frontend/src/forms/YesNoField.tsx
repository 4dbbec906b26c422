import { Checkbox } from '@mantine/core';

interface Props {
  label: string;
  description?: string;
  value: boolean;
  onChange: (value: boolean) => void;
  disabled?: boolean;
}

export function YesNoField({ value, onChange, ...box }: Props) {
  return <Checkbox checked={value} onChange={(event) => onChange(event.currentTarget.checked)} {...box} />;
}
