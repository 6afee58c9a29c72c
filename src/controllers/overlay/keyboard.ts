import { focusedElement } from '../../dom/focus.js';

/**
 * Tells a dialog how much of it the on-screen keyboard covers, since that shrinks only the visual
 * viewport, and keeps the focused field in view. Gives a way to stop.
 */
export function avoidKeyboard(dialog: HTMLElement): () => void {
  const { visualViewport } = window;
  function fit(): number {
    const covered = visualViewport?.scale === 1 ? innerHeight - visualViewport.height : 0;
    dialog.style.setProperty('--_keyboard', `${Math.max(0, covered)}px`);
    return covered;
  }
  const onResize = () => fit() > 0 && focusedElement()?.scrollIntoView({ block: 'nearest' });
  visualViewport?.addEventListener('resize', onResize);
  fit();
  return () => visualViewport?.removeEventListener('resize', onResize);
}
