import { access } from './access';
import { general } from './general';
import { importing } from './importing';
import { inventory } from './inventory';
import { purchasing } from './purchasing';
import { reporting } from './reporting';

export const en = { ...general, ...access, ...inventory, ...purchasing, ...reporting, ...importing };
