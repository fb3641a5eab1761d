import { useEffect } from 'react';
import { shortcutNameOf } from '../shell/shortcuts.ts';

/** In a lesson, a clicker's keys lead through the lesson. The arrow keys still step the run. */
export function useClicker(onForward: () => void, onBack: () => void): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const name = shortcutNameOf(event);
      if (name !== 'PageDown' && name !== 'PageUp') return;
      event.preventDefault();
      (name === 'PageDown' ? onForward : onBack)();
    };
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, [onForward, onBack]);
}
