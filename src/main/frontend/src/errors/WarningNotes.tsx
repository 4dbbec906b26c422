import { Alert, Button, Text } from '@mantine/core';
import type { Warning } from '../api/types';
import { useTexts } from '../i18n/language';

const SHOWN = 5;

/** What looks like a mistake in one field, and the one click that says it is none. */
function WarningNote({ warnings, onAccept }: { warnings: Warning[]; onAccept: () => void }) {
  const t = useTexts();
  const messages = [...new Set(warnings.map(({ message }) => message))];
  return (
    <Alert color="yellow" p="xs" mt={4} className="warning-note">
      {messages.slice(0, SHOWN).map((message) => (
        <Text key={message} size="sm" className="user-text" mb={6}>
          {message}
        </Text>
      ))}
      {messages.length > SHOWN && (
        <Text size="sm" mb={6}>
          {t.events.more(messages.length - SHOWN)}
        </Text>
      )}
      {/* Leaving a field would check it anew, and take the button away between press and release. */}
      <Button size="xs" variant="default" onMouseDown={(event) => event.preventDefault()} onClick={onAccept}>
        {t.failure.accept}
      </Button>
    </Alert>
  );
}

/** A note for each field that the warnings are about. */
export function WarningNotes({ warnings, onAccept }: { warnings: Warning[]; onAccept: (accepted: Warning[]) => void }) {
  return [...new Set(warnings.map(({ field }) => field))].map((field) => {
    const own = warnings.filter((warning) => warning.field === field);
    return <WarningNote key={field} warnings={own} onAccept={() => onAccept(own)} />;
  });
}
