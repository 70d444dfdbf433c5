import type { Field, Location, Severity } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import type { FieldSpec, Layout, Specification } from '../../spec/index.ts';
import type { EditOptions } from '../../workspace/index.ts';
import { gravest } from '../controls/Severity.tsx';
import type { Placement } from '../controls/drawing/useWindow.ts';
import type { Chooser } from '../screen.ts';
import { workspace } from '../workspace.ts';

/** A place in a row that has a problem, or is the source of what was chosen in the preview. */
export interface Mark {
  readonly location: Location;
  readonly severity?: Severity;
}

/** All that a row is drawn from. The leader is a row too: a control field without an index. */
export interface Row extends Placement {
  readonly field: Field;
  readonly index?: number;
  readonly specification: Specification;
  readonly definition?: FieldSpec;
  readonly layout?: Layout;
  readonly marks: readonly Mark[];
  /** Set for the row that holds the cursor. */
  readonly cursor?: Location;
  readonly chooser?: Chooser;
  readonly marked: boolean;
  readonly expanded: boolean;
  readonly hasAuthorities: boolean;
  /** Changes when online headings arrive, so that the row at the cursor is drawn again and lists them. */
  readonly arrivals?: number;
  /** The leader as it will be written. */
  readonly computed?: string;
}

/** Attributes that show a part's marks. */
export interface Marking {
  readonly 'data-severity'?: Severity;
  readonly 'data-traced'?: true;
}

export function marking(marks: readonly Mark[], isHere: (location: Location) => boolean): Marking {
  if (marks.length === 0) return {};
  const here = marks.filter(({ location }) => isHere(location));
  return {
    'data-severity': gravest(here.flatMap(({ severity }) => (severity ? [{ severity }] : []))),
    'data-traced': here.some(({ severity }) => !severity) || undefined,
  };
}

function marksText(marks: readonly Mark[]): string {
  return marks
    .map(({ location, severity }) => `${formatLocation(location)}${location.subfield}${severity}`)
    .join();
}

export function sameRow(a: Row, b: Row): boolean {
  let key: keyof Row;
  for (key in b)
    if (a[key] !== b[key] && (key !== 'marks' || marksText(a.marks) !== marksText(b.marks))) return false;
  // A row loses its placement when the record becomes short enough to be drawn whole.
  return a.measure === b.measure;
}

/** Makes `field` the row's. */
export function commit({ index }: Row, field: Field, options?: EditOptions): void {
  if (index !== undefined) workspace.edit([{ type: 'replaceField', at: index, field }], options);
  else if (field.kind === 'control') workspace.edit([{ type: 'setLeader', value: field.value }], options);
}
