import { Alert, type ButtonProps, Paper, SimpleGrid, Text, Textarea, TextInput, Title } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Hammer } from 'lucide-react';
import {
  buildRequest,
  type BuildValues,
  extraCostText,
  fieldOfBuild,
  lineOfItem,
  NO_BUILD,
  proposalOf,
  unitsOf,
  usedOf,
  withRecipe,
} from './buildValues';
import { api, bodyOf } from '../api/client';
import type { Item } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { DayField } from '../forms/DayField';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { Folded } from '../forms/Folded';
import { MoneyField } from '../forms/NumberField';
import { useDialogForm } from '../forms/dialog';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { AnyItemPicker } from '../items/ItemCombobox';
import { fetchItem } from '../items/itemValues';
import { BookedNotice } from '../stock/BookedNotice';
import { Total } from '../stock/BookedTotal';
import { revaluingIf, useBookingDay } from '../stock/useBookingDay';
import { BuildLines } from './BuildLines';
import { MissingParts } from './MissingParts';
import { madeBy } from './builds';
import { fetchRecipe } from './recipeQueries';
import { notifyOfFailure } from '../errors/notifyOfFailure';

interface Props {
  /** Without one, the user says what was made. */
  itemId?: string;
  quantity?: number;
}

export function BuildButton({ itemId, quantity, ...look }: Props & Pick<ButtonProps, 'variant' | 'size'>) {
  const t = useTexts();
  return (
    <DialogButton label={itemId ? t.making.build : t.making.newBuild} icon={Hammer} needs="USER" width="lg" {...look}>
      {itemId ? <BuildOf itemId={itemId} quantity={quantity} /> : <BuildForm initial={NO_BUILD} />}
    </DialogButton>
  );
}

function BuildOf({ itemId, quantity }: Props & { itemId: string }) {
  const format = useFormats();
  const start = useQuery({
    queryKey: ['build of', itemId],
    staleTime: 'static',
    gcTime: 0,
    queryFn: async (): Promise<BuildValues> => {
      const [item, recipe] = await Promise.all([fetchItem(itemId), fetchRecipe(itemId)]);
      return {
        ...NO_BUILD,
        outputs: [lineOfItem(item, format.editableQuantity(quantity ?? recipe?.yield))],
        ...withRecipe(recipe),
      };
    },
  });
  return <Loaded query={start}>{(initial) => <BuildForm initial={initial} />}</Loaded>;
}

function BuildForm({ initial }: { initial: BuildValues }) {
  const t = useTexts();
  const format = useFormats();
  const dayOf = useBookingDay();
  const form = useDialogForm({
    initial,
    send: (values, attempt) => {
      const day = dayOf(values.occurredAt);
      return bodyOf(
        api.POST('/api/builds', {
          params: revaluingIf(day !== null, attempt),
          body: buildRequest(values, day, format),
        }),
      );
    },
    fieldOf: (path, values) => fieldOfBuild(path, values, format),
    notice: (build) => (
      <BookedNotice text={t.making.built(madeBy(build, format), format.money(build.cost))} entries={build.entries} />
    ),
  });
  const { values } = form;
  const { outputs, inputs, recipe } = values;
  const built = useRehearsal(form, outputs.length > 0 && inputs.length > 0);
  const worth = Object.fromEntries(
    [...usedOf(values, format), ...outputs].map((line, index) => [line.key, built?.entries[index]?.value]),
  );
  const short = inputs.some((line) => (proposalOf(line, values) ?? 0) > line.available);
  const chosen = [...outputs, ...inputs].map((line) => line.itemId);

  const addingOutput = useMutation({
    mutationFn: async (item: Item) => ({
      outputs: [...outputs, lineOfItem(item)],
      ...withRecipe(chosen.length === 0 ? await fetchRecipe(item.id) : null),
    }),
    onMutate: form.clearErrors,
    onSuccess: (changes) => form.update(changes),
    onError: notifyOfFailure,
  });
  const picker = (side: 'outputs' | 'inputs', label: string, onPick: (item: Item) => void) => {
    const { id, error } = form.bind(side, '', () => undefined);
    return <AnyItemPicker label={label} id={id} error={error} except={chosen} onPick={onPick} />;
  };
  const outputPicker = picker('outputs', t.making.addOutput, addingOutput.mutate);

  return (
    <DialogForm form={form} submitLabel={t.making.build}>
      <Title order={3} size="sm">
        {t.making.made}
      </Title>
      <BuildLines side="outputs" form={form} worth={worth} />
      {new Set(outputs.map(({ unit }) => unit)).size > 1 && outputs.every(({ share }) => !share.trim()) && (
        <Alert color="yellow" role="status">
          {t.making.mixedUnits}
        </Alert>
      )}
      {outputs.length === 0 ? (
        outputPicker
      ) : (
        <Folded label={t.making.moreOutputs} blamed={false}>
          {outputPicker}
        </Folded>
      )}
      <div>
        <Title order={3} size="sm">
          {t.making.used}
        </Title>
        {recipe && (
          <Text size="xs" c="dimmed">
            {t.making.usedHint}
          </Text>
        )}
      </div>
      <BuildLines side="inputs" form={form} worth={worth} />
      {picker('inputs', t.making.addInput, (item) => {
        form.clearErrors();
        form.update({ inputs: [...inputs, lineOfItem(item)] });
      })}
      {recipe && short && !built && (
        <Paper role="group" aria-label={t.making.missing} bg="gray.0" p="sm">
          <Text size="sm" fw={600} mb={4}>
            {t.making.missing}
          </Text>
          <MissingParts lines={[{ itemId: recipe.id, quantity: unitsOf(values) }]} />
        </Paper>
      )}
      <SimpleGrid cols={2} verticalSpacing="sm">
        <MoneyField
          label={t.making.extraCost}
          hint={t.making.extraHint}
          {...form.bind('extraCost', extraCostText(values, format), (extraCost) => form.update({ extraCost }))}
        />
        <DayField
          label={t.common.date}
          placeholder={t.stock.now}
          {...form.bind('occurredAt', values.occurredAt, (occurredAt) => {
            form.clearErrors();
            form.update({ occurredAt });
          })}
        />
        <TextInput label={t.stock.reference} {...form.field('reference')} />
        <Textarea label={t.stock.note} rows={1} {...form.field('note')} />
      </SimpleGrid>
      <Total label={t.making.buildCost} text={format.money(built?.cost)} />
    </DialogForm>
  );
}
