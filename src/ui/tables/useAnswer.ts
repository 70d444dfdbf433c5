import { useEffect, useState } from 'react';

/** What `ask` resolves to. The last answer stays until the next has come. `ask` must keep its identity. */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    void ask().then((value) => isWanted && setAnswer(value));
    return () => void (isWanted = false);
  }, [ask]);
  return answer;
}
