import { Button, CloseButton, Group, Input, Stack, TextInput } from '@mantine/core';
import { Plus } from 'lucide-react';
import { QuantityField } from '../forms/NumberField';
import type { ServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import type { ItemValues } from './itemValues';

export function CodeFields({ form }: { form: ServerForm<ItemValues> }) {
  const t = useTexts();
  const { codes, unit } = form.values;
  const field = (index: number, name: 'code' | 'quantity') =>
    form.bind(`codes[${index}].${name}`, codes[index]?.[name] ?? '', (value) =>
      form.update({ codes: codes.map((each, at) => (at === index ? { ...each, [name]: value } : each)) }),
    );

  function remove(index: number) {
    form.clearErrors();
    form.update({ codes: codes.filter((_, at) => at !== index) });
  }

  return (
    <Input.Wrapper label={t.codes.title} description={t.codes.hint} labelElement="div">
      <Stack gap={6} mt={4} align="start">
        {codes.map(({ code }, index) => (
          <Group key={index} gap="xs" wrap="nowrap" align="start" w="100%">
            <TextInput flex={1} label={t.codes.code} autoFocus={!code} {...field(index, 'code')} />
            <QuantityField w={140} label={t.codes.quantity} placeholder="1" unit={unit} {...field(index, 'quantity')} />
            <CloseButton mt={29} aria-label={t.scan.remove(code)} onClick={() => remove(index)} />
          </Group>
        ))}
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<Plus size={14} />}
          onClick={() => form.update({ codes: [...codes, { code: '', quantity: '' }] })}
        >
          {t.codes.add}
        </Button>
      </Stack>
    </Input.Wrapper>
  );
}
