import { Alert, Button, type ButtonProps, Group, Modal } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { refreshScreen } from '../api/queryClient';
import type { Role } from '../api/types';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';
import { DialogContext } from './dialog';
import { scrollIntoView } from './Form';
import { LeaveGuard } from './LeaveGuard';

interface Props extends ButtonProps {
  label: string;
  title?: string;
  icon?: LucideIcon;
  /** The button is disabled for anyone below this role. */
  needs: Role;
  width?: 'md' | 'lg' | 'xl';
  /** Something else has asked for it, such as a scan. `onOpened` lets that forget its request. */
  openFor?: { onOpened: () => void } | false;
  children: ReactNode;
}

/** A button and the dialog that it opens. Each opening mounts the dialog's form afresh. */
export function DialogButton({
  label,
  title = label,
  icon: Icon,
  needs,
  width,
  children,
  disabled,
  openFor,
  ...look
}: Props) {
  const t = useTexts();
  const allowed = useMay(needs);
  const [opened, { open, close }] = useDisclosure();
  const onPhone = useMediaQuery('(max-width: 36em)');

  const [edited, setEdited] = useState(false);
  const [asking, setAsking] = useState(false);

  const openUnasked = useEffectEvent(() => {
    if (openFor) {
      open();
      openFor.onOpened();
    }
  });
  const wanted = Boolean(openFor) && allowed;
  useEffect(() => {
    if (wanted) {
      openUnasked();
    }
  }, [wanted]);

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
        onClick={() => {
          setEdited(false);
          setAsking(false);
          open();
        }}
        {...look}
      >
        {label}
      </Button>
      <Modal
        opened={opened}
        onClose={edited ? () => setAsking(!asking) : dismiss}
        title={title}
        size={width}
        fullScreen={onPhone && width !== undefined}
        closeOnClickOutside={false}
        closeButtonProps={{ 'aria-label': t.common.close }}
        transitionProps={{ duration: 0 }}
        styles={{ title: { fontWeight: 650, fontSize: '1.1rem', overflowWrap: 'anywhere' } }}
      >
        {asking && (
          <Alert
            color="yellow"
            mb="sm"
            ref={scrollIntoView}
            title={t.common.discardQuestion}
            style={{ scrollMarginTop: 80 }}
          >
            <Group gap="xs">
              <Button size="xs" variant="default" onClick={() => setAsking(false)}>
                {t.common.keepEditing}
              </Button>
              <Button size="xs" color="red" onClick={dismiss}>
                {t.common.discard}
              </Button>
            </Group>
          </Alert>
        )}
        {opened && edited && <LeaveGuard onLeave={() => setAsking(true)} />}
        <DialogContext value={{ close, dismiss, setEdited }}>{opened && children}</DialogContext>
      </Modal>
    </>
  );
}
