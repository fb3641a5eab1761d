let isAvailable: boolean | undefined;

export function hasWebGl(): boolean {
  if (isAvailable !== undefined) return isAvailable;
  const context = document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return (isAvailable = Boolean(context));
}
