import { describe, expect, it } from 'vitest';
import { defineMessages, formatMessage } from '../record/index.ts';
import { withoutSecrets } from './secrets.ts';

const { said } = defineMessages({ said: { en: '{text} ({code})', cs: '{text} ({code})' } });
const CATALOGUE = { id: 'books', url: 'z3950://127.0.0.1:9999/bib', user: 'alena', password: 'alena žije' };

describe('a reply for the page', () => {
  it.each([
    ['No z3950://127.0.0.1:9999/bib', 'No … (2)'],
    ['127.0.0.1:9999 or 127.0.0.1', '… or … (2)'],
    ['Wrong alena/alena žije', 'Wrong …/… (2)'],
    ['password=alena+%C5%BEije', 'password=… (2)'],
    [{ cs: 'alena', en: 'User alena' }, 'User … (2)'],
  ])('hides the address and login in %j', (text, shown) => {
    const message = said({ text, code: 2 });
    const missing = { record: undefined, findings: [{ message }] };
    const { failure, records } = withoutSecrets(
      { total: 1, records: [missing], failure: message },
      CATALOGUE,
    );
    expect([failure, records[0].findings[0].message].map((each) => formatMessage(each, 'en'))).toEqual([
      shown,
      shown,
    ]);
  });
});
