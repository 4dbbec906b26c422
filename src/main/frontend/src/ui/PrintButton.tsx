import { Button, type ButtonProps } from '@mantine/core';
import { Printer } from 'lucide-react';
import { useTexts } from '../i18n/language';

export function PrintButton({ size }: Pick<ButtonProps, 'size'>) {
  return (
    <Button
      size={size}
      variant="default"
      className="screen-only"
      leftSection={<Printer size={16} />}
      onClick={() => window.print()}
    >
      {useTexts().common.print}
    </Button>
  );
}
