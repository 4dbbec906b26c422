import { Stack, Text } from '@mantine/core';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { api, queries } from '../api/client';
import { envelopeOf } from '../errors/ApiError';
import { Loaded } from '../errors/Loaded';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { FieldForm } from './FieldForm';
import { type OwnField } from './ownFields';

export function FieldsScreen() {
  const t = useTexts();
  const format = useFormats();
  const texts = t.events.fields;
  const rulesOf = ({ type, required, unique, min, max, choices }: OwnField) =>
    [
      required && texts.required,
      unique && texts.unique,
      min != null && `${type === 'TEXT' ? t.ownFields.minLength : texts.min}: ${format.editableNumber(min)}`,
      max != null && `${type === 'TEXT' ? t.ownFields.maxLength : texts.max}: ${format.editableNumber(max)}`,
      choices.length > 0 && `${texts.choices} (${choices.length}): ${choices.join(' / ')}`,
    ]
      .filter(Boolean)
      .join(' · ');

  return (
    <Screen
      title={t.ownFields.title}
      actions={
        <DialogButton label={t.ownFields.create} icon={Plus} needs="ADMIN" variant="filled" width="md">
          <FieldForm />
        </DialogButton>
      }
    >
      <Panel>
        <Text size="sm" c="dimmed">
          {t.ownFields.explanation}
        </Text>
        <Loaded query={queries.useQuery('get', '/api/fields')}>
          {(fields) => (
            <DataTable
              label={t.ownFields.title}
              rows={fields}
              rowKey={({ id }) => id}
              empty={t.ownFields.none}
              columns={[
                {
                  title: texts.label,
                  cell: ({ label, key, on }) => (
                    <>
                      <span className="user-text">{label}</span>
                      <Detail>
                        {t.ownFields.owners[on]} · {key}
                      </Detail>
                    </>
                  ),
                },
                {
                  title: texts.type,
                  cell: (field) => (
                    <>
                      {t.ownFields.types[field.type]}
                      <Detail>{rulesOf(field)}</Detail>
                    </>
                  ),
                },
                {
                  title: t.common.actions,
                  control: true,
                  cell: (field) => (
                    <Stack gap={0} align="flex-end">
                      <DialogButton
                        label={t.common.edit}
                        title={t.ownFields.edit}
                        needs="ADMIN"
                        variant="subtle"
                        size="compact-xs"
                        width="md"
                      >
                        <FieldForm field={field} />
                      </DialogButton>
                      <DialogButton label={t.common.delete} needs="ADMIN" variant="subtle" size="compact-xs">
                        <DeletionForm field={field} />
                      </DialogButton>
                    </Stack>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Screen>
  );
}

/** Values go only once the user has been told how many they are. */
function DeletionForm({ field: { id, label } }: { field: OwnField }) {
  const t = useTexts();
  const [values, setValues] = useState<string>();
  const form = useDialogForm({
    initial: { discardValues: false },
    send: ({ discardValues }, attempt) =>
      api
        .DELETE('/api/fields/{id}', {
          params: { ...attempt, query: { ...attempt.query, discardValues }, path: { id } },
        })
        .catch((error: unknown) => {
          if (envelopeOf(error)?.remedies?.includes('discardValues=true')) {
            setValues(envelopeOf(error)?.message.replace(/[^.]*discardValues.*/, ''));
          }
          throw error;
        }),
    notice: () => t.common.deleted(label),
  });
  const asking = values !== undefined && !form.values.discardValues;

  return (
    <DialogForm
      form={asking ? { ...form, failure: undefined } : form}
      submitLabel={t.common.delete}
      destructive
      waiting={asking}
    >
      <Text size="sm" className="user-text">
        {t.common.deleteQuestion(label)} {values}
      </Text>
      {values !== undefined && (
        <YesNoField
          label={t.ownFields.discard}
          description={t.ownFields.discardHint}
          value={form.values.discardValues}
          onChange={(discardValues) => {
            form.clearErrors();
            form.update({ discardValues });
          }}
        />
      )}
    </DialogForm>
  );
}
