import type { Flavour } from '../record/index.ts';
import { compileSchema } from './compile.ts';
import { mergeData, mergeSchemas } from './merge.ts';
import { profileNamed } from './profile.ts';
import type { CodeListData, SchemaData } from './schema.ts';
import { loadShortLabels } from './short-labels.ts';
import type { Specification } from './specification.ts';

export interface SpecificationOptions {
  /** `nkcr` unless given. */
  readonly profile?: string;
  /** A library's own overlays, from `parseOverlay`; each applies to the flavour it names. */
  readonly overlays?: readonly SchemaData[];
}

const ROOT = '../../fieldspecs';

// Lazy imports, so that a format's data is fetched only when a record needs it.
const schemaFiles = import.meta.glob<SchemaData>(
  ['../../fieldspecs/{marc21,unimarc}-*/*.json', '../../fieldspecs/overlays/*/*/*.json'],
  { import: 'default' },
);
const listFiles = import.meta.glob<CodeListData>('../../fieldspecs/codes/*.json', { import: 'default' });

export const CODE_LIST_NAMES: readonly string[] = Object.keys(listFiles).map((path) =>
  path.replace(/^.*\/|\.json$/g, ''),
);

/** Names of the code lists that any part of a schema refers to. */
function listsNamedIn(data: unknown, names = new Set<string>()): Set<string> {
  if (typeof data !== 'object' || data === null) return names;
  for (const [key, value] of Object.entries(data)) {
    if (key !== 'codes' && key !== 'flags' && key !== 'list') listsNamedIn(value, names);
    else if (typeof value === 'string') names.add(value);
  }
  return names;
}

/** A format's data with the profile's and the library's overlays merged in, and its code lists attached. */
export async function loadSchema(flavour: Flavour, options: SpecificationOptions = {}): Promise<SchemaData> {
  const folders = [
    flavour,
    ...profileNamed(options.profile).overlays.map((name) => `overlays/${name}/${flavour}`),
  ];
  const files = folders.flatMap((folder) =>
    Object.entries(schemaFiles).filter(([path]) => path.startsWith(`${ROOT}/${folder}/`)),
  );
  const own = (options.overlays ?? []).filter((overlay) => (overlay._flavour ?? 'marc21-bib') === flavour);
  const published = await Promise.all(files.map(([, load]) => load()));
  const schema = mergeSchemas([...published, ...own.map(({ title, ...overlay }) => overlay)]);
  const lists = await Promise.all(
    [...listsNamedIn(schema.fields)].map(async (name) => {
      const list = await listFiles[`${ROOT}/codes/${name}.json`]?.();
      return list ? [[name, list] as const] : [];
    }),
  );
  return { ...schema, codelists: mergeData(Object.fromEntries(lists.flat()), schema.codelists ?? {}) };
}

export async function loadSpecification(
  flavour: Flavour,
  options: SpecificationOptions = {},
): Promise<Specification> {
  const [schema, shortLabels] = await Promise.all([loadSchema(flavour, options), loadShortLabels()]);
  return compileSchema(schema, flavour, profileNamed(options.profile), shortLabels);
}
