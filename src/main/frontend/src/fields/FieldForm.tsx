import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import { type Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { YesNoField } from '../forms/YesNoField';
import { type Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { searchable } from '../i18n/searchable';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { Detail } from '../ui/RecordLink';
import { type OwnField } from './ownFields';

function valuesOf(field: OwnField | undefined, format: Formats) {
  const bound = (value?: number | null) => (value == null ? '' : format.editableNumber(value));
  return {
    version: field?.version,
    on: (field?.on ?? 'ITEM') as string,
    label: field?.label ?? '',
    key: field?.key ?? '',
    type: (field?.type ?? 'TEXT') as string,
    required: field?.required ?? false,
    unique: field?.unique ?? false,
    min: bound(field?.min),
    max: bound(field?.max),
    choices: field?.choices.join('\n') ?? '',
  };
}

const keyFor = (label: string) =>
  searchable(label)
    .replace(/^[^a-z\d]+/, '')
    .replace(/^\d/, 'no$&')
    .replace(/[^a-z\d]+(.?)/g, (_, next: string) => next.toUpperCase())
    .slice(0, 40);

const isBounded = (type: string) => type === 'TEXT' || type === 'NUMBER';

export function FieldForm({ field }: { field?: OwnField }) {
  const t = useTexts();
  const format = useFormats();
  const path = { id: field?.id ?? '' };
  const form = useDialogForm({
    initial: valuesOf(field, format),
    reload: field && (async () => valuesOf(await bodyOf(api.GET('/api/fields/{id}', { params: { path } })), format)),
    send: ({ min, max, choices, unique, ...rest }, attempt) => {
      const bounded = isBounded(rest.type);
      const body = unchecked<Schemas['FieldRequest']>({
        ...rest,
        unique: unique && rest.type !== 'BOOLEAN',
        min: bounded ? typedNumber(min) : null,
        max: bounded ? typedNumber(max) : null,
        choices: rest.type === 'CHOICE' ? choices.split('\n').filter((line) => line.trim()) : null,
      });
      return bodyOf(
        field
          ? api.PUT('/api/fields/{id}', { params: { ...attempt, path }, body })
          : api.POST('/api/fields', { params: attempt, body }),
      );
    },
    notice: (saved) => t.common.saved(saved.label),
  });
  const { label, key, type, required, unique } = form.values;
  const texts = t.events.fields;

  return (
    <DialogForm form={form}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput
          label={texts.label}
          required
          data-autofocus
          // The key follows until somebody gives it a value of its own.
          {...form.bind('label', label, (value) =>
            form.update({ label: value, key: !field && key === keyFor(label) ? keyFor(value) : key }),
          )}
        />
        <TextInput label={texts.key} required disabled={field !== undefined} {...form.field('key')} />
        <NativeSelect
          label={texts.on}
          data={optionsOf(t.ownFields.owners)}
          disabled={field !== undefined}
          {...form.field('on')}
        />
        <NativeSelect label={texts.type} data={optionsOf(t.ownFields.types)} {...form.field('type')} />
        {isBounded(type) && (
          <QuantityField label={type === 'TEXT' ? t.ownFields.minLength : texts.min} {...form.field('min')} />
        )}
        {isBounded(type) && (
          <QuantityField label={type === 'TEXT' ? t.ownFields.maxLength : texts.max} {...form.field('max')} />
        )}
      </SimpleGrid>
      {type === 'CHOICE' && (
        <Textarea
          label={texts.choices}
          description={t.ownFields.choicesHint}
          required
          rows={4}
          {...form.field('choices')}
        />
      )}
      <YesNoField
        label={texts.required}
        description={t.ownFields.requiredHint}
        value={required}
        onChange={(value) => form.update({ required: value })}
      />
      {type !== 'BOOLEAN' && (
        <YesNoField
          label={texts.unique}
          description={t.ownFields.uniqueHint}
          value={unique}
          onChange={(value) => {
            form.clearErrors();
            form.update({ unique: value });
          }}
        />
      )}
      <Detail>{t.ownFields.keyHint}</Detail>
    </DialogForm>
  );
}
