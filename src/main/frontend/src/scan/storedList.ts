import { numberIn } from '../forms/request';
import { emptyList, type Line, type Match, type ScanList, type Stray, type Task } from './list';

/** Version 1.1.0 kept quantities as they were typed, a move's places only for the whole list, and strays without a reason. */
interface Released extends Omit<ScanList, 'lines' | 'strays'> {
  lines: (Omit<Line, 'quantity'> & { quantity: string })[];
  strays: { id: string; code: string; barcode?: string | null; matches: Match[] }[];
}

/** A list as the browser has stored it, under this version or an earlier one. */
export function readList(task: Task, text: string): ScanList {
  const stored = JSON.parse(text) as Partial<ScanList>;
  if (stored.withBelow !== undefined) {
    return { ...emptyList(task), ...stored };
  }
  const { lines, strays, ...rest } = { ...emptyList(task), ...stored } as unknown as Released;
  return {
    ...rest,
    lines: lines.map((line) => ({
      ...line,
      ...(task === 'move' && { place: rest.place, target: rest.target }),
      quantity: numberIn(line.quantity),
      typed: line.quantity,
    })),
    strays: strays.map(({ id, code, ...found }): Stray => ({
      id,
      code,
      found,
      why: found.matches.length > 1 ? 'several' : 'unknown',
    })),
  };
}
