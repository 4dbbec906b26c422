import { Button, Paper, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { PackageOpen, Upload } from 'lucide-react';
import { Link } from 'react-router';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { useMay } from '../session/session';

/** What an empty store shows in place of empty charts.  */
export function FirstSteps() {
  const t = useTexts();
  const mayImport = useMay('ADMIN');
  const supplierCount = queries.useQuery('get', '/api/suppliers/count');

  return (
    <Paper withBorder px="md" py={56}>
      <Stack align="center" ta="center" maw={480} mx="auto">
        <ThemeIcon size={64} radius="xl" variant="light">
          <PackageOpen size={32} />
        </ThemeIcon>
        <Title order={2} fz="xl">
          {t.firstSteps.title}
        </Title>
        <Text c="dimmed">{mayImport ? t.firstSteps.explanation : t.firstSteps.askAdministrator}</Text>
        {mayImport && (
          <>
            <Button component={Link} to="/import" size="md" leftSection={<Upload size={18} />}>
              {t.import.start}
            </Button>
            <Button component={Link} to={supplierCount.data ? '/items' : '/suppliers'} variant="subtle">
              {t.firstSteps.byHand}
            </Button>
          </>
        )}
      </Stack>
    </Paper>
  );
}
