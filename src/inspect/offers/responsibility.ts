import data from '../../../fieldspecs/offers.json';
import type { DataField } from '../../record/index.ts';
import { subfieldValue, subfieldValues } from '../../record/index.ts';
import type { ByFlavour, OfferContext } from './offer.ts';
import { bare } from './offer.ts';

interface NameFields {
  readonly tags: readonly string[];
  /** A name in these is no author, even if it gives no role. */
  readonly contributorTags: readonly string[];
  readonly parts: string;
}

interface Person {
  readonly name: string;
  readonly isWoman: boolean;
  readonly isAuthor: boolean;
  readonly roles: readonly string[];
}

const NAMES: ByFlavour<NameFields> = data.names;
const AND: Readonly<Record<string, string>> = data.and;
const ROLES: readonly Readonly<Record<string, readonly string[] | undefined>>[] = data.roles;

/** A guess from the form of the name, which is why the statement is only offered. */
function isWoman(surname: string, forenames: string): boolean {
  const [first = ''] = forenames.split(' ');
  const has = (pattern: string, text: string): boolean => new RegExp(pattern).test(text.normalize());
  const { women } = data;
  return has(women.surname, surname) || (has(women.forename, first) && !has(women.except, first));
}

function personIn(field: DataField, { parts, contributorTags }: NameFields): Person[] {
  // A name with a title stands for another work, not for someone on this title page.
  if (subfieldValue(field, 't')) return [];
  const inverted = [...parts].map((code) => bare(subfieldValue(field, code) ?? '')).join(',');
  const [surname = '', forenames = ''] = inverted
    .split(',')
    .map((part) => part.trim().replace(/(?<=\p{L}{3})\.$/u, ''));
  if (!surname) return [];
  const roles = subfieldValues(field, '4').filter(Boolean);
  const isAuthor =
    roles.length > 0
      ? roles.some((role) => data.authorRoles.includes(role))
      : !contributorTags.includes(field.tag);
  return [{ name: `${forenames} ${surname}`.trim(), isWoman: isWoman(surname, forenames), isAuthor, roles }];
}

function namesOf(people: readonly Person[], and?: string): string {
  const names = [...new Set(people.map(({ name }) => name))];
  return and && names.length > 1
    ? `${names.slice(0, -1).join(', ')} ${and} ${names.at(-1)}`
    : names.join(', ');
}

/** Authors in direct order, then each role as a title page in `language` words it. */
export function statementsOf(
  { record, flavour }: OfferContext,
  language: string,
): { readonly authors: string; readonly contributors: readonly string[] } {
  const names = NAMES[flavour];
  const people = record.fields.flatMap((field) =>
    field.kind === 'data' && names?.tags.includes(field.tag) ? personIn(field, names) : [],
  );
  const contributors = ROLES.flatMap(({ codes, [language]: forms }) => {
    const group = people.filter(
      ({ isAuthor, roles }) => !isAuthor && roles.some((role) => codes?.includes(role)),
    );
    if (group.length === 0) return [];
    const form = (group.length > 1 ? 2 : 0) + (group.every((person) => person.isWoman) ? 1 : 0);
    return `${forms?.[form] ?? forms?.[0] ?? ''} ${namesOf(group, AND[language])}`.trim();
  });
  return {
    authors: namesOf(people.filter(({ isAuthor }) => isAuthor)),
    contributors: [...new Set(contributors)],
  };
}
