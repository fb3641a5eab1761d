import type { PointerEvent } from 'react';
import { useScreen } from '../../state/screen.ts';

/** For onPointerDown: marks a drag until the pointer lifts, wherever on the page that happens. */
export function holdWhileDragging({ currentTarget }: PointerEvent<HTMLElement>): void {
  const listening = new AbortController();
  const release = (): void => {
    listening.abort();
    useScreen.setState({ dragging: false });
    // Some clickers send arrow keys, which a focused slider would take for itself.
    if (useScreen.getState().presenting) currentTarget.blur();
  };
  for (const name of ['pointerup', 'pointercancel', 'blur']) {
    addEventListener(name, release, { signal: listening.signal });
  }
  useScreen.setState({ dragging: true });
}
