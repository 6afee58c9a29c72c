import type { ReactiveControllerHost } from 'lit';

export type ElementHost = ReactiveControllerHost & HTMLElement;

/** The DOMs that unit tests run in have little or none of `ElementInternals`. */
export type Internals = Partial<ElementInternals>;
