// What a screen reader is told, and when. It knows no DOM.
import { backgroundClock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';

export interface News {
  /** Empty, it takes back what has not been said yet. */
  text: string;
  /**
   * - `progress` is said only if it lasts, and not between one failed try and the next.
   * - `outcome` is said even if its source has left the page.
   * - `problem` is said once, for as long as its `key` stays the same.
   */
  kind?: 'progress' | 'outcome' | 'problem';
  /** What tells one problem from another, whose words may change at each key. Default: the text. */
  key?: string;
  /** The name of its field, for when the focus is elsewhere. */
  subject?: string;
  /** Whether a screen reader reads it anyway as the focus comes to its source. */
  isDescription?: boolean;
}

export interface Surroundings<Source> {
  hasFocus(source: Source): boolean;
  isPresent(source: Source): boolean;
  /** Something is about to be said. */
  prepare(): void;
  say(lines: string[], source: Source): void;
  /** Sums up the problems that are too many to say. */
  moreProblems(count: number, source: Source): string;
}

interface Topic<Source> {
  source: Source;
  news: News;
  /** The key of the problem that has been said, and that still holds. */
  said?: string;
  due: number;
}

/** News waits for what may overtake it, and for a screen reader to have told of a move of the focus. */
export const SETTLE_MS = 200;
export const PROGRESS_MS = 1500;
const MOST_PROBLEMS = 3;

/** A validator's words may count or quote the text, and yet be about the same fault. */
export const problemKey = (text: string): string => text.replace(/\d+|['"“«].*['"”»]/g, '');

const keyOf = ({ key, text }: News) => key ?? text;

export class Announcer<Source extends object> {
  readonly #surroundings: Surroundings<Source>;
  readonly #topics = new WeakMap<Source, Map<string, Topic<Source>>>();
  readonly #waiting = new Set<Topic<Source>>();
  readonly #timer = new Timer(backgroundClock);

  constructor(surroundings: Surroundings<Source>) {
    this.#surroundings = surroundings;
  }

  /** Takes what a source has to say on a topic now. Only a change is news, and with `isKnown` not even that. */
  report(source: Source, name: string, news: News, isKnown = false): void {
    const topic = this.#topicOf(source, name, !!news.text);
    if (!topic) return;
    const last = topic.news;
    topic.news = news;
    if (news.kind !== 'progress' && keyOf(news) !== topic.said) topic.said = undefined;
    if (isKnown && news.kind === 'problem') topic.said = keyOf(news);
    const isNews = !isKnown && !!news.text && !topic.said;
    if (isNews && news.text !== last.text) this.#enqueue(topic);
    else if (!isNews && this.#waiting.delete(topic)) this.#schedule();
  }

  /** The user has asked anew, and has to be answered even if the answer is the same. */
  forget(source: Source, name: string): void {
    const topic = this.#topics.get(source)?.get(name);
    if (!topic) return;
    this.#waiting.delete(topic);
    Object.assign(topic, { news: { text: '' }, said: undefined });
  }

  /** The focus has come to a source, whose description is read with it. */
  focused(source: Source): void {
    for (const topic of this.#waiting) {
      if (topic.source === source && topic.news.isDescription) this.#take(topic);
    }
  }

  /** A source has been taken out. Unless it is only being moved, no timer waits for what will not be said. */
  removed(source: Source): void {
    const topics = this.#topics.get(source);
    if (!topics) return;
    queueMicrotask(() => {
      if (this.#surroundings.isPresent(source)) return;
      for (const topic of topics.values())
        if (topic.news.kind !== 'outcome' && this.#waiting.delete(topic)) this.#schedule();
    });
  }

  #topicOf(source: Source, name: string, creates: boolean): Topic<Source> | undefined {
    if (creates && !this.#topics.has(source)) this.#topics.set(source, new Map());
    const topics = this.#topics.get(source);
    if (creates && !topics!.has(name)) topics!.set(name, { source, news: { text: '' }, due: 0 });
    return topics?.get(name);
  }

  #enqueue(topic: Topic<Source>): void {
    const wait = topic.news.kind === 'progress' ? PROGRESS_MS : SETTLE_MS;
    topic.due = backgroundClock.now() + wait;
    this.#waiting.add(topic);
    this.#schedule();
  }

  #schedule(): void {
    const due = [...this.#waiting].reduce((first, it) => Math.min(first, it.due), Infinity);
    if (due < Infinity) this.#surroundings.prepare();
    this.#timer.start(due - backgroundClock.now(), () => this.#speak());
  }

  #take(topic: Topic<Source>): void {
    this.#waiting.delete(topic);
    if (topic.news.kind === 'problem') topic.said = keyOf(topic.news);
  }

  /** What came of one event is said in one breath. */
  #speak(): void {
    const { isPresent, hasFocus, say, moreProblems } = this.#surroundings;
    const soon = backgroundClock.now() + SETTLE_MS / 2;
    const due = [...this.#waiting].filter((it) => it.due <= soon);
    for (const topic of due) this.#take(topic);
    const current = due.filter(({ source, news }) => news.kind === 'outcome' || isPresent(source));
    const unsaid = current.filter(({ news }) => news.isDescription).slice(MOST_PROBLEMS);
    const lines = current
      .filter((topic) => !unsaid.includes(topic))
      .map(({ source, news: { subject, text } }) =>
        subject && !hasFocus(source) ? `${subject}: ${text}` : text,
      );
    if (unsaid.length) lines.push(moreProblems(unsaid.length, unsaid[0].source));
    if (lines.length) say([...new Set(lines)], current[0].source);
    this.#schedule();
  }
}
