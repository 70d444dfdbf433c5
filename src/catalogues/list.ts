import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import builtIn from '../../fieldspecs/catalogues/list.json';
import { ENCODINGS } from '../formats/index.ts';
import type { Label } from '../record/index.ts';
import { InputError, SEARCH_INDEXES, defineMessages } from '../record/index.ts';
import { findJsonFault } from '../spec/index.ts';
import type { Catalogue } from './catalogue.ts';

// No message quotes a value, since any of them might be a misplaced password.
const messages = defineMessages({
  unreadable: {
    en: 'Cannot read the list of catalogues {file} ({code}).',
    cs: 'Seznam katalogů {file} nelze číst ({code}).',
  },
  json: {
    en: '{file}: the JSON is faulty on line {line}, column {column}.',
    cs: '{file}: chyba v zápisu JSON na řádku {line}, ve sloupci {column}.',
  },
  notList: {
    en: '{file}: a list of catalogues is an array of objects, each with "id" and "url".',
    cs: '{file}: seznam katalogů je pole objektů, z nichž každý má "id" a "url".',
  },
  unknownKey: {
    en: '{file}, catalogue {number}: there is no key "{key}".',
    cs: '{file}, katalog {number}: klíč "{key}" neexistuje.',
  },
  value: {
    en: '{file}, catalogue {number}: "{key}" must be {expected}.',
    cs: '{file}, katalog {number}: "{key}" musí být {expected}.',
  },
  twice: {
    en: '{file}, catalogue {number}: an earlier catalogue has the same "id".',
    cs: '{file}, katalog {number}: stejné "id" má už některý z předchozích katalogů.',
  },
});

const SYNTAXES = ['marc21', 'unimarc'] as const;
const KINDS = ['bibliographic', 'authority'] as const;

const EXPECTED: Readonly<Record<keyof Catalogue, Label | string>> = {
  id: { en: 'a word without spaces or commas', cs: 'slovo bez mezer a čárek' },
  url: {
    en: 'z3950://host:port/database or an http(s) address, with any login in "user" and "password"',
    cs: 'z3950://server:port/báze nebo adresa http(s); přihlašovací údaje patří do "user" a "password"',
  },
  name: { en: 'a text, or texts under "cs" and "en"', cs: 'text, nebo texty pod klíči "cs" a "en"' },
  kind: KINDS.join(' | '),
  syntax: SYNTAXES.join(' | '),
  encoding: ENCODINGS.join(' | '),
  user: { en: 'a text', cs: 'text' },
  password: { en: 'a text', cs: 'text' },
  indexes: {
    en: `an object that gives any of ${SEARCH_INDEXES.join(', ')} a number (Z39.50) or an index's name (SRU)`,
    cs: `objekt, který klíčům ${SEARCH_INDEXES.join(', ')} přiřazuje číslo (Z39.50) nebo název rejstříku (SRU)`,
  },
};

export function speaksZ3950(url: string): boolean {
  return new URL(url).protocol === 'z3950:';
}

function isAddress(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname, pathname, username, password } = new URL(text);
  if (!hostname || username || password) return false;
  return speaksZ3950(text) ? pathname.length > 1 : /^https?:$/.test(protocol);
}

const SHAPE = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[^\s,]+$/)),
  url: v.pipe(v.string(), v.check(isAddress)),
  name: v.optional(v.union([v.string(), v.strictObject({ cs: v.string(), en: v.string() })])),
  kind: v.optional(v.picklist(KINDS)),
  syntax: v.optional(v.picklist(SYNTAXES)),
  encoding: v.optional(v.pipe(v.string(), v.toLowerCase(), v.picklist(ENCODINGS))),
  user: v.optional(v.string()),
  password: v.optional(v.string()),
  indexes: v.optional(v.record(v.picklist(SEARCH_INDEXES), v.union([v.number(), v.string()]))),
});

function hasFittingIndexes({ url, indexes = {} }: Catalogue): boolean {
  return Object.values(indexes).every((index) =>
    speaksZ3950(url) ? Number.isInteger(index) && Number(index) > 0 : /^[a-z][\w.-]*$/i.test(String(index)),
  );
}

/** Throws an InputError for the first fault. `file` is what the message calls the list. */
export function checkCatalogues(data: unknown, file: string): Catalogue[] {
  if (!Array.isArray(data)) throw new InputError(messages.notList({ file }));
  const ids = new Set<string>();
  return data.map((entry: unknown, at) => {
    const place = { file, number: at + 1 };
    const result = v.safeParse(SHAPE, entry, { abortEarly: true });
    if (result.success && hasFittingIndexes(result.output)) {
      if (ids.has(result.output.id)) throw new InputError(messages.twice(place));
      ids.add(result.output.id);
      return result.output;
    }
    const key = result.success ? 'indexes' : result.issues[0].path?.[0].key;
    if (typeof key !== 'string') throw new InputError(messages.notList({ file }));
    if (!Object.hasOwn(EXPECTED, key)) throw new InputError(messages.unknownKey({ ...place, key }));
    throw new InputError(messages.value({ ...place, key, expected: EXPECTED[key as keyof Catalogue] }));
  });
}

/** The built-in list unless a file is named. Nothing is contacted. */
export async function loadCatalogues(file?: string): Promise<Catalogue[]> {
  if (file === undefined) return checkCatalogues(builtIn, 'list.json');
  const bytes = await readFile(file).catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new InputError(messages.unreadable({ file, code }));
  });
  const text = new TextDecoder().decode(bytes);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    const { line, column } = findJsonFault(text);
    throw new InputError(messages.json({ file, line, column }));
  }
  return checkCatalogues(data, file);
}
