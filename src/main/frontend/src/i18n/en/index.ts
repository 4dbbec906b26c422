import { access } from './access';
import { corrections } from './corrections';
import { events } from './events';
import { general } from './general';
import { importing } from './importing';
import { inventory } from './inventory';
import { making } from './making';
import { monthEnd } from './monthEnd';
import { ownFields } from './ownFields';
import { places } from './places';
import { purchasing } from './purchasing';
import { reporting } from './reporting';
import { scanning } from './scanning';
import { selling } from './selling';

export const en = {
  ...general,
  ...access,
  ...inventory,
  ...corrections,
  ...places,
  ...purchasing,
  ...making,
  ...monthEnd,
  ...selling,
  ...ownFields,
  ...reporting,
  ...importing,
  ...events,
  ...scanning,
};
