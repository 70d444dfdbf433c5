import type { DataField, Label } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import type { CodeListData } from '../../spec/index.ts';
import { withBlanks } from '../coded/positions.ts';
import type { FieldRule, Terms } from '../crosswalk/rules.ts';
import type { ConversionState, NewField } from '../state/conversion-state.ts';
import { newField } from '../state/conversion-state.ts';

const lists = import.meta.glob<CodeListData>('../../../fieldspecs/codes/rda-*.json', { import: 'default' });

/** The RDA terms that the editor offers, by the code that names their list in $2. */
export async function loadTerms(): Promise<Terms> {
  const entries = Object.entries(lists).map(async ([path, load]) => {
    const terms = new Map<string, Label>();
    for (const [code, data] of Object.entries((await load()).codes)) {
      if (typeof data === 'object' && typeof data.label === 'object') terms.set(code, data.label);
    }
    return [path.replace(/^.*\/|-|\.json$/g, ''), terms] as const;
  });
  return new Map(await Promise.all(entries));
}

const patterns = new Map<string, RegExp>();

/** The RDA code for an ISBD one: the first whose pattern matches the form and its qualifiers. */
function fromIsbd(state: ConversionState, source: DataField, form: string): string | undefined {
  const key = form.charAt(0) + withBlanks(subfieldValue(source, 'b') ?? '').padEnd(6);
  for (const [pattern, code] of state.rules.codes.get(`ISBD ${source.tag}`) ?? []) {
    if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(pattern));
    if (patterns.get(pattern)?.test(key)) return code;
  }
  return undefined;
}

function writtenTypes(): Map<string, NewField> {
  return new Map();
}

/** Records often state a type twice, in ISBD and in RDA codes; it is written once. */
function typeField(state: ConversionState, tag: string, code: string, system: string): NewField {
  const written = state.cached(writtenTypes);
  const known = written.get(tag + code);
  if (known) return known;
  const field = state.add(newField(tag));
  written.set(tag + code, field);
  const term = state.rules.terms.get(system)?.get(code);
  if (term) field.subfields.push({ code: 'a', value: term[state.language] });
  field.subfields.push({ code: 'b', value: code }, { code: '2', value: system });
  return field;
}

/** 181, 182 and 183 to 336, 337 and 338: a field for each code, with its term. */
export function contentType(state: ConversionState, source: DataField, rule: FieldRule): void {
  const rda = String(rule.adds[0]?.[1]);
  const stated = state.text(subfieldValue(source, '2') ?? '', 0) || rda;
  const hasIsbd = state.rules.codes.has(`ISBD ${source.tag}`);
  let field: NewField | undefined;
  const rest: number[] = [];
  source.subfields.forEach(({ code, value }, index) => {
    const text = state.text(value, index);
    const isIsbd = hasIsbd && code === 'a';
    // $b only qualifies the ISBD form in $a.
    const isCode = code !== 'b' && rule.subfields.get(code)?.to === 'b';
    const type = isIsbd ? fromIsbd(state, source, text) : isCode ? text : undefined;
    if (!type) return void rest.push(index);
    field = typeField(state, rule.to, type, isIsbd ? rda : stated);
    for (const target of field.subfields) if (target.code !== '2') state.converted(index, target);
  });
  for (const index of rest) {
    const { code = '', value = '' } = source.subfields[index] ?? {};
    const own = rule.subfields.get(code);
    const target = field?.subfields.find((subfield) => subfield.code === own?.to);
    if (value.trim() === '') state.omit(index, 'empty');
    else if (own?.omit) state.omit(index, own.omit);
    else if (target && (code === 'b' || target.value === value.trim())) state.converted(index, target);
    else state.report(index, value);
  }
}
