import { create } from 'zustand';

export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  topic: string;
  text: string;
  action?: { label: string; run(): void };
}

export const useNotices = create<Notice[]>(() => []);

export function dismissNotice(topic: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.topic !== topic), true);
}

export function notify(notice: Notice): void {
  dismissNotice(notice.topic);
  useNotices.setState((notices) => [...notices, notice], true);
}

export function reportCrash(message: string, willRetry: boolean): void {
  const outcome = willRetry ? 'and was restarted' : 'again, so the picture is not up to date';
  notify({ topic: 'crash', text: `The solver stopped unexpectedly (${message}) ${outcome}.` });
}
