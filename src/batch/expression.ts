import { InputError, defineMessages } from '../record/index.ts';

// A user's regular expression can run for years on one value, and nothing inside the same thread can stop it.
// So it is first tried on its values in a place that can be stopped, and only then used.

/** An expression with the values that it is about to be used on. */
export interface Trial {
  readonly expression: RegExp;
  readonly values: readonly string[];
}

/** Runs `tryExpression` for at most `TRIAL_SECONDS`, and says whether it came to an end. */
export type TrialRunner = (trial: Trial) => boolean | Promise<boolean>;

export const TRIAL_SECONDS = 3;

const messages = defineMessages({
  runaway: {
    en: 'The regular expression {expression} was stopped after {seconds} seconds. Simplify it: a repeat inside a repeat, as in (a+)+, can run without end.',
    cs: 'Regulární výraz {expression} byl po {seconds} sekundách zastaven. Zjednodušte ho: opakování uvnitř opakování, např. (a+)+, může běžet bez konce.',
  },
});

export function tryExpression({ expression, values }: Trial): void {
  for (const value of values) value.replace(expression, '');
}

const MOST_CHOICES = 4;
const LONG_VALUE = 500;

/**
 * True if the expression has a few choices at most, and one repeat at most, which is not of a group. Its time then
 * grows with the square of a value's length at worst. Signs that are escaped count too, which errs on the safe side.
 */
function isTame({ source }: RegExp): boolean {
  const count = (signs: RegExp): number => source.match(signs)?.length ?? 0;
  return count(/[*+{]/g) <= 1 && count(/[?|]/g) <= MOST_CHOICES && !/\)[*+{]|\\[1-9k]/.test(source);
}

/** Rejects with an InputError if an expression runs away. */
export async function passTrials(trials: readonly Trial[], runTrial: TrialRunner): Promise<void> {
  for (const { expression, values: all } of trials) {
    // A trial costs a call to another thread, which most expressions can be spared.
    const values = isTame(expression) ? all.filter(({ length }) => length > LONG_VALUE) : all;
    if (values.length > 0 && !(await runTrial({ expression, values })))
      throw new InputError(messages.runaway({ expression: expression.source, seconds: TRIAL_SECONDS }));
  }
}

/** Throws a SyntaxError for a faulty expression. */
export function userExpression(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch (error) {
    // Unicode mode refuses a needless backslash, as in `\-` or `\:`, which other programs accept.
    const plain = source.replace(/\\([^])/g, (escape, sign: string) =>
      /[-!"#%&',:;<=>@_`~ ]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escape,
    );
    if (plain === source) throw error;
    return new RegExp(plain, `${flags}u`);
  }
}

/** Why an expression cannot be compiled, or undefined if it can. */
export function expressionFault(source: string): string | undefined {
  try {
    userExpression(source, '');
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message.split(': ').at(-1);
  }
}
