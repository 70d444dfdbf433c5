import { expect, it } from 'vitest';
import { textFromClipboard } from '../index.ts';

const html = `<meta charset="utf-8"><style>td { color: red }</style><!--StartFragment--><table>
  <tr><th>008</th><td colspan="3">240115s2024    xr            000 0 cze  </td></tr>
  <tr>
    <th title="a > b">856</th>
    <td> </td>
    <td>1</td>
    <td>
      <strong>|u</strong>&nbsp;http://example.org/?a&amp;b
      <strong>|z</strong>&nbsp;&#268;&#xED;st
    </td>
  </tr>
</table>`;
const plain = '008 240115s2024 xr 000 0 cze\n856 1 |u http://example.org/?a&b |z Číst';

it('takes the columns and blanks that the plain text lost from the HTML', () => {
  expect(textFromClipboard(plain, html).trimEnd().replaceAll('\u00a0', ' ').split('\n')).toEqual([
    '008\t240115s2024    xr            000 0 cze  ',
    '856\t \t1\t|u http://example.org/?a&b |z Číst',
  ]);
});

it('keeps the plain text when the HTML says something else, adds nothing or is no record', () => {
  expect(textFromClipboard(`${plain} dál`, html)).toBe(`${plain} dál`);
  expect(textFromClipboard('245 10 $aŘeka', '<p>245 10 $aŘeka</p>')).toBe('245 10 $aŘeka');
  expect(textFromClipboard('a b', '<table><tr><td>a<td>b</table>')).toBe('a b');
  expect(textFromClipboard(plain, '')).toBe(plain);
});
