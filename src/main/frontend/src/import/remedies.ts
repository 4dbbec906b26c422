import type { Options } from './importApi';
import { assign } from './mapping';

/** A query parameter that a refusal has named as its cure. */
export interface Remedy {
  name: string;
  value: string;
}

const SYNTAX =
  /\b(?:map|sheet|encoding|decimal|dateOrder|header|default|as|force|onlyNew|revalue|skipFaulty|sameNames|negativeStock|moveHistory|create(?:Suppliers|Locations))=/;
/** These only add what the file lacks, so one button can apply them all. */
const HARMLESS = ['createSuppliers', 'createLocations', 'sameNames', 'negativeStock', 'default'];

export function remediesIn(options: string[] | null | undefined): Remedy[] {
  return (options ?? [])
    .map((option) => ({ name: option.slice(0, option.indexOf('=')), value: option.slice(option.indexOf('=') + 1) }))
    .filter(({ value }) => value);
}

export const isHarmless = ({ name }: Remedy) => HARMLESS.includes(name);

export function applied(options: Options, { name, value }: Remedy): Options {
  const colon = value.lastIndexOf(':');
  switch (name) {
    case 'map':
      return { ...options, map: assign(options.map ?? [], value.slice(0, colon), value.slice(colon + 1)) };
    case 'default':
      // A supplier that is typed in may well be a new one.
      return {
        ...options,
        default: [...(options.default ?? []), value],
        ...(value.startsWith('supplier:') && { createSuppliers: true }),
      };
    case 'sheet':
    case 'encoding':
    case 'header':
      // These give other headers, which the mapping would miss.
      return {
        ...options,
        [name]: name === 'header' ? value === 'true' : value || undefined,
        map: value === 'true' ? options.map : undefined,
      };
    case 'sameNames':
      return { ...options, sameNames: 'appendSku' };
    default:
      return { ...options, [name]: value === 'true' || value.toUpperCase() || undefined };
  }
}

/** The server's messages end with advice for the API, where the console has buttons. */
export function withoutSyntax(message: string): string {
  const at = message.search(SYNTAX);
  return at < 0 ? message : message.slice(0, message.lastIndexOf('. ', at) + 1);
}
