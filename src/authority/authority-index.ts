import { loadConverter } from '../convert/index.ts';
import { LIMITS, readBatches } from '../formats/index.ts';
import type { DataField, MarcRecord, Subfield } from '../record/index.ts';
import { controlValue, detectFlavour, firstValue, fold, isAuthority, isUnimarc } from '../record/index.ts';
import type { Heading, Suggestion } from './source.ts';
import { bareNumber, headingText, isHeadingTag } from './heading.ts';

interface Entry extends Suggestion {
  readonly key: string;
}

const byKey = (a: Entry, b: Entry): number => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

const SUGGESTIONS = 20;
/** Leader/05 of a record that was deleted, made obsolete, split or replaced. */
const WITHDRAWN = /^.{5}[dosx]/;

function searchKey(text: string): string {
  return fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trimStart();
}

/** The words of a heading: without control subfields, or the phrase that introduces a reference. */
function wording({ subfields }: DataField): Subfield[] {
  return subfields.filter(({ code }) => /[a-hj-vx-z]/.test(code)).map(({ code, value }) => ({ code, value }));
}

function entriesOf(record: MarcRecord, id: string): Entry[] {
  const fields = record.fields.filter((field) => field.kind === 'data');
  const established = fields.find(({ tag }) => isHeadingTag(tag));
  if (!established || WITHDRAWN.test(record.leader)) return [];
  const { tag, ind1 } = established;
  const heading = { id, tag, ind1, subfields: wording(established), source: firstValue(record, '040', 'f') };
  const references = fields
    .filter((field) => /^4\d\d$/.test(field.tag))
    .map((field) => headingText(wording(field)));
  // A key ends in a blank, so that a whole heading typed with its closing comma still finds it.
  // A copy, since strings cut from a record keep all of that record in memory.
  return structuredClone([
    { key: searchKey(`${headingText(heading.subfields)} `), heading },
    ...references.map((via) => ({ key: searchKey(`${via} `), heading, via })),
  ]);
}

/** Loaded authority records, found by number or by the first words of a heading or a see-reference. */
export class AuthorityIndex {
  readonly #byId = new Map<string, Heading>();
  /** By the heading's tag, each sorted by key. */
  readonly #entries = new Map<string, Entry[]>();

  get size(): number {
    return this.#byId.size;
  }

  heading(id: string): Heading | undefined {
    return this.#byId.get(bareNumber(id));
  }

  /** Returns how many headings the file held. A later record replaces an earlier one of its number, or withdraws it. */
  async load(chunks: AsyncIterable<Uint8Array>): Promise<number> {
    const found = new Map<string, Entry[]>();
    for await (const batch of readBatches(chunks, { unpackedBytes: LIMITS.authorityFileBytes })) {
      for (const { record } of batch) {
        const id = record && controlValue(record, '001')?.trim();
        if (!record || !id) continue;
        const flavour = detectFlavour(record);
        if (!isAuthority(flavour)) continue;
        const marc21 = isUnimarc(flavour)
          ? (await loadConverter(flavour))(record, { trace: false }).record
          : record;
        const entries = entriesOf(marc21, id);
        found.set(entries[0]?.heading.id ?? id, entries);
      }
    }
    let count = 0;
    for (const [id, entries] of found) {
      const heading = entries[0]?.heading;
      this.#byId.delete(id);
      if (!heading) continue;
      count += 1;
      this.#byId.set(id, heading);
      const ofTag = this.#entries.get(heading.tag) ?? [];
      this.#entries.set(heading.tag, ofTag);
      ofTag.push(...entries);
    }
    for (const [tag, entries] of this.#entries) {
      this.#entries.set(
        tag,
        entries.filter(({ heading }) => this.#byId.get(heading.id) === heading).sort(byKey),
      );
    }
    return count;
  }

  clear(): void {
    this.#byId.clear();
    this.#entries.clear();
  }

  suggest(text: string, tags: readonly string[]): Suggestion[] {
    const prefix = searchKey(text);
    if (!prefix) return [];
    const matches = tags.flatMap((tag) => {
      const entries = this.#entries.get(tag) ?? [];
      let [low, high] = [0, entries.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if ((entries[middle]?.key ?? '') < prefix) low = middle + 1;
        else high = middle;
      }
      return entries.slice(low, low + SUGGESTIONS * 3).filter(({ key }) => key.startsWith(prefix));
    });
    const byId = new Map<string, Suggestion>();
    for (const { heading, via } of matches.sort(byKey))
      if (!via || !byId.has(heading.id)) byId.set(heading.id, { heading, via });
    return [...byId.values()].slice(0, SUGGESTIONS);
  }
}
