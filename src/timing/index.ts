export type { Clock } from './clock.js';
export { Debouncer, type DebouncerOptions } from './debouncer.js';
export {
  debounce,
  throttle,
  type DebouncedFunction,
  type DebounceOptions,
  type ThrottleOptions,
} from './functions.js';
export type { PacedAction } from './pacer.js';
export { DebouncePool, type DebouncePoolOptions } from './pool.js';
export { debounceStream, throttleStream } from './streams.js';
export { Throttler, type ThrottlerOptions } from './throttler.js';
export { DebouncedValue, type DebouncedValueOptions } from './value.js';
