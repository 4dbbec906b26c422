import { TextInput } from '@mantine/core';
import { Pencil, Plus } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Location } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { LocationSelect } from './LocationSelect';

export function NewLocationButton({ parentId }: { parentId?: string }) {
  return (
    <DialogButton label={useTexts().places.newLocation} icon={Plus} needs="ADMIN" width="md">
      <LocationForm location={{ parentId }} />
    </DialogButton>
  );
}

export function EditLocationButton({ location }: { location: Location }) {
  const t = useTexts();
  return (
    <DialogButton label={t.common.edit} title={t.places.editLocation} icon={Pencil} needs="ADMIN" width="md">
      <LocationForm location={location} />
    </DialogButton>
  );
}

function valuesOf({ version, name = '', code, parentId, blocked = false }: Partial<Location>) {
  return { version, name, blocked, code: code ?? '', parentId: parentId ?? '' };
}

function LocationForm({ location }: { location: Partial<Location> }) {
  const t = useTexts();
  const { id } = location;
  const form = useDialogForm({
    initial: valuesOf(location),
    send: (body, attempt) =>
      bodyOf(
        id
          ? api.PUT('/api/locations/{id}', { params: { ...attempt, path: { id } }, body })
          : api.POST('/api/locations', { params: attempt, body }),
      ),
    reload: id
      ? async () => valuesOf(await bodyOf(api.GET('/api/locations/{id}', { params: { path: { id } } })))
      : undefined,
    notice: (saved) => t.common.saved(saved.path),
  });

  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <LocationSelect label={t.places.within} placeholder={t.places.topLevel} always {...form.field('parentId')} />
      <TextInput label={t.places.code} {...form.field('code')} />
      {!location.default && (
        <YesNoField
          label={t.places.quarantine}
          description={t.places.quarantineHint}
          value={form.values.blocked}
          onChange={(blocked) => form.update({ blocked })}
        />
      )}
    </DialogForm>
  );
}
