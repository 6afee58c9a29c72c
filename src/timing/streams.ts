import { check } from '../checks/arguments.js';
import { Channel } from './channel.js';
import { Debouncer, type DebouncerOptions } from './debouncer.js';
import type { Pacer } from './pacer.js';
import { Throttler, type ThrottlerOptions } from './throttler.js';

type StreamOptions<Options> = Omit<Options, 'overlap' | 'onError'>;

function paceStream<T>(source: AsyncIterable<T>, pacer: Pacer): AsyncIterableIterator<T> {
  check(!!source?.[Symbol.asyncIterator], 'source', 'an async iterable', source);
  let input: AsyncIterator<T> | undefined;
  const output = new Channel<T>(() => {
    pacer.dispose();
    // Not awaited: a generator takes this up only once it has produced its next value.
    Promise.resolve(input?.return?.()).catch(() => {});
  });

  async function pump() {
    try {
      input = source[Symbol.asyncIterator]();
      for (let step; !(step = await input.next()).done && !output.closed;) {
        const value = step.value;
        void pacer.call(() => output.push(value));
      }
    } finally {
      void pacer.flush();
      pacer.dispose();
    }
  }

  // The source is left alone until someone reads.
  let pumping: Promise<void> | undefined;
  return {
    next() {
      if (!output.closed) {
        pumping ??= pump().then(
          () => output.close(),
          (error: unknown) => output.fail(error),
        );
      }
      return output.next();
    },
    return: () => output.return(),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Yields a value once the source pauses. A waiting value precedes the end, or an error. */
export function debounceStream<T>(
  source: AsyncIterable<T>,
  options?: StreamOptions<DebouncerOptions>,
): AsyncIterableIterator<T> {
  return paceStream(source, new Debouncer(options));
}

/** Yields at most one value per interval. A waiting value precedes the end, or an error. */
export function throttleStream<T>(
  source: AsyncIterable<T>,
  options?: StreamOptions<ThrottlerOptions>,
): AsyncIterableIterator<T> {
  return paceStream(source, new Throttler(options));
}
