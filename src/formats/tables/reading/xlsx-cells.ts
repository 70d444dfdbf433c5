// The library gives a cell's bare value. Where that differs from what a spreadsheet shows, the cell is made text first.
import { InputError } from '../../../record/index.ts';
import { LIMITS } from '../../limits.ts';
import { messages } from './messages.ts';

/** A cell that has content, with any namespace prefix. */
const CELL = /<((?:\w+:)?)c( [^<>]*[^<>/])>((?:[^<]|<(?!\/?(?:\w+:)?c[ >]))*)<\/\1c>/g;
/** Stands for a formula whose result the file does not hold. */
const NOT_CALCULATED = '#N/A';

function attribute(tag: string, name: string): string | undefined {
  const start = tag.indexOf(` ${name}="`);
  return start < 0
    ? undefined
    : tag.slice(start + name.length + 3, tag.indexOf('"', start + name.length + 3));
}

/** For each cell style, the digits to which a format such as `00000` pads a number; 0 for any other. */
export function paddedStyles(styles: string): number[] {
  const widths = new Map<string | undefined, number>();
  for (const [format] of styles.matchAll(/<(?:\w+:)?numFmt [^<>]*>/g))
    widths.set(
      attribute(format, 'numFmtId'),
      /^0+$/.exec(attribute(format, 'formatCode') ?? '')?.[0].length ?? 0,
    );
  const cellStyles = styles.slice(styles.indexOf('cellXfs'), styles.lastIndexOf('cellXfs'));
  return [...cellStyles.matchAll(/<(?:\w+:)?xf[ /][^<>]*>/g)].map(
    ([style]) => widths.get(attribute(style, 'numFmtId')) ?? 0,
  );
}

/** A sheet whose errors and leading zeros the library will keep. Any other part has no cells, and stays as it is. */
export function asShown(xml: string, widths: readonly number[]): string {
  let [rows, columns] = [0, 0];
  return xml.replace(CELL, (cell, prefix: string, attributes: string, content: string) => {
    const [address = '', letters = '', row = 0] =
      /^([A-Z]+)(\d+)$/.exec(attribute(attributes, 'r') ?? '') ?? [];
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    // The library fills the whole rectangle, however few cells there are in it.
    if (rows * columns > LIMITS.sheetCells)
      throw new InputError(messages.wideSheet({ cell: address, limit: LIMITS.sheetCells }));

    const asText = (text: string): string =>
      `<${prefix}c r="${address}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    const type = attribute(attributes, 't') ?? 'n';
    if (type !== 'n' && type !== 'e') return cell;
    const value = /<(?:\w+:)?v>([^<]+)</.exec(content)?.[1];
    if (value === undefined) return /<(?:\w+:)?f[ >]/.test(content) ? asText(NOT_CALCULATED) : cell;
    if (type === 'e') return asText(value);
    const width = widths[Number(attribute(attributes, 's') ?? 0)] ?? 0;
    return /^\d+$/.test(value) && value.length < width ? asText(value.padStart(width, '0')) : cell;
  });
}
