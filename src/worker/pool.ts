import type { Remote } from 'comlink';
import { messageOf } from '../engine/messageOf.ts';
import { PATIENCE_MS } from './channel.ts';
import { type Connection, connect } from './connection.ts';
import type { Jobs } from './jobs.ts';

/** Numbered pieces of work, which the pool hands out in batches, in the order given. */
export interface Task<Result> {
  pieces: number[];
  job(jobs: Remote<Jobs>, batch: number[]): Promise<Result>;
  onResult(result: Result, batch: number[]): void;
  /** `willRetry` is false at the task's second crash, which ends it. */
  onCrash(message: string, willRetry: boolean): void;
}

export interface Pool {
  /** Replaces the task in hand, whose results are never delivered after this. */
  run<Result>(task: Task<Result>): void;
  setPaused(isPaused: boolean): void;
  /** Drops the task and ends every worker. A later `run` starts new ones. */
  close(): void;
}

interface Work {
  task: Task<unknown>;
  waiting: number[];
  batchSize: number;
  hasCrashed: boolean;
}

interface Hand {
  connection: Connection;
  busy: { work: Work; batch: number[] } | null;
}

/** Long enough to dwarf the cost of a message; short enough for a pause to take hold at once. */
const BATCH_MS = 40;
const MOST_WORKERS = 8;

/** Leaves a core to the page. Two cores are both used, since the pool pauses for a slider. */
export function poolSize(cores: number): number {
  return Math.min(MOST_WORKERS, cores > 2 ? cores - 1 : cores || 1);
}

export function createPool(size: number, open: () => Connection = connect): Pool {
  const hands = new Set<Hand>();
  let current: Work | null = null;
  let paused = false;
  let eviction: ReturnType<typeof setTimeout> | undefined;

  function dismiss(hand: Hand): void {
    hand.busy?.work.waiting.unshift(...hand.busy.batch);
    hand.connection.close();
    hands.delete(hand);
  }

  /** One run can take seconds, and the only way to interrupt it is to end its worker. */
  function evictSoon(): void {
    eviction ??= setTimeout(() => {
      eviction = undefined;
      for (const hand of hands)
        if (hand.busy && (paused || hand.busy.work !== current)) dismiss(hand);
      dispatch();
    }, PATIENCE_MS);
  }

  function recover(hand: Hand, work: Work, error: unknown): void {
    dismiss(hand);
    if (work !== current) return;
    if (work.hasCrashed) close();
    work.task.onCrash(messageOf(error), !work.hasCrashed);
    work.hasCrashed = true;
  }

  function give(hand: Hand, work: Work): void {
    const batch = work.waiting.splice(0, work.batchSize);
    const began = performance.now();
    hand.busy = { work, batch };
    const deliver = (result: unknown): void => {
      hand.busy = null;
      const fitting = (batch.length * BATCH_MS) / (performance.now() - began);
      work.batchSize = Math.ceil(Math.min(Math.max(fitting, batch.length / 2), 4 * batch.length));
      if (work === current) work.task.onResult(result, batch);
    };
    void hand.connection
      .call((jobs) => work.task.job(jobs, batch))
      .then(
        (result) => hands.has(hand) && deliver(result),
        (error: unknown) => hands.has(hand) && recover(hand, work, error),
      )
      .then(dispatch);
  }

  function dispatch(): void {
    if (paused || !current?.waiting.length) return;
    while (hands.size < size) hands.add({ connection: open(), busy: null });
    for (const hand of hands) if (!hand.busy && current.waiting.length > 0) give(hand, current);
  }

  function close(): void {
    clearTimeout(eviction);
    eviction = undefined;
    current = null;
    hands.forEach(dismiss);
  }

  return {
    run(task) {
      current = { task, waiting: [...task.pieces], batchSize: 1, hasCrashed: false };
      evictSoon();
      dispatch();
    },
    setPaused(isPaused) {
      if (paused === isPaused) return;
      paused = isPaused;
      if (paused) evictSoon();
      else dispatch();
    },
    close,
  };
}
