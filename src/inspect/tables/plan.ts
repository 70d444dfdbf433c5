import type { Mapping, Row } from '../../formats/index.ts';
import { loadTableReading } from '../../formats/index.ts';
import type { Flavour } from '../../record/index.ts';
import { defaultLeader, formatRecord } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { TEMPLATES } from '../../spec/index.ts';

/** How a sheet is to be read. */
export interface TablePlan {
  readonly mapping: Mapping;
  readonly template: Template;
}

/**
 * What a sheet's first rows suggest. Without a template, a header of paths gets the first one of its flavour, and
 * any other the book. `headerRow` overrides the search for the header; 0 is none.
 */
export async function guessPlan(
  top: readonly Row[],
  given?: Template,
  headerRow?: number,
): Promise<TablePlan> {
  const { asHeader, findHeader, flavourOfPaths, guessMapping } = await loadTableReading();
  const named = top.find(({ number }) => number === headerRow);
  const header = headerRow === undefined ? findHeader(top) : named && asHeader(named);
  const rows = top.filter(({ number }) => number > (header?.row.number ?? 0));
  const flavour = header?.isPaths ? flavourOfPaths(guessMapping(header, 'marc21-bib'), rows) : 'marc21-bib';
  const template = given ?? TEMPLATES.find((one) => one.flavour === flavour) ?? bareTemplate(flavour);
  return { mapping: guessMapping(header, template.flavour), template };
}

/** The plan on another template. In another flavour each usual column moves to its field there; any other is dropped. */
export async function withTemplate(plan: TablePlan, template: Template): Promise<TablePlan> {
  const { mapping } = plan;
  if (mapping.isLiteral || template.flavour === plan.template.flavour) return { mapping, template };
  const { targetsFor } = await loadTableReading();
  const [before, after] = [targetsFor(plan.template.flavour), targetsFor(template.flavour)];
  const paths = mapping.paths.map((path) => {
    const { label } = before.find((target) => target.path === path) ?? {};
    return after.find((target) => target.label === label)?.path ?? '';
  });
  return { mapping: { ...mapping, paths }, template };
}

/** For a flavour that has no template. */
function bareTemplate(flavour: Flavour): Template {
  const lines = formatRecord({ leader: defaultLeader(flavour), fields: [] });
  return { id: '', label: { en: 'No template', cs: 'Bez šablony' }, flavour, lines };
}
