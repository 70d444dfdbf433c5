import { strToU8, zipSync } from 'fflate';
import { columnLetters } from './table.ts';

/** Text, a number, or the attributes and content of a cell as XML. */
export type TestCell = string | number | readonly [attributes: string, content: string];

/** Indexes of the styles that every test workbook has. */
export const [DATE_STYLE, PADDED_STYLE] = [1, 2];

function cellXml(cell: TestCell, address: string): string {
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'string') return cell && `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${address}" ${cell[0]}>${cell[1]}</c>`;
}

/** A sheet is its rows, or its own XML. */
export function workbook(
  sheets: Readonly<Record<string, readonly (readonly TestCell[])[] | string>>,
  properties = '',
): Uint8Array {
  const entries = Object.entries(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts: Record<string, string> = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><workbookPr ${properties}/><sheets>${entries.map(([name], at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${entries.map((_, at) => `<Relationship Id="s${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };
  entries.forEach(([, rows], at) => {
    const rowXml = (cells: readonly TestCell[], row: number): string =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, columnLetters(column) + (row + 1))).join('')}</row>`;
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/sheet${at}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
