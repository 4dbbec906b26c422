import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { DayField } from '../forms/DayField';
import { QuantityField } from '../forms/NumberField';
import { type ServerForm } from '../forms/useServerForm';
import { type FieldOwner, type OwnField, type OwnValues, pathOfField, useChoices, useOwnFields } from './ownFields';

interface Props {
  on: FieldOwner;
  form: Pick<ServerForm, 'bind'> & { values: OwnValues; update: (changes: OwnValues) => void };
}

export function OwnInputs({ on, form }: Props) {
  const choicesOf = useChoices();
  const fields = useOwnFields(on);

  function inputOf(field: OwnField) {
    const path = pathOfField(field);
    const input = {
      label: field.label,
      required: field.required,
      className: 'user-text',
      ...form.bind(path, form.values[path] ?? '', (value) => form.update({ [path]: value })),
    };
    switch (field.type) {
      case 'TEXT':
        return <TextInput key={path} {...input} />;
      case 'NUMBER':
        return <QuantityField key={path} {...input} />;
      case 'DATE':
        return <DayField key={path} {...input} />;
      default:
        return <NativeSelect key={path} data={[{ value: '', label: '' }, ...choicesOf(field)]} {...input} />;
    }
  }

  return (
    fields.length > 0 && (
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        {fields.map(inputOf)}
      </SimpleGrid>
    )
  );
}
