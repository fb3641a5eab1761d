import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { openDialog } from '../../state/screen.ts';
import { IconButton } from './IconButton.tsx';

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // Closing, rather than only removing it, gives the focus back to the button that opened it.
    return () => element.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={({ target }) => target === dialog.current && openDialog(null)}
      onPointerDown={({ target }) => target === dialog.current && openDialog(null)}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => openDialog(null)} />
      </div>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
