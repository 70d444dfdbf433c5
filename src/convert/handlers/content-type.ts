import type { DataField, Label } from '../../record/index.ts';
import { subfieldValue } from '../../record/index.ts';
import type { CodeListData } from '../../spec/index.ts';
import { withBlanks } from '../coded.ts';
import type { FieldRule, Terms } from '../compile.ts';
import type { Job, NewField } from '../job.ts';
import { newField } from '../job.ts';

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
function fromIsbd(job: Job, source: DataField, form: string): string | undefined {
  const key = form.charAt(0) + withBlanks(subfieldValue(source, 'b') ?? '').padEnd(6);
  for (const [pattern, code] of job.rules.codes.get(`ISBD ${source.tag}`) ?? []) {
    if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(pattern));
    if (patterns.get(pattern)?.test(key)) return code;
  }
  return undefined;
}

function writtenTypes(): Map<string, NewField> {
  return new Map();
}

/** Records often state a type twice, in ISBD and in RDA codes; it is written once. */
function typeField(job: Job, tag: string, code: string, system: string): NewField {
  const written = job.recall(writtenTypes);
  const known = written.get(tag + code);
  if (known) return known;
  const field = job.add(newField(tag));
  written.set(tag + code, field);
  const term = job.rules.terms.get(system)?.get(code);
  if (term) field.subfields.push({ code: 'a', value: term[job.language] });
  field.subfields.push({ code: 'b', value: code }, { code: '2', value: system });
  return field;
}

/** 181, 182 and 183 to 336, 337 and 338: a field for each code, with its term. */
export function contentType(job: Job, source: DataField, rule: FieldRule): void {
  const rda = String(rule.adds[0]?.[1]);
  const stated = job.text(subfieldValue(source, '2') ?? '', 0) || rda;
  const hasIsbd = job.rules.codes.has(`ISBD ${source.tag}`);
  let field: NewField | undefined;
  const rest: number[] = [];
  source.subfields.forEach(({ code, value }, index) => {
    const text = job.text(value, index);
    const isIsbd = hasIsbd && code === 'a';
    // $b only qualifies the ISBD form in $a.
    const isCode = code !== 'b' && rule.subfields.get(code)?.to === 'b';
    const type = isIsbd ? fromIsbd(job, source, text) : isCode ? text : undefined;
    if (!type) return void rest.push(index);
    field = typeField(job, rule.to, type, isIsbd ? rda : stated);
    for (const target of field.subfields) if (target.code !== '2') job.converted(index, target);
  });
  for (const index of rest) {
    const { code = '', value = '' } = source.subfields[index] ?? {};
    const own = rule.subfields.get(code);
    const target = field?.subfields.find((subfield) => subfield.code === own?.to);
    if (value.trim() === '') job.omit(index, 'empty');
    else if (own?.omit) job.omit(index, own.omit);
    else if (target && (code === 'b' || target.value === value.trim())) job.converted(index, target);
    else job.report(index, value);
  }
}
