import layouts from '../../../fieldspecs/reading/layouts.json';
import type { Draft } from './draft.ts';
import { messages } from './messages.ts';

// People and many programs leave the dollar sign of `US$15.00` unescaped, where it would open a $1.

const PRICE_TAG = new RegExp(layouts.priceTags);
const PRICE = /\$(\d{1,5})\.(\d\d)(?![\d.\\]\w)(?!\d)/g;

/** The subfields' text with `{dollar}` in each price. */
export function protectPrices(tag: string, text: string, draft: Draft): string {
  if (!PRICE_TAG.test(tag)) return text;
  return text.replace(PRICE, (price, _whole, _cents, at: number) => {
    if (at === 0) return price;
    draft.reportField('price-kept', 'notice', tag, messages.priceKept({ tag, price }));
    return `{dollar}${price.slice(1)}`;
  });
}

/** Written subfields, with a real one that looks like a price made unlike it. */
export function disguisePrices(tag: string, text: string): string {
  return PRICE_TAG.test(tag) ? text.replace(PRICE, '$$$1{U+002E}$2') : text;
}
