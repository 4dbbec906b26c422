import { ActionIcon, AppShell, Box, Burger, Group } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import { ScanBarcode } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { InvoiceIntake } from '../bills/InvoiceIntake';
import { useTexts } from '../i18n/language';
import { LanguageSwitch } from '../i18n/LanguageSwitch';
import { ScanField } from '../items/ScanField';
import { ReadyNotices } from '../selling/ReadyNotices';
import { useMay } from '../session/session';
import { Brand } from '../ui/Brand';
import { Navigation } from './Navigation';

export function Shell() {
  const t = useTexts();
  const [menuOpen, menu] = useDisclosure();
  const mayBook = useMay('USER');
  const isAdmin = useMay('ADMIN');
  const narrow = useMediaQuery('(max-width: 30em)');
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);

  // A new screen starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    window.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) {
      main.current?.focus({ preventScroll: true });
    }
  }, [pathname]);

  return (
    <AppShell
      transitionDuration={0}
      header={{ height: 56 }}
      navbar={{ width: 224, breakpoint: 'sm', collapsed: { mobile: !menuOpen } }}
      padding={{ base: 'sm', sm: 'lg' }}
    >
      <AppShell.Header className="screen-only">
        <a href="#content" className="skip-link">
          {t.nav.skip}
        </a>
        <Group h="100%" px="md" gap="sm" wrap="nowrap">
          <Burger
            opened={menuOpen}
            onClick={menu.toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label={t.nav.menu}
            aria-expanded={menuOpen}
          />
          <Brand />
          <Group ml="auto" gap="xs" wrap="nowrap">
            {!pathname.startsWith('/scan') && <ScanField />}
            {mayBook && pathname !== '/scan' && (
              <ActionIcon
                component={Link}
                to="/scan"
                hiddenFrom="sm"
                size="lg"
                aria-label={t.scan.title}
                onClick={menu.close}
              >
                <ScanBarcode size={20} />
              </ActionIcon>
            )}
            {!narrow && <LanguageSwitch />}
          </Group>
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="sm" className="screen-only" aria-label={t.nav.menu} mod={{ closed: !menuOpen }}>
        <Navigation onNavigate={menu.close} />
        {narrow && <LanguageSwitch />}
      </AppShell.Navbar>
      <AppShell.Main id="content" ref={main} tabIndex={-1}>
        <Box maw={1320} mx="auto">
          <Outlet /> {isAdmin && <InvoiceIntake />}
          <ReadyNotices />
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}
