/** Every wait on hardware has a time limit and can be cancelled. */

export const TIMED_OUT = Symbol('timed out');

/** Rejects with the signal's reason if that comes first. */
export function within<T>(
  work: Promise<T>,
  limitMs: number,
  signal: AbortSignal,
): Promise<T | typeof TIMED_OUT> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => finish(resolve, TIMED_OUT), limitMs);
    const onAbort = (): void => finish(reject, signal.reason);
    const finish = <Outcome>(settle: (outcome: Outcome) => void, outcome: Outcome): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', onAbort);
      settle(outcome);
    };
    work.then(
      (value) => finish(resolve, value),
      (error: unknown) => finish(reject, error),
    );
    if (signal.aborted) onAbort();
    else signal.addEventListener('abort', onAbort);
  });
}

export async function delay(ms: number, signal: AbortSignal): Promise<void> {
  await within(new Promise(() => {}), ms, signal);
}

export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
  );
}
