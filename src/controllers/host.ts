import type { ReactiveControllerHost } from 'lit';

export type ElementHost = ReactiveControllerHost & HTMLElement;
