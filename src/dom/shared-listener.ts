type Handler<Member> = (event: Event, members: Map<EventTarget, Member>) => void;

/** One capturing listener for each document or shadow root, however many elements there need it. */
export class SharedListener<Member> {
  readonly #handlers: Record<string, Handler<Member>>;
  readonly #roots = new WeakMap<EventTarget, Map<EventTarget, Member>>();

  /** Takes a handler for each type of event. */
  constructor(handlers: Record<string, Handler<Member>>) {
    this.#handlers = handlers;
  }

  /** Returns a function that undoes it. */
  join(host: Element, member: Member): () => void {
    const root = host.getRootNode();
    const members = this.#roots.get(root) ?? this.#listen(root);
    members.set(host, member);
    return () => {
      if (members.delete(host) && !members.size) this.#stop(root);
    };
  }

  handleEvent(event: Event): void {
    this.#handlers[event.type](event, this.#roots.get(event.currentTarget!)!);
  }

  #listen(root: Node): Map<EventTarget, Member> {
    const members = new Map<EventTarget, Member>();
    this.#roots.set(root, members);
    for (const type in this.#handlers) root.addEventListener(type, this, true);
    return members;
  }

  #stop(root: Node): void {
    this.#roots.delete(root);
    for (const type in this.#handlers) root.removeEventListener(type, this, true);
  }
}
