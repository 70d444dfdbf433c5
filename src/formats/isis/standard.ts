import type { Finding } from '../../record/index.ts';
import { LEADER_LENGTH, defineMessages, isControlTag } from '../../record/index.ts';
import { ENTRY_LENGTH } from '../iso2709/layout.ts';
import { notice, warning } from '../report.ts';
import type { IsisFrame } from './split.ts';

const messages = defineMessages({
  isisLayout: {
    en: 'The record was read as a CDS/ISIS export, in which “^” opens a subfield.',
    cs: 'Záznam byl načten jako export z CDS/ISIS, ve kterém „^“ uvozuje podpole.',
  },
  isisIndicators: {
    en: 'These fields had no indicators, and got blank ones: {tags}.',
    cs: 'Tato pole neměla indikátory; byly doplněny prázdné: {tags}.',
  },
  isisNoCode: {
    en: 'Field {tag} began with text outside any subfield; it was put in $a.',
    cs: 'Pole {tag} začínalo textem mimo podpole; text byl vložen do $a.',
  },
  isisLengths: {
    en: 'The lengths in the directory did not fit the bytes; the fields were found by their terminators.',
    cs: 'Délky v adresáři neodpovídaly počtu bajtů; pole byla nalezena podle znaků konce pole.',
  },
  isisCutOff: {
    en: 'The record is cut off; its end is lost.',
    cs: 'Záznam je useknutý; jeho konec chybí.',
  },
});

/** Carries a record without a leader of its own through the reader of ISO 2709. It declares no code page. */
const STAND_IN = '00000nam a2200000   4500';

export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** CDS/ISIS itself fills the coded positions with zeros. */
export function hasLeader({ leader }: IsisFrame): boolean {
  return /[a-z]/.test(leader.slice(5, 8));
}

function digits(value: number, count: number): string {
  return String(value).padStart(count, '0').slice(-count);
}

/** The record in standard ISO 2709, still in its own encoding, and what had to be changed. */
export function standardize(frame: IsisFrame): { text: string; findings: Finding[] } {
  const findings = [notice('isis-layout', messages.isisLayout())];
  if (frame.damage === 'lengths') findings.push(notice('directory-rebuilt', messages.isisLengths()));
  if (frame.damage === 'cut') findings.push(warning('record-cut-off', messages.isisCutOff()));
  const bare = new Set<string>();
  let directory = '';
  let data = '';
  frame.fields.forEach(({ tag, text }, field) => {
    let content = text;
    if (!isControlTag(tag) && !text.includes('\x1f')) {
      // CDS/ISIS makes no difference between `^A` and `^a`.
      content = text.replace(/\^([A-Za-z\d])/g, (_, code: string) => `\x1f${code.toLowerCase()}`);
      if (!/^(?:[\d #|_\\-]{1,2}|[a-z] | [a-z])\x1f/.test(content)) {
        bare.add(tag);
        const hasLead = /^[^\x1f]/.test(content);
        if (hasLead)
          findings.push(warning('text-outside-subfield', messages.isisNoCode({ tag }), { tag, field }));
        content = `  ${hasLead ? '\x1fa' : ''}${content}`;
      }
    }
    directory += tag + digits(content.length + 1, 4) + digits(data.length, 5);
    data += `${content}\x1e`;
  });
  if (bare.size > 0)
    findings.push(notice('indicators-missing', messages.isisIndicators({ tags: [...bare].join(', ') })));
  const own = hasLeader(frame) ? frame.leader : STAND_IN;
  const base = LEADER_LENGTH + ENTRY_LENGTH * frame.fields.length + 1;
  const leader = `${digits(base + data.length + 1, 5)}${own.slice(5, 10)}22${digits(base, 5)}${own.slice(17)}`;
  return { text: `${leader}${directory}\x1e${data}\x1d`, findings };
}
