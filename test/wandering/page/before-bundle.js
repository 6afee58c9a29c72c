// Notes each tag that the bundle defines, and hears each press before the bundle can.
window.definedTags = [];
const define = customElements.define.bind(customElements);
customElements.define = (tag, element) => {
  window.definedTags.push(tag);
  define(tag, element);
};

for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'])
  addEventListener(type, (event) => window.interceptPress?.(event), true);
