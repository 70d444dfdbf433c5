import type { Language } from '../../record/index.ts';
import { LANGUAGES } from '../../record/index.ts';

/** Read ahead of the other options, as the help and the complaints about those need it. */
function askedFor(args: readonly string[]): string | undefined {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const words = options.flatMap((word) => (word.startsWith('--lang=') ? word.split('=') : word));
  return words.includes('--lang') ? words[words.lastIndexOf('--lang') + 1] : undefined;
}

/** `--lang`, else the locale: from the POSIX variables, or from the system where none is set. */
export function chooseLanguage(args: readonly string[], env: NodeJS.ProcessEnv): Language {
  const asked = askedFor(args)?.toLowerCase();
  const chosen = LANGUAGES.find((language) => language === asked);
  if (chosen) return chosen;
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return /^cs(?![a-z])/i.test(locale) ? 'cs' : 'en';
}
