const context = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext(
  '2d',
  { willReadFrequently: true },
);

/** The sRGB colour of layers painted over one another, lowest first. */
export function paint(...layers) {
  context.clearRect(0, 0, 1, 1);
  for (const color of layers) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data];
}

export const hex = (color) =>
  `#${paint(color)
    .slice(0, 3)
    .map((value) => value.toString(16).padStart(2, '0'))
    .join('')}`;
export const alpha = (color) => Math.round(paint(color)[3] / 2.55);

/** The colour of a button's overlay, which is a gradient of one colour. */
export const overlayOf = ({ backgroundImage }) =>
  /(rgba?|color|oklab|oklch)\([^)]*\)/.exec(backgroundImage)[0];

function luminance(rgb) {
  const [r, g, b] = rgb
    .map((value) => value / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG contrast of a colour with the layers behind it. */
export function contrast(color, ...behind) {
  const [dark, light] = [paint(...behind, color), paint(...behind)]
    .map(luminance)
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;

/** The contrast of an element's text with every fill and overlay behind it, down to a white page. */
export function contrastInPlace(element) {
  const layers = [];
  for (let node = element; node; node = parentOf(node)) {
    const style = getComputedStyle(node);
    if (style.display === 'contents') continue;
    if (style.backgroundImage !== 'none') layers.unshift(overlayOf(style));
    layers.unshift(style.backgroundColor);
  }
  return contrast(getComputedStyle(element).color, '#fff', ...layers);
}
