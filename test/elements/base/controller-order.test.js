// No controller may count on another's turn: these suites run again, with the turns reversed.
import { LitElement } from 'lit';
import '../debounced-input/debounced-input.test.js';
import './mid-wait.test.js';
import '../search-anchor/choosing.test.js';
import '../search-anchor/views.test.js';

const { addController, removeController } = LitElement.prototype;
const stacks = new WeakMap();

LitElement.prototype.addController = function (controller) {
  const earlier = stacks.get(this) ?? [];
  stacks.set(this, [controller, ...earlier]);
  for (const other of earlier) removeController.call(this, other);
  addController.call(this, controller);
  // Put back as if off the page, so that they are not told of connecting a second time.
  const offPage = Object.create(this, { isConnected: { value: false } });
  for (const other of earlier) addController.call(offPage, other);
};
