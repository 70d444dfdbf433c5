import type { DataField, Subfield } from '../../record/index.ts';
import { withoutMark } from './ending.ts';
import type { PunctuationContext } from './table.ts';
import { schemeOf, textIndexes } from './table.ts';

/** Neighbouring subfields that share a pair of round brackets, as the qualifiers of an ISBN or a meeting do. */
export interface Enclosure {
  readonly first: number;
  readonly last: number;
  readonly lacksOpening: boolean;
  readonly lacksClosing: boolean;
  /** It has no bracket at all, so adding a pair cannot clash with the cataloguer's own. */
  readonly bare: boolean;
}

/** How many more brackets the text opens than it closes. */
export function openBrackets(text: string): number {
  let open = 0;
  for (let at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) open++;
  for (let at = text.indexOf(')'); at >= 0; at = text.indexOf(')', at + 1)) open--;
  return open;
}

function enclosure(subfields: readonly Subfield[], run: readonly number[]): Enclosure {
  const [first = 0, last = 0] = [run[0], run.at(-1)];
  let text = '';
  for (const index of run) text += subfields[index]?.value.trim();
  let inherited = 0;
  for (const { code, value } of subfields.slice(0, first)) if (code >= 'a') inherited += openBrackets(value);
  const open = inherited + openBrackets(text);
  const opened = inherited > 0 || text.startsWith('(');
  return {
    first,
    last,
    lacksOpening: !opened && (open === 0 || open === -1),
    lacksClosing: open === (opened ? 1 : 0),
    bare: inherited === 0 && !/[()（）[\]]/.test(text),
  };
}

export function enclosuresOf(field: DataField, context: PunctuationContext): Enclosure[] {
  const codes = schemeOf(field, context)?.name.brackets;
  const { subfields } = field;
  if (!codes || !subfields.some(({ code }) => codes.includes(code))) return [];
  const runs: number[][] = [[]];
  for (const index of textIndexes(field)) {
    const code = subfields[index]?.code ?? '';
    // From the title on, $n numbers a part and $d dates a treaty.
    if (code === 't' || code === 'k' || code === 'p') break;
    if (codes.includes(code)) runs.at(-1)?.push(index);
    else runs.push([]);
  }
  const enclosures: Enclosure[] = [];
  for (const run of runs) if (run.length > 0) enclosures.push(enclosure(subfields, run));
  return enclosures;
}

/** The subfields with the brackets that the enclosure lacks. The closing one goes before the mark. */
export function enclosed(subfields: readonly Subfield[], enclosure: Enclosure): Subfield[] {
  return subfields.map((subfield, index) => {
    let { value } = subfield;
    if (index === enclosure.last && enclosure.lacksClosing) {
      const text = withoutMark(value).trimEnd();
      value = value.startsWith(text) ? `${text})${value.slice(text.length).trimEnd()}` : `${value})`;
    }
    if (index === enclosure.first && enclosure.lacksOpening) value = `(${value.trimStart()}`;
    return value === subfield.value ? subfield : { ...subfield, value };
  });
}
