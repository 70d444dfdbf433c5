/** Pairs of a code and its Unicode code point, both in hexadecimal. */
type Rows = readonly (readonly string[])[];

export interface TableFile {
  readonly codes?: Rows;
  /** MARC-8's graphic sets, each under the final character of its escape sequence. */
  readonly sets?: readonly { readonly final: string; readonly codes: Rows }[];
}

export type CodeTable = ReadonlyMap<number, string>;

export const UNDECODABLE = '\ufffd';

const files = import.meta.glob<TableFile>(
  '../../../fieldspecs/charsets/{marc,iso,windows,cp,koi,kamenicky}*.json',
  {
    import: 'default',
  },
);

export async function loadTableFile(name: string): Promise<TableFile> {
  const load = files[`../../../fieldspecs/charsets/${name}.json`];
  if (!load) throw new Error(`There is no character table named ${name}.`);
  return load();
}

export function codeTable(rows: Rows = []): CodeTable {
  return new Map(
    rows.map(([code = '', point = '']) => [parseInt(code, 16), String.fromCodePoint(parseInt(point, 16))]),
  );
}
