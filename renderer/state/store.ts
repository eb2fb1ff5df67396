/** State that components draw. They subscribe to a store, and it tells them when it has changed. */

import { LitElement } from 'lit';

export class Store {
  private readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Sets fields and announces the change. */
  set(changes: Partial<this> = {}): void {
    Object.assign(this, changes);
    for (const listener of this.listeners) listener();
  }
}

/** A component that is redrawn when its stores change. The style sheets reach it: it has no shadow root. */
export abstract class View extends LitElement {
  protected abstract readonly stores: readonly Store[];
  private subscriptions: (() => void)[] = [];

  /** Called with its first size too. */
  protected resized?(): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.subscriptions = this.stores.map((store) => store.subscribe(() => this.requestUpdate()));
    if (!this.resized) return;
    const observer = new ResizeObserver(() => this.resized?.());
    observer.observe(this);
    this.subscriptions.push(() => observer.disconnect());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const end of this.subscriptions) end();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
