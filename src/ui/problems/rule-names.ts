import { AUTHORITY_RULES } from '../../authority/index.ts';
import { RULES } from '../../validate/index.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';

/** A rule in words. Those of the readers, writers and the converter have no title, so a message stands for them. */
export function ruleName(id: string): string {
  const { overview, current } = getState();
  const sample =
    overview.rules.find(({ rule }) => rule === id)?.sample ??
    current?.inspection?.problems.find(({ rule }) => rule === id)?.message;
  const name = [...RULES, ...AUTHORITY_RULES].find((rule) => rule.id === id)?.title ?? sample;
  return name ? t(name) : id;
}
