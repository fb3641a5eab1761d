import type { Remote } from 'comlink';
import { messageOf } from '../engine/messageOf.ts';
import { type Connection, connect } from './connection.ts';
import type { Jobs } from './jobs.ts';

export type Activity = 'idle' | 'slow' | 'cancelled' | 'failed';

export interface ChannelOptions<Request, Answer> {
  job(jobs: Remote<Jobs>, request: Request): Promise<Answer>;
  onAnswer(answer: Answer, request: Request): void;
  onActivity(activity: Activity): void;
  /** `willRetry` is false when a fresh worker failed on the same request too. */
  onCrash(message: string, willRetry: boolean): void;
  /**
   * Whether an overtaken answer is still wanted, as a frame of a drag is: dropping those would
   * freeze the picture whenever the hand is quicker than the solver.
   */
  keepsOvertaken?(): boolean;
}

export interface Channel<Request> {
  submit(request: Request): void;
  cancel(): void;
  close(): void;
}

/** A job that has run this long is shown as slow, and is killed if a newer request is waiting. */
export const PATIENCE_MS = 300;

/** Runs one request at a time on a worker of its own. The latest request wins. */
export function createChannel<Request, Answer>(
  options: ChannelOptions<Request, Answer>,
  open: () => Connection = connect,
): Channel<Request> {
  let connection: Connection | null = null;
  let running: { isSlow: boolean; timer: ReturnType<typeof setTimeout> } | null = null;
  let waiting: Request | null = null;

  function close(): void {
    clearTimeout(running?.timer);
    connection?.close();
    connection = running = waiting = null;
  }

  function restart(request: Request, isRetry = false): void {
    close();
    start(request, isRetry);
  }

  function start(request: Request, isRetry: boolean): void {
    const job = {
      isSlow: false,
      timer: setTimeout(() => {
        job.isSlow = true;
        options.onActivity('slow');
        if (waiting !== null) restart(waiting);
      }, PATIENCE_MS),
    };
    running = job;
    connection ??= open();
    void connection
      .call((jobs) => options.job(jobs, request))
      .then(
        (answer) => running === job && finish(answer, request),
        (error: unknown) => running === job && recover(error, request, isRetry),
      );
  }

  function finish(answer: Answer, request: Request): void {
    clearTimeout(running?.timer);
    const next = waiting;
    running = waiting = null;
    if (next === null) options.onActivity('idle');
    else start(next, false);
    if (next === null || options.keepsOvertaken?.()) options.onAnswer(answer, request);
  }

  function recover(error: unknown, request: Request, wasRetry: boolean): void {
    const willRetry = waiting !== null || !wasRetry;
    options.onCrash(messageOf(error), willRetry);
    if (willRetry) return restart(waiting ?? request, waiting === null);
    close();
    options.onActivity('failed');
  }

  return {
    submit(request) {
      if (!running) start(request, false);
      else if (running.isSlow) restart(request);
      else waiting = request;
    },
    cancel() {
      if (!running) return;
      close();
      options.onActivity('cancelled');
    },
    close,
  };
}
