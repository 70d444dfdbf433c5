import { format } from 'prettier';
import { FLAVOURS } from '../../src/record/index.ts';
import type { Rule, RuleGroup } from '../../src/validate/index.ts';
import { RULES, RULE_GROUPS } from '../../src/validate/index.ts';

export const RULES_PAGE = 'docs/rules.md';

const HEADINGS: Record<RuleGroup, string> = {
  structure: 'Structure',
  values: 'Values',
  agreement: 'Agreement within the record',
  subject: 'Subject data',
  national: 'National fields',
  union: 'Union catalogue',
};

const PROFILES = { czech: 'Under `nkcr` and `skcr`.', optional: 'Under `skcr`.' };

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

function entry({ id, severity, title, description, scope, flavours = FLAVOURS }: Rule): string {
  const text = description.en.replace(/[$*_<|\\]/g, '\\$&');
  const only =
    flavours.length < FLAVOURS.length ? `For ${flavours.map((name) => `\`${name}\``).join(' and ')}.` : '';
  const parts = [
    `- **\`${id}\`**, ${severity}: ${title.en} (_${title.cs}_).`,
    text,
    only,
    scope && PROFILES[scope],
  ];
  return `${parts.filter(Boolean).join(' ')}\n`;
}

export function ruleList(): string {
  const entries = (name: RuleGroup): string[] => RULES.filter(({ group }) => group === name).map(entry);
  return RULE_GROUPS.map((name) => `### ${HEADINGS[name]}\n\n${entries(name).join('')}`).join('\n');
}

/** The page with all between the two markers of this name replaced. */
export async function withPart(page: string, name: string, markdown: string): Promise<string> {
  const [opening, closing] = [`<!-- generated: ${name} -->`, `<!-- end: ${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`${RULES_PAGE} has lost the markers around its ${name}.`);
  return `${page.slice(0, start)}${opening}\n\n${await format(markdown, { parser: 'markdown' })}\n${page.slice(end)}`;
}
