import type { Field, Finding, Fix, MarcRecord } from '../../record/index.ts';
import {
  LEADER_LENGTH,
  LEADER_TAG,
  dataField,
  defineMessages,
  isControlTag,
  isSystemTag,
} from '../../record/index.ts';
import { isPrintable } from '../bytes.ts';
import { error } from '../report.ts';

const messages = defineMessages({
  unwritableLeader: {
    en: 'ISO 2709 (.mrc) needs a leader of exactly 24 ASCII characters. Correct the leader, or export as MARCXML.',
    cs: 'ISO 2709 (.mrc) vyžaduje návěští o právě 24 znacích ASCII. Opravte návěští, nebo exportujte do MARCXML.',
  },
  unwritableTag: {
    en: 'ISO 2709 (.mrc) cannot hold the tag “{tag}”: a tag is three digits or letters. Correct it, or export as MARCXML.',
    cs: 'Do ISO 2709 (.mrc) nelze zapsat tag „{tag}“: tag tvoří tři číslice nebo písmena. Opravte jej, nebo exportujte do MARCXML.',
  },
  unwritableIndicator: {
    en: 'ISO 2709 (.mrc) cannot hold the indicator “{value}” of field {tag}: an indicator is one ASCII character. Correct it, or export as MARCXML.',
    cs: 'Do ISO 2709 (.mrc) nelze zapsat indikátor „{value}“ pole {tag}: indikátor je jeden znak ASCII. Opravte jej, nebo exportujte do MARCXML.',
  },
  unwritableCode: {
    en: 'ISO 2709 (.mrc) cannot hold the subfield code “{value}” of field {tag}: a code is one character. Correct it, or export as MARCXML.',
    cs: 'Do ISO 2709 (.mrc) nelze zapsat kód podpole „{value}“ v poli {tag}: kód je jeden znak. Opravte jej, nebo exportujte do MARCXML.',
  },
  needsSubfields: {
    en: 'Field {tag} has no indicators and subfields, which ISO 2709 (.mrc) needs under this tag. Put its text in a subfield, or export as MARCXML.',
    cs: 'Pole {tag} nemá indikátory ani podpole, které ISO 2709 (.mrc) u tohoto tagu vyžaduje. Přesuňte jeho text do podpole, nebo exportujte do MARCXML.',
  },
  setTag: { en: 'Change the tag to {tag}', cs: 'Změnit tag na {tag}' },
  putInSubfield: { en: 'Put the text in $a', cs: 'Přesunout text do $a' },
});

function tagFixes(field: Field, at: number): Fix[] {
  if (!/^\d{1,3}$/.test(field.tag.trim())) return [];
  const tag = field.tag.trim().padStart(3, '0');
  const edits = [{ type: 'replaceField', at, field: { ...field, tag } }] as const;
  return [{ label: messages.setTag({ tag }), safe: false, edits }];
}

function checkField(field: Field, at: number, findings: Finding[]): void {
  const { tag } = field;
  if (!isPrintable(tag, 3)) {
    findings.push(
      error('unwritable-tag', messages.unwritableTag({ tag }), { tag, field: at }, tagFixes(field, at)),
    );
  } else if (field.kind === 'control' && !isControlTag(tag) && !isSystemTag(tag)) {
    const data = dataField(tag, ' ', ' ', [{ code: 'a', value: field.value }]);
    const fix: Fix = {
      label: messages.putInSubfield(),
      safe: false,
      edits: [{ type: 'replaceField', at, field: data }],
    };
    findings.push(error('unwritable-field', messages.needsSubfields({ tag }), { tag, field: at }, [fix]));
  }
  if (field.kind === 'control') return;
  if (!isPrintable(field.ind1, 1) || !isPrintable(field.ind2, 1)) {
    const indicator = isPrintable(field.ind1, 1) ? 2 : 1;
    const message = messages.unwritableIndicator({ tag, value: field[`ind${indicator}`] });
    findings.push(error('unwritable-indicator', message, { tag, field: at, indicator }));
  }
  const subfield = field.subfields.findIndex(({ code }) => code.length !== 1);
  const code = subfield < 0 ? undefined : field.subfields[subfield]?.code;
  if (code !== undefined) {
    const message = messages.unwritableCode({ tag, value: code });
    findings.push(error('unwritable-code', message, { tag, field: at, subfield, code }));
  }
}

/** ISO 2709 finds leader, tags, indicators and codes by counting, so each must have its exact length. */
export function checkShape({ leader, fields }: MarcRecord): Finding[] {
  const findings: Finding[] = [];
  if (!isPrintable(leader, LEADER_LENGTH)) {
    findings.push(error('unwritable-leader', messages.unwritableLeader(), { tag: LEADER_TAG }));
  }
  fields.forEach((field, at) => checkField(field, at, findings));
  return findings;
}
