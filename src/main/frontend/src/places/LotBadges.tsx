import { Badge } from '@mantine/core';
import { useTexts } from '../i18n/language';

export function LotBadges({ expired, blocked }: { expired: boolean; blocked: boolean }) {
  const t = useTexts();
  return (
    <>
      {expired && <Badge color="red">{t.places.expired}</Badge>}{' '}
      {blocked && <Badge color="red">{t.places.blocked}</Badge>}
    </>
  );
}
