import type { DataField, Subfield } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { FieldWriter } from '../fields/field-writer.ts';

/** 200 to 245. The material designation follows the title proper and its parts, wherever the source has it. */
export function title(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source);
  const { subfields } = source;
  let medium = subfields.findIndex(({ code }) => code === 'b');
  const moved = medium;
  let started = false;
  for (let index = 0; index < subfields.length; index++) {
    const subfield = subfields[index] as Subfield;
    if (index === moved) continue;
    const { code } = subfield;
    if (medium >= 0 && started && code !== 'h' && code !== 'i') {
      writer.convert(medium, subfields[medium] as Subfield);
      medium = -1;
    }
    // A second $a continues the title statement, like the title of another work in the same item.
    writer.convert(index, subfield, rule.subfields.get(code === 'a' && started ? 'a again' : code));
    if (code === 'a') started = writer.field.subfields.length > 0;
  }
  if (medium >= 0) writer.convert(medium, subfields[medium] as Subfield);
  if (state.main) writer.field.ind1 = '1';
  writer.finish();
}
