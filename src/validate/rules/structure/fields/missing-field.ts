import places from '../../../../../fieldspecs/rules/places.json';
import { LEADER_TAG, defineMessages } from '../../../../record/index.ts';
import type { FieldSpec, Specification } from '../../../../spec/index.ts';
import type { Places, Rule } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: { en: 'Add field {tag} ({name}): it is mandatory.', cs: 'Doplňte povinné pole {tag} ({name}).' },
});

const EXPECTED: Places = places.expectedFields;
const wantedFields = new WeakMap<Specification, FieldSpec[]>();

function wantedIn(specification: Specification): FieldSpec[] {
  const known = wantedFields.get(specification);
  if (known) return known;
  const expected = EXPECTED[specification.flavour] ?? [];
  const wanted = [...specification.fields.values()].filter(
    ({ tag, required }) => (required || expected.includes(tag)) && tag !== LEADER_TAG,
  );
  wantedFields.set(specification, wanted);
  return wanted;
}

export const rule: Rule = {
  id: 'missing-field',
  severity: 'error',
  title: { en: 'Missing field', cs: 'Chybějící pole' },
  description: {
    en: 'A field that every record must have is absent. One that many catalogues do without gets a warning. A deleted record may be bare.',
    cs: 'Chybí pole, které je povinné v každém záznamu. Pole, bez něhož se řada katalogů obejde, vyvolá jen varování. Zrušený záznam se nekontroluje.',
  },
  each: 'record',
  check(review) {
    if (review.record.leader[5] === 'd') return;
    for (const { tag, label, required } of wantedIn(review.specification)) {
      if (!review.has(tag))
        review.report({ tag }, messages.missing({ tag, name: label }), {
          severity: required ? 'error' : 'warning',
        });
    }
  },
};
