import type { KeyboardEvent } from 'react';
import { useState } from 'react';
import { chordOf } from '../../commands/listening/keys.ts';
import type { Option } from '../../controls/options.ts';
import { t } from '../../translate.ts';

/** One step into the relatives of an option. */
interface Step {
  readonly label: string;
  /** The index of that option in its own list. */
  readonly from: number;
  readonly options: readonly Option[];
}

interface Trail {
  readonly query?: string;
  readonly steps: readonly Step[];
  /** The option to highlight after a step in or back. */
  readonly start?: number;
}

interface Walk {
  /** For `useCompletions`. */
  readonly shown: { options: readonly Option[] | undefined; query: string; start?: number; hint?: string };
  takesKey(event: KeyboardEvent<HTMLInputElement>, active: number): boolean;
}

/** Leads from the options found for `query` to their relatives by →, and back by ←. Typing or closing ends it. */
export function useWalk(found: readonly Option[] | undefined, query: string | undefined): Walk {
  const [trail, setTrail] = useState<Trail>({ steps: [] });
  if (trail.query !== query) setTrail({ query, steps: [] });
  const { steps, start } = trail;
  const last = steps.at(-1);
  const options = last?.options ?? found;
  const hints = [
    last && t({ en: '← back to “{label}”', cs: '← zpět na „{label}“' }, { label: last.label }),
    options?.some(({ relatives }) => relatives) &&
      t({ en: '→ broader, narrower and related terms', cs: '→ nadřazené, podřazené a příbuzné termíny' }),
  ];

  const takesKey = (event: KeyboardEvent<HTMLInputElement>, active: number): boolean => {
    const [chord, option] = [chordOf(event.nativeEvent), options?.[active]];
    if (chord === 'ArrowLeft' && last) setTrail({ query, steps: steps.slice(0, -1), start: last.from });
    else if (chord === 'ArrowRight' && option && (option.relatives || last)) {
      void option.relatives?.().then((relatives) => {
        if (relatives.length === 0) return;
        const step = { label: option.label, from: active, options: relatives };
        setTrail((now) => (now === trail ? { query, steps: [...steps, step], start: 0 } : now));
      });
    } else return false;
    event.preventDefault();
    return true;
  };
  const path = [query ?? '', ...steps.map(({ label }) => label)].join('\n');
  return { shown: { options, query: path, start, hint: hints.filter(Boolean).join(' · ') }, takesKey };
}
