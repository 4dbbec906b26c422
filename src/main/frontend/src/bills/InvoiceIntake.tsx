import { File, FileUp } from 'lucide-react';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useFormats } from '../i18n/useFormats';
import { fetchBill } from './billValues';
import { draftOf, type Invoice } from './draftOf';
import { Button, type ButtonProps, FileButton, Modal, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, fileBody } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import { attach } from '../attachments/attach';
import { fieldErrorsOf } from '../errors/ApiError';
import { FailureAlert } from '../errors/FailureAlert';
import { Loading } from '../errors/Loaded';
import { DialogForm } from '../forms/DialogForm';
import { hasUnsavedInput } from '../forms/LeaveGuard';
import { DialogContext, useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';
import { SupplierSelect } from '../suppliers/SupplierSelect';
import { fetchSupplier } from '../suppliers/supplierValues';
import { pathOf } from '../ui/RecordLink';
import { notify } from '../ui/notify';
import { BillForm } from './BillForm';

const CHOSEN = 'invoice-chosen';

export function ReadInvoiceButton({ size }: Pick<ButtonProps, 'size'>) {
  const t = useTexts();
  const allowed = useMay('ADMIN');
  const forgetChoice = useRef<() => void>(null);
  return (
    <FileButton
      accept=".xml,.pdf"
      resetRef={forgetChoice}
      onChange={(file) => {
        if (file) {
          window.dispatchEvent(new CustomEvent(CHOSEN, { detail: file }));
        }
        forgetChoice.current?.();
      }}
    >
      {(props) => (
        <Button size={size} leftSection={<FileUp size={16} />} disabled={!allowed} {...props}>
          {t.bills.read}
        </Button>
      )}
    </FileButton>
  );
}

const read = (file: File) => bodyOf(api.POST('/api/bills/read', fileBody(file)));

/** Makes a draft of an invoice that is chosen, or dropped on any screen, and asks only for a supplier that is not found. */
export function InvoiceIntake() {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const [byHand, setByHand] = useState(false);
  const taking = useMutation({
    mutationFn: async ({ file, supplierId }: { file: File; supplierId?: string }): Promise<Invoice | null> => {
      const invoice = await read(file);
      const seller = supplierId ?? invoice.supplierId;
      if (!seller) {
        return invoice;
      }
      const id = invoice.billId ?? (await bodyOf(api.POST('/api/bills', { body: draftOf(invoice, seller) }))).id;
      if (invoice.billId) {
        const known = await fetchBill(id);
        const differs = known.date !== invoice.date || known.total !== invoice.total;
        notify(
          differs
            ? t.bills.differs(invoice.number, format.day(invoice.date), format.moneyIn(invoice.total, invoice.currency))
            : t.bills.known(invoice.number),
          'yellow',
        );
      } else {
        await attach('bills', id, file).catch(notifyOfFailure);
      }
      await navigate(pathOf('bills', id));
      refreshScreen();
      return null;
    },
    onMutate: () => setByHand(false),
  });
  const { mutate, reset, variables, data: unplaced, error, isPending } = taking;

  useEffect(() => {
    const choose = (event: Event) => mutate({ file: (event as CustomEvent<File>).detail });
    const allow = (event: DragEvent) => event.dataTransfer?.types.includes('Files') && event.preventDefault();
    const drop = (event: DragEvent) => {
      const [file, ...more] = Array.from(event.dataTransfer?.files ?? []);
      if (file && !event.defaultPrevented) {
        event.preventDefault();
        if (more.length > 0 || hasUnsavedInput() || !/\.(xml|pdf)$/i.test(file.name)) {
          notify(t.bills.dropOne, 'yellow');
        } else {
          mutate({ file });
        }
      }
    };
    window.addEventListener(CHOSEN, choose);
    window.addEventListener('dragover', allow);
    window.addEventListener('drop', drop);
    return () => {
      window.removeEventListener(CHOSEN, choose);
      window.removeEventListener('dragover', allow);
      window.removeEventListener('drop', drop);
    };
  }, [mutate, t]);

  const file = variables?.file;
  return (
    <Modal
      opened={isPending || Boolean(unplaced ?? error)}
      onClose={reset}
      title={file?.name}
      size={byHand ? 'xl' : 'md'}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t.common.close }}
      transitionProps={{ duration: 0 }}
      classNames={{ title: 'user-text' }}
    >
      <DialogContext value={{ close: reset, dismiss: reset, setEdited: ignore }}>
        {isPending && <Loading />}
        {error && !byHand && (
          <Stack align="flex-start">
            <FailureAlert
              error={error}
              wording={(message) => fieldErrorsOf(error).file ?? message}
              onRetry={() => mutate(variables)}
            />
            <Button variant="default" onClick={() => setByHand(true)}>
              {t.bills.byHand}
            </Button>
          </Stack>
        )}
        {error && byHand && <BillForm file={file} />}
        {unplaced && file && <SellerForm invoice={unplaced} onChosen={(supplierId) => mutate({ file, supplierId })} />}
      </DialogContext>
    </Modal>
  );
}

const ignore = () => undefined;

/** The supplier gets the invoice's tax id unless it has one, so that its next invoice finds it. */
function SellerForm({
  invoice: { supplierName, taxId },
  onChosen,
}: {
  invoice: Invoice;
  onChosen: (id: string) => void;
}) {
  const t = useTexts();
  const form = useDialogForm({
    initial: { supplierId: '' },
    dryRun: false,
    send: async ({ supplierId: id }, attempt) => {
      if (!id) {
        return bodyOf(api.POST('/api/suppliers', { params: attempt, body: { name: supplierName, taxId } }));
      }
      const known = await fetchSupplier(id);
      return known.taxId || !taxId
        ? known
        : bodyOf(api.PUT('/api/suppliers/{id}', { params: { ...attempt, path: { id } }, body: { ...known, taxId } }));
    },
    notice: (supplier) => t.bills.from(supplier.name),
    onSaved: (supplier) => onChosen(supplier.id),
  });
  return (
    <DialogForm form={form} submitLabel={form.values.supplierId ? t.bills.makeDraft : t.bills.addSupplier}>
      <Text size="sm" className="user-text">
        {t.bills.unknownSeller(taxId ? `${supplierName} (${taxId})` : supplierName)}
      </Text>
      <SupplierSelect label={t.bills.knownAs} clearable {...form.field('supplierId')} />
    </DialogForm>
  );
}
