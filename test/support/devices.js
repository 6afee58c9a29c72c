// A phone that is touched, and a desktop with a mouse.
export const DEVICES = {
  phone: { width: 390, height: 844, hasTouch: true, isMobile: true },
  desktop: { width: 1280, height: 800 },
};

/** Presses a point with what the page's device has. A count of 2 is a double click or tap. */
export async function pressAt(page, [x, y], count = 1) {
  if (!page.viewport().hasTouch) return page.mouse.click(x, y, { count });
  for (let i = 0; i < count; i++) await page.touchscreen.tap(x, y);
}

/** Moves a finger from a point, by so much. */
export async function swipe(page, [x, y], [right, down]) {
  const finger = await page.touchscreen.touchStart(x, y);
  for (let i = 1; i <= 8; i++) await finger.move(x + (right * i) / 8, y + (down * i) / 8);
  await finger.end();
}
