import type { Label, Message } from '../record/index.ts';
import { InputError, defineMessages, formatMessage } from '../record/index.ts';

const messages = defineMessages({
  inKey: { en: '“{key}”: {cause}', cs: '„{key}“: {cause}' },
  inStep: { en: 'Step {step}: {cause}', cs: 'Krok {step}: {cause}' },
  inKeyOfStep: { en: 'Step {step}, “{key}”: {cause}', cs: 'Krok {step}, „{key}“: {cause}' },
});

/** A fault in the value of one key of a step or a recipe. */
export class KeyFault extends InputError {
  readonly key: string;

  constructor(key: string, reason: Message) {
    super(reason);
    this.key = key;
  }
}

/** The error with its place in the recipe. `at` is the step's index, and undefined for the recipe's own keys. */
export function placed(error: unknown, at?: number): unknown {
  if (!(error instanceof InputError)) return error;
  const cause: Label = { cs: formatMessage(error.reason, 'cs'), en: formatMessage(error.reason, 'en') };
  const key = error instanceof KeyFault ? error.key : '';
  if (at === undefined) return key ? new InputError(messages.inKey({ key, cause })) : error;
  return new InputError(messages[key ? 'inKeyOfStep' : 'inStep']({ step: at + 1, key, cause }));
}

/** Does the work, and names the place of any fault that it throws. */
export function atPlace<Result>(at: number | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placed(error, at);
  }
}
