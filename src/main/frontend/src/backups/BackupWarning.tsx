import { Alert, Anchor, Text } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import { Link } from 'react-router';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay } from '../session/session';

/** Tells an administrator that the nightly backups have stopped. With `details`, also of a single failure and its cause. */
export function BackupWarning({ details = false }: { details?: boolean }) {
  const t = useTexts();
  const format = useFormats();
  const { data: status } = queries.useQuery('get', '/api/admin/backups/status', undefined, {
    enabled: useMay('ADMIN'),
  });
  const failure = details && status?.keep ? status.failure : null;

  if (!status || !(status.overdue || failure)) {
    return null;
  }
  const age = status.lastGoodAt ? t.backups.overdue(format.instant(status.lastGoodAt)) : t.backups.neverGood;
  return (
    <Alert color="yellow" icon={<TriangleAlert size={18} />}>
      {status.overdue && age}{' '}
      {!details && (
        <Anchor component={Link} to="/backups" size="sm" underline="always" c="inherit">
          {t.backups.see}
        </Anchor>
      )}
      {failure && (
        <Text size="sm" className="user-text">
          {t.backups.failed(failure)}
        </Text>
      )}
    </Alert>
  );
}
