import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, memo, type ReactNode } from 'react';

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  /** Dimmed and inert. Unlike a disabled button, it keeps the keyboard's focus. */
  isOff?: boolean;
}

const Glyph = memo(({ icon: Icon }: { icon: LucideIcon }) => <Icon aria-hidden />);

export function IconButton({ icon, label, isOff, onClick, ...rest }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={isOff || undefined}
      onClick={isOff ? undefined : onClick}
      {...rest}
    >
      <Glyph icon={icon} />
    </button>
  );
}
