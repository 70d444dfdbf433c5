import type { Row } from '../../formats/index.ts';
import type { TablePlan } from '../../inspect/index.ts';
import { loadTableImport } from '../../inspect/index.ts';
import { fold } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { getState, workspace } from '../workspace.ts';

const MOST_KEPT = 30;

export function allTemplates(): Template[] {
  return [...TEMPLATES, ...getState().settings.templates];
}

/** The same for a header that was saved with other capitals, diacritics or empty cells at its end. */
function keyOf(header: readonly string[]): string {
  return header
    .map((cell) => fold(cell).trim())
    .join('\t')
    .trimEnd();
}

/** The mapping that was kept for a header among these rows, or else a guess. */
export async function firstPlan(top: readonly Row[]): Promise<{ plan: TablePlan; isKept: boolean }> {
  const { guessPlan } = await loadTableImport();
  for (const { header, paths, template: id } of getState().settings.tableMappings) {
    const row = top.find(({ cells }) => keyOf(cells) === keyOf(header));
    if (!row) continue;
    const { mapping, template } = await guessPlan(
      top,
      allTemplates().find((one) => one.id === id),
      row.number,
    );
    return { plan: { template, mapping: { ...mapping, paths } }, isKept: true };
  }
  return { plan: await guessPlan(top), isKept: false };
}

/** Keeps the mapping for tables with this header, or forgets the one that was kept. */
export function keepMapping(
  header: readonly string[],
  { mapping, template }: TablePlan,
  isKept: boolean,
): Promise<void> {
  const others = getState().settings.tableMappings.filter((kept) => keyOf(kept.header) !== keyOf(header));
  const own = isKept ? [{ header, paths: mapping.paths, template: template.id }] : [];
  return workspace.updateSettings({ tableMappings: [...own, ...others].slice(0, MOST_KEPT) });
}
