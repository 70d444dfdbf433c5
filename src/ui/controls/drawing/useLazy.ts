import { useEffect, useState } from 'react';

/** A module that is fetched once it is wanted. Suspense would hold it back for a further 300 ms. */
export function useLazy<Module>(load: () => Promise<Module>, wanted: boolean): Module | undefined {
  const [module, setModule] = useState<Module>();
  useEffect(() => {
    if (wanted) void load().then(setModule);
  }, [load, wanted]);
  return module;
}
