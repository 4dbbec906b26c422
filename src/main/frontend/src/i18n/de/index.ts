import type { en } from '../en';
import { access } from './access';
import { corrections } from './corrections';
import { general } from './general';
import { importing } from './importing';
import { inventory } from './inventory';
import { purchasing } from './purchasing';
import { reporting } from './reporting';

export const de: typeof en = {
  ...general,
  ...access,
  ...inventory,
  ...corrections,
  ...purchasing,
  ...reporting,
  ...importing,
};
