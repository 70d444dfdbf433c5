// ECMA-376. The sheet is written as its rows come, so that a file of any size takes no more memory. The libraries
// for this hold the whole workbook, and pack it in a worker that the app's content security policy forbids.
import { Zip, ZipDeflate } from 'fflate';
import { ByteSink, encodeUtf8 } from '../../bytes.ts';
import { marked, unmarked } from '../cell-safety.ts';
import { columnLetters } from '../table.ts';
import type { RowWriter } from './row-writer.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SHEET = 'xl/worksheets/sheet1.xml';
/** Indexes into `cellXfs`. Both have the number format 49, text, so that a value stays text when it is retyped. */
const STYLE = { text: 1, header: 2 };
const WIDTH = { code: 11, text: 28 };

function relationships(...targets: (readonly [type: string, target: string])[]): string {
  const links = targets.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

function contentType(part: string, type: string): string {
  return `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
}

const PARTS: Readonly<Record<string, string>> = {
  '[Content_Types].xml': [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    contentType('xl/workbook.xml', 'sheet.main'),
    contentType(SHEET, 'worksheet'),
    contentType('xl/styles.xml', 'styles'),
    '</Types>',
  ].join(''),
  '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="MARC" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
  ),
  'xl/styles.xml': [
    `<styleSheet ${MAIN}>`,
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>',
    '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>',
    '</styleSheet>',
  ].join(''),
};

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A text cell needs no mark, unless the reader would take an apostrophe of its own for one. */
function cellXml(text: string): string {
  return (unmarked(text) === text ? text : marked(text))
    .replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(
      /_(?=x[\dA-Fa-f]{4})|[\ufffe\uffff]/g,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    );
}

export function createXlsxWriter(): RowWriter {
  const [output, xml] = [new ByteSink(), new ByteSink()];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    output.append(chunk);
  });
  function addPart(name: string): ZipDeflate {
    // With a fixed time, the same records give the same bytes.
    const part = Object.assign(new ZipDeflate(name, { level: 3 }), { mtime: new Date(2000, 0) });
    zip.add(part);
    return part;
  }
  for (const [name, text] of Object.entries(PARTS)) addPart(name).push(encodeUtf8(DECLARATION + text), true);
  const sheet = addPart(SHEET);
  let rows = 0;

  function addRow(cells: readonly string[], style: number): void {
    rows += 1;
    const filled = cells.map(
      (text, at) =>
        text &&
        `<c r="${columnLetters(at)}${rows}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${cellXml(text)}</t></is></c>`,
    );
    xml.text(`<row r="${rows}">${filled.join('')}</row>`);
    if (xml.length > 1 << 17) sheet.push(xml.drain());
  }

  return {
    header(paths) {
      const columns = paths.map(
        (path, at) =>
          `<col min="${at + 1}" max="${at + 1}" width="${path.includes('/') ? WIDTH.code : WIDTH.text}" style="${STYLE.text}" customWidth="1"/>`,
      );
      const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
      xml.text(
        `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews>`,
      );
      xml.text(`<cols>${columns.join('')}</cols><sheetData>`);
      addRow(paths, STYLE.header);
    },
    row: (cells) => addRow(cells, STYLE.text),
    flush: () => output.drain(),
    finish() {
      xml.text('</sheetData></worksheet>');
      sheet.push(xml.drain(), true);
      zip.end();
      return output.drain();
    },
  };
}
