import { Button, Modal, type ButtonProps } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { refreshScreen } from '../api/queryClient';
import type { Role } from '../api/types';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';
import { DialogContext } from './dialog';

interface Props extends ButtonProps {
  label: string;
  title?: string;
  icon?: LucideIcon;
  /** The button is disabled for anyone below this role. */
  needs: Role;
  width?: 'md' | 'lg' | 'xl';
  children: ReactNode;
}

/** A button and the dialog that it opens. Each opening mounts the dialog's form afresh. */
export function DialogButton({ label, title = label, icon: Icon, needs, width, children, disabled, ...look }: Props) {
  const t = useTexts();
  const allowed = useMay(needs);
  const [opened, { open, close }] = useDisclosure();
  const onPhone = useMediaQuery('(max-width: 36em)');

  function dismiss() {
    close();
    // A write that seemed to fail may have been stored, or have failed over someone else's change.
    refreshScreen();
  }

  return (
    <>
      <Button
        variant="default"
        leftSection={Icon && <Icon size={16} />}
        disabled={disabled === true || !allowed}
        title={allowed ? undefined : t.common.needsRole(t.roles[needs])}
        onClick={open}
        {...look}
      >
        {label}
      </Button>
      <Modal
        opened={opened}
        onClose={dismiss}
        title={title}
        size={width}
        fullScreen={onPhone && width !== undefined}
        closeOnClickOutside={false}
        closeButtonProps={{ 'aria-label': t.common.close }}
        transitionProps={{ duration: 0 }}
        styles={{ title: { fontWeight: 650, fontSize: '1.1rem', overflowWrap: 'anywhere' } }}
      >
        <DialogContext value={{ close, dismiss }}>{opened && children}</DialogContext>
      </Modal>
    </>
  );
}
