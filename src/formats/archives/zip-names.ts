import { byteText, decodeUtf8 } from '../bytes.ts';
import { TextDecoding } from '../charsets/stream.ts';

/** The letters of CP437, from byte 0x80 on. */
const CP437_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';
const CZECH_OR_SLOVAK = /^[ -~áäčďéěíĺľňóôŕřšťúůýž]*$/i;

/** A zip does not say which DOS code page its names are in. CP437 is taken where CP852 spells no Czech or Slovak. */
async function dosName(bytes: Uint8Array): Promise<string> {
  const central = await new TextDecoding('cp852', undefined).decode(bytes, true);
  const western = Array.from(bytes, (byte) =>
    byte < 0x80 ? String.fromCharCode(byte) : (CP437_LETTERS[byte - 0x80] ?? '\ufffd'),
  ).join('');
  return CZECH_OR_SLOVAK.test(central) || /[¢£¥₧ƒ\ufffd]/.test(western) ? central : western;
}

/** Many programs write UTF-8 without setting its flag. A name goes into messages, so it keeps no control character. */
export async function decodeName(bytes: Uint8Array): Promise<string> {
  const utf8 = decodeUtf8(bytes);
  const name = utf8.includes('\ufffd') ? await dosName(bytes) : utf8.normalize();
  return name.replaceAll('\\', '/').replace(/[\p{Cc}\p{Cf}]/gu, '_');
}

/** A folder, or what an operating system leaves in one. */
export function isHidden(name: string): boolean {
  return /\/$|(?:^|\/)(?:\.(?!\.?\/)|__MACOSX\/|(?:Thumbs\.db|desktop\.ini)$)/i.test(name);
}

/** A part that every kind of Office Open XML document has. */
export function isDocumentPart(name: string): boolean {
  return /^(?:\[Content_Types\]\.xml|_rels\/\.rels|docProps\/\w+\.xml)$/.test(name);
}

const FIRST_NAME_AT = 30;
const DOCUMENT_FOLDER = /^(?:\[Content_Types\]|_rels\/|docProps\/|xl\/)/;
const DOCUMENT_NAME =
  /\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/(?:(?:worksheets|theme|drawings|tables|media|printerSettings)\/|(?:workbook|styles|sharedStrings|calcChain|comments\d*)\.xml)/;

/** Whether a zip is an Office Open XML file, by its first bytes. Programs differ in the part that they put first. */
export function startsAsDocument(head: Uint8Array): boolean {
  const names = byteText(head, Math.min(head.length, FIRST_NAME_AT), Math.min(head.length, 256));
  return DOCUMENT_FOLDER.test(names) && DOCUMENT_NAME.test(names);
}

export function documentKind(name: string): string | undefined {
  if (
    /^xl\/(?:\w+\/)*(?:workbook|sheet|drawing|theme|styles|sharedStrings|comments)\d*\.(?:xml|bin)/.test(name)
  )
    return 'XLSX';
  if (/^word\/(?:\w+\/)?(?:document|numbering|settings|styles|theme|header|footer)\d*\.xml/.test(name))
    return 'DOCX';
  return /^ppt\/(?:\w+\/)*(?:presentation|slide)\d*\.xml/.test(name) ? 'PPTX' : undefined;
}

/** From the text of the member `mimetype`, with which an OpenDocument file begins. */
export function openDocumentKind(mimetype: string): string | undefined {
  if (!mimetype.startsWith('application/vnd.oasis.opendocument.')) return undefined;
  return mimetype.includes('.spreadsheet') ? 'ODS' : mimetype.includes('.text') ? 'ODT' : 'OpenDocument';
}
