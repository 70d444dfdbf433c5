import { create } from 'zustand';
import type { Heading, Suggestion } from '../../../authority/index.ts';
import { headingOfAny, headingText, matchKey } from '../../../authority/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { searchCatalogue } from '../../search/server.ts';
import { getState, useWorkspace, workspace } from '../../workspace.ts';

// Suggestions from a catalogue of authorities. Other libraries share it, so it is asked sparingly: when typing
// pauses, one question at a time, never the same twice, and not at all for a while after it has failed.

const messages = defineMessages({
  failed: { en: 'Online headings are not available just now.', cs: 'Záhlaví online teď nejsou dostupná.' },
});

const PAUSE_MILLISECONDS = 600;
const REST_MILLISECONDS = 60_000;
const FEWEST_LETTERS = 3;
const HITS = 20;
const MOST_HEADINGS = 5000;

const useArrivals = create<number>(() => 0);
const headings = new Map<string, Heading>();
/** By match key: whether the answer held every hit, so that a longer text can have no others. */
const asked = new Map<string, boolean>();
let catalogue: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let wanted: string | undefined;
let isAsking = false;
let restUntil = 0;

function forget(): void {
  headings.clear();
  asked.clear();
}

function isKnown(key: string): boolean {
  return asked.has(key) || [...asked].some(([earlier, isWhole]) => isWhole && key.startsWith(earlier));
}

async function ask(): Promise<void> {
  const [text, from] = [wanted, catalogue];
  if (isAsking || !text || !from || isKnown(matchKey(text)) || Date.now() < restUntil) return;
  isAsking = true;
  try {
    const { total, records, failure } = await searchCatalogue({
      catalogue: from,
      terms: { heading: text },
      limit: HITS,
    });
    const found = await Promise.all(records.map(({ record }) => record && headingOfAny(record)));
    if (from !== catalogue) return;
    if (headings.size > MOST_HEADINGS) forget();
    for (const heading of found) if (heading) headings.set(heading.id, heading);
    if (failure) {
      restUntil = Date.now() + REST_MILLISECONDS;
      workspace.tell('notice', messages.failed(), failure);
    } else asked.set(matchKey(text), total <= records.length);
    useArrivals.setState((arrivals) => arrivals + 1, true);
  } finally {
    isAsking = false;
  }
  if (wanted !== text) timer = setTimeout(ask, PAUSE_MILLISECONDS);
}

/** Those that have come so far. More may follow, which `useOnlineHeadings` tells. */
export function onlineSuggestions(text: string, tags: readonly string[]): Suggestion[] {
  const [{ authorityCatalogue }, key] = [getState().settings, matchKey(text)];
  if (authorityCatalogue !== catalogue) forget();
  catalogue = authorityCatalogue;
  if (!catalogue || key.length < FEWEST_LETTERS) return [];
  if (text !== wanted || !isKnown(key)) {
    wanted = text;
    clearTimeout(timer);
    timer = setTimeout(ask, PAUSE_MILLISECONDS);
  }
  const matches = (form: string): boolean =>
    key.split(' ').every((word) => ` ${matchKey(form)}`.includes(` ${word}`));
  const found = [...headings.values()].flatMap((heading): Suggestion[] => {
    if (heading.replacedBy || !tags.includes(heading.tag)) return [];
    const via = heading.references?.find(matches);
    return matches(headingText(heading.subfields)) ? [{ heading }] : via ? [{ heading, via }] : [];
  });
  const rank = ({ heading, via }: Suggestion): number =>
    (via ? 1000 : 0) + headingText(heading.subfields).length;
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, HITS);
}

export function onlineHeading(id: string): Heading | undefined {
  return headings.get(id);
}

/** Changes when headings arrive. Undefined while online suggestions are off. */
export function useOnlineHeadings(): number | undefined {
  const arrivals = useArrivals();
  return useWorkspace((state) => state.settings.authorityCatalogue) ? arrivals : undefined;
}
