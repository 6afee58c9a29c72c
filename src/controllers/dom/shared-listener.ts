type Handler<Member> = (event: Event, members: Map<EventTarget, Member>) => void;

/** One capturing listener for each document or shadow root, however many elements there need it. */
export class SharedListener<Member> {
  readonly #types: string[];
  readonly #handler: Handler<Member>;
  readonly #roots = new WeakMap<EventTarget, Map<EventTarget, Member>>();

  constructor(types: string[], handler: Handler<Member>) {
    this.#types = types;
    this.#handler = handler;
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
    this.#handler(event, this.#roots.get(event.currentTarget!)!);
  }

  #listen(root: Node): Map<EventTarget, Member> {
    const members = new Map<EventTarget, Member>();
    this.#roots.set(root, members);
    for (const type of this.#types) root.addEventListener(type, this, true);
    return members;
  }

  #stop(root: Node): void {
    this.#roots.delete(root);
    for (const type of this.#types) root.removeEventListener(type, this, true);
  }
}
