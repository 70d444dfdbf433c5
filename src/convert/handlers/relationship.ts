import type { DataField } from '../../record/index.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import type { FieldWriter } from '../fields/field-writer.ts';
import { punctuate } from '../values/punctuation.ts';

/**
 * Turns the $5 of an authority reference, already copied to $w, into MARC 21 codes. A relationship that has no
 * code of its own is named in $i.
 */
export function relate(state: ConversionState, source: DataField, writer: FieldWriter): void {
  const control = writer.find('w');
  const instruction = writer.find('i');
  if (instruction) instruction.value = punctuate(instruction.value, ':');
  const index = source.subfields.findIndex(({ code }) => code === (control ? '5' : '0'));
  if (!control) {
    if (instruction) state.link(index, writer.open('w', 'i'));
    return;
  }
  const relationship = control.value.charAt(0);
  const own = state.rules.codes.get('relationship')?.get(relationship);
  const phrase = state.rules.phrases.get(relationship);
  let code = own ?? 'n';
  if (code === 'n' && instruction) code = 'i';
  // The Czech code for a name in religion is `r`, which in MARC 21 promises a phrase in $i.
  else if ((own ?? 'r') === 'r' && phrase && !instruction) {
    code = 'r';
    state.link(index, writer.open('i', phrase[state.language]));
  }
  // Positions 2-4 name relationships between works and agents, which $w has no codes for.
  const rest = control.value.slice(own === undefined && !phrase ? 0 : 2).replace(/[x|0 ]/g, '');
  if (rest !== '') state.report(index, control.value);
  // UNIMARC $5/1 = 0 suppresses the reference, as $w/3 = a does.
  control.value = control.value.charAt(1) === '0' ? `${code}nna` : code;
}
