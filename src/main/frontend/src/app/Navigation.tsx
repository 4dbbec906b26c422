import { Divider, NavLink, Stack } from '@mantine/core';
import {
  CalendarCheck,
  ChartColumn,
  CircleUser,
  ClipboardList,
  DatabaseBackup,
  Hammer,
  Handshake,
  LayoutDashboard,
  LogIn,
  LogOut,
  type LucideIcon,
  Package,
  ReceiptText,
  ScanBarcode,
  ScrollText,
  Settings,
  ShoppingCart,
  Tags,
  Truck,
  Upload,
  Users,
  Warehouse,
} from 'lucide-react';
import { NavLink as RouterLink, useLocation } from 'react-router';
import { useTexts } from '../i18n/language';
import { usePlaceUsage } from '../places/placeQueries';
import { useMay, useSession } from '../session/session';
import { useLogout } from '../session/useLogout';

const rounded = { borderRadius: 'var(--mantine-radius-md)' };

export function Navigation({ onNavigate }: { onNavigate: () => void }) {
  const t = useTexts();
  const { profile } = useSession();
  const isAdmin = useMay('ADMIN');
  const isAuditor = profile.role === 'AUDITOR';
  const mayBook = useMay('USER');
  const places = usePlaceUsage();
  const { pathname } = useLocation();
  const logOut = useLogout();

  const link = (to: string, label: string, Icon: LucideIcon, description?: string) => (
    <NavLink
      component={RouterLink}
      to={to}
      label={label}
      description={description}
      leftSection={<Icon size={18} />}
      onClick={onNavigate}
      style={rounded}
      fw={500}
      noWrap
    />
  );

  return (
    <Stack gap={2} h="100%" style={{ overflowY: 'auto' }} p={4} m={-4}>
      {link('/', t.dashboard.title, LayoutDashboard)}
      {link('/items', t.items.title, Package)}
      {mayBook && link('/scan', t.scan.title, ScanBarcode)}
      {(places.any || isAdmin) && link('/places', t.places.title, Warehouse)}
      {places.reservations && link('/sales', t.reservations.title, Handshake)}
      {places.making && link('/making', t.making.title, Hammer)} {link('/suppliers', t.suppliers.title, Truck)}
      {link('/reorder', t.reorder.title, ShoppingCart)}
      {link('/orders', t.orders.title, ClipboardList)}
      {places.bills && link('/bills', t.bills.title, ReceiptText)}
      {link('/reports', t.reports.title, ChartColumn)}
      {(places.bills || isAuditor) && link('/month-end', t.monthEnd.title, CalendarCheck)}
      {isAuditor && link('/events', t.events.audit, ScrollText)}
      {isAdmin && link('/import', t.import.title, Upload)}
      {isAdmin && (
        <NavLink
          component="button"
          label={t.nav.administration}
          leftSection={<Settings size={18} />}
          defaultOpened={/^\/(users|fields|events|backups)/.test(pathname)}
          childrenOffset={12}
          style={rounded}
          fw={500}
        >
          {link('/users', t.users.title, Users)}
          {link('/events', t.events.title, ScrollText)}
          {link('/fields', t.ownFields.title, Tags)}
          {link('/backups', t.backups.title, DatabaseBackup)}
        </NavLink>
      )}
      <Divider mt="auto" mb="xs" />
      {profile.guest ? (
        link('/login', t.login.title, LogIn, t.login.guest)
      ) : (
        <>
          {link('/account', t.account.title, CircleUser, profile.email)}
          <NavLink
            component="button"
            label={t.nav.logOut}
            leftSection={<LogOut size={18} />}
            onClick={logOut}
            style={rounded}
            fw={500}
          />
        </>
      )}
    </Stack>
  );
}
