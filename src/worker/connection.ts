import { type Remote, wrap } from 'comlink';
import type { Jobs } from './jobs.ts';
import { spawnEngineWorker } from './spawn.ts';

/** One worker. `call` rejects if the job throws or the worker dies; `close` stops it mid-job. */
export interface Connection {
  call<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result>;
  close(): void;
}

export function connect(): Connection {
  const worker = spawnEngineWorker();
  const jobs = wrap<Jobs>(worker);
  // Racing each call against one long-lived promise would keep every answer alive.
  const waiting = new Set<(error: Error) => void>();
  let crash: Error | null = null;
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    crash = new Error(event.message || 'its script did not load');
    for (const reject of waiting) reject(crash);
  };
  worker.addEventListener('error', onError);
  return {
    call: (job) =>
      new Promise((resolve, reject) => {
        if (crash) return reject(crash);
        waiting.add(reject);
        void job(jobs)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close() {
      // Comlink holds a worker until its proxy is collected, and this listener holds the proxy.
      worker.removeEventListener('error', onError);
      worker.terminate();
    },
  };
}
