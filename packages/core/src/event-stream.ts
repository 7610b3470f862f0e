/** An Observable whose subscribers cannot harm the twin or the process by throwing. */

import { Observable, type Observer, type Operator, Subscriber, type Subscription, type TeardownLogic } from "rxjs";

export type ErrorReporter = (error: unknown) => void;

type Listener<T> = Partial<Observer<T>> | ((value: T) => void) | null;

/** RxJS rethrows a subscriber's error from a timer, which ends a Node process. This reports it instead. */
export class EventStream<T> extends Observable<T> {
  constructor(
    private readonly report: ErrorReporter,
    subscribe?: (subscriber: Subscriber<T>) => TeardownLogic,
  ) {
    super(subscribe);
  }

  /** Keeps the guard through `pipe`. */
  override lift<R>(operator?: Operator<T, R>): Observable<R> {
    return Object.assign(new EventStream<R>(this.report), { source: this, operator });
  }

  override subscribe(
    listener?: Listener<T>,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    if (listener instanceof Subscriber) return super.subscribe(listener);
    const observer: Partial<Observer<T>> =
      typeof listener === "function" || !listener
        ? { next: listener ?? undefined, error: error ?? undefined, complete: complete ?? undefined }
        : listener;
    const guarded =
      <A>(call: (argument: A) => void) =>
      (argument: A) => {
        try {
          call(argument);
        } catch (thrown) {
          this.report(thrown);
        }
      };
    const subscription = super.subscribe({
      next: guarded((value) => observer.next?.(value)),
      error: guarded((thrown) => (observer.error ? observer.error(thrown) : this.report(thrown))),
      complete: guarded<void>(() => observer.complete?.()),
    });
    // A subscriber from another copy of RxJS ends its subscription through `add`.
    (listener as Partial<Subscription> | undefined)?.add?.(subscription);
    return subscription;
  }
}
