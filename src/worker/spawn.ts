// oxlint-disable-next-line import/default -- Vite supplies the default export of a `?worker` import.
import EngineWorker from './engine.worker.ts?worker';

export function spawnEngineWorker(): Worker {
  return new EngineWorker();
}
