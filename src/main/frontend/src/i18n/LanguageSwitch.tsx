import { NativeSelect } from '@mantine/core';
import { refreshScreen } from '../api/queryClient';
import { chooseLanguage, LANGUAGES, useLanguage, useTexts, type Language } from './language';

const OPTIONS = Object.entries(LANGUAGES).map(([value, { name }]) => ({ value, label: name }));

export function LanguageSwitch() {
  return (
    <NativeSelect
      aria-label={useTexts().nav.language}
      data={OPTIONS}
      value={useLanguage()}
      onChange={(event) => {
        chooseLanguage(event.currentTarget.value as Language);
        // The server's messages on screen are asked for again, in the new language.
        refreshScreen();
      }}
    />
  );
}
