import layouts from '../../../fieldspecs/reading/layouts.json';
import type { RecordBuilder } from './lines/record-builder.ts';
import { escapeCharacter } from './escapes.ts';
import { messages } from './messages.ts';

// People and many programs leave the dollar sign of `US$15.00` unescaped, where it would open a $1.

const PRICE_TAG = new RegExp(layouts.priceTags);
const WITH_CENTS = '\\$\\d{1,5}\\.\\d\\d(?!\\d|[.\\\\]\\w)';
const WITH_COUNTRY = `(?<=${layouts.dollarPrefixes})\\$\\d{2,5}(?!\\w)`;
const PRICE = new RegExp(`(?!^)(?:${WITH_CENTS}|${WITH_COUNTRY})`, 'g');

/** The subfields' text with `{dollar}` in each price. */
export function protectPrices(tag: string, text: string, builder: RecordBuilder): string {
  if (!PRICE_TAG.test(tag)) return text;
  return text.replace(PRICE, (price) => {
    builder.reportField('price-kept', 'notice', tag, messages.priceKept({ tag, price }));
    return `{dollar}${price.slice(1)}`;
  });
}

/** For writing: escapes the first character of a real subfield that would otherwise be read back as a price. */
export function disguisePrices(tag: string, text: string): string {
  if (!PRICE_TAG.test(tag)) return text;
  return text.replace(
    PRICE,
    (price) => price.slice(0, 2) + escapeCharacter(price.charAt(2)) + price.slice(3),
  );
}
