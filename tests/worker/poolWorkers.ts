import type { Remote } from 'comlink';
import type { Connection } from '../../src/worker/connection.ts';
import { JOBS, type Jobs } from '../../src/worker/jobs.ts';

export interface HeldWorker {
  isOpen: boolean;
  call: { answer(): void; crash(): void } | null;
}

const settled = async (): Promise<void> => {
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
};

/** Stand-ins for workers, which run the real jobs, but only when the test says so. */
export function heldWorkers() {
  const all: HeldWorker[] = [];
  const living = (): HeldWorker[] => all.filter(({ isOpen }) => isOpen);
  const busy = (): HeldWorker[] => living().filter(({ call }) => call);

  function open(): Connection {
    const worker: HeldWorker = { isOpen: true, call: null };
    all.push(worker);
    return {
      call: (job) =>
        new Promise((resolve, reject) => {
          worker.call = {
            answer: () => resolve(job(JOBS as unknown as Remote<Jobs>)),
            crash: () => reject(new Error('out of memory')),
          };
        }),
      close: () => void (worker.isOpen = false),
    };
  }

  async function end(worker: HeldWorker, how: 'answer' | 'crash' = 'answer'): Promise<void> {
    const { call } = worker;
    worker.call = null;
    call?.[how]();
    await settled();
  }

  async function answerUntil(isEnough: () => boolean = () => false): Promise<void> {
    while (busy().length > 0 && !isEnough()) await end(busy()[0]);
  }

  return { open, living, busy, end, answerUntil };
}
