// Toasts and confirm dialogs live outside a test's markup.
import { clock, finishMotion, is, until } from './page.js';

export const shownToasts = () => [...document.querySelectorAll('attune-toast')];

/** The elements with a tag, once those that move have come or gone. */
async function atRest(tag) {
  const all = () => [...document.querySelectorAll(tag)];
  await clock.tickAsync(0);
  await until(() => {
    for (const element of all()) finishMotion(element);
    return !all().some((element) => is(element, 'closing'));
  });
  return all();
}

export const toastsAtRest = () => atRest('attune-toast');
export const confirmAtRest = async () => (await atRest('attune-confirm')).at(-1);

export async function clearOverlays() {
  for (const dialog of document.querySelectorAll('attune-confirm')) dialog.remove();
  while (shownToasts().length) {
    for (const toast of shownToasts()) toast.dismiss();
    await toastsAtRest();
  }
}
