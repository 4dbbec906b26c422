import type { Build } from '../api/types';
import type { Formats } from '../i18n/formats';

export const outputsOf = ({ entries }: Build) => entries.filter(({ reason }) => reason === 'BUILD_OUTPUT');

export const madeBy = (build: Build, format: Formats) =>
  outputsOf(build)
    .map(({ change, unit, itemName }) => (build.voided ? itemName : `${format.quantity(change, unit)} × ${itemName}`))
    .join(', ');
