import { MantineProvider } from '@mantine/core';
import { DatesProvider } from '@mantine/dates';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import 'dayjs/locale/de';
import { useEffect } from 'react';
import { RouterProvider } from 'react-router/dom';
import { queryClient } from '../api/queryClient';
import { useLanguage } from '../i18n/language';
import { router } from './router';
import { readableColors, theme } from './theme';

export function App() {
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <MantineProvider theme={theme} cssVariablesResolver={readableColors} forceColorScheme="light">
      <DatesProvider settings={{ locale: language }}>
        <QueryClientProvider client={queryClient}>
          <Notifications position="bottom-center" className="screen-only" />
          <RouterProvider router={router} />
        </QueryClientProvider>
      </DatesProvider>
    </MantineProvider>
  );
}
