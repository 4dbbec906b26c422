import { useSession } from '../session/session';
import type { Formats } from './formats';

export function useFormats(): Formats {
  return useSession().formats;
}
