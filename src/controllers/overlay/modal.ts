/** Keeps the room that `content` takes in the page, and tells the dialog where it grows from. */
export function holdPlace(content: HTMLElement, dialog: HTMLDialogElement, anchor: Element): void {
  const home = content.parentElement!;
  const { left, top, width, height } = anchor.getBoundingClientRect();
  dialog.style.setProperty('--attune-search-origin-x', `${left + width / 2}px`);
  dialog.style.setProperty('--attune-search-origin-y', `${top + height / 2}px`);
  home.style.height = getComputedStyle(home).height;
}

/**
 * Moves `content` into `dialog` and shows that as a modal. Returns a function that puts the
 * content, and the page's scroll position, back.
 */
export function makeModal(content: HTMLElement, dialog: HTMLDialogElement): () => void {
  const home = content.parentElement!;
  const { scrollX, scrollY, visualViewport } = window;
  // The on-screen keyboard shrinks only the visual viewport.
  const fit = () => {
    const covered = visualViewport?.scale === 1 ? innerHeight - visualViewport.height : 0;
    dialog.style.setProperty('--_keyboard', `${Math.max(0, covered)}px`);
  };
  dialog.append(content);
  dialog.showModal?.();
  visualViewport?.addEventListener('resize', fit);
  fit();
  return () => {
    visualViewport?.removeEventListener('resize', fit);
    dialog.close?.();
    home.append(content);
    home.style.height = '';
    if (scrollY !== window.scrollY || scrollX !== window.scrollX) {
      scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
    }
  };
}
