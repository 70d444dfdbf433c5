import type { Flavour } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { loadSpecification } from '../spec/index.ts';
import type { CheckSettings } from './settings.ts';

/** The specifications under one profile and its overlays. Each is loaded once, when it is first asked for. */
export class Specifications {
  readonly #loading = new Map<Flavour, Promise<Specification>>();
  readonly #settings: Pick<CheckSettings, 'profile' | 'overlays'>;

  constructor(settings: Pick<CheckSettings, 'profile' | 'overlays'>) {
    this.#settings = settings;
  }

  load(flavour: Flavour): Promise<Specification> {
    let loading = this.#loading.get(flavour);
    if (!loading) {
      const { profile, overlays } = this.#settings;
      loading = loadSpecification(flavour, { profile, overlays: overlays.map(({ schema }) => schema) });
      this.#loading.set(flavour, loading);
      // A fetch that failed may succeed later.
      loading.catch(() => this.#loading.delete(flavour));
    }
    return loading;
  }
}
