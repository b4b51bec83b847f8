import type { Crew } from "./fork-join-crew.ts";
import type { ForkJoinTask } from "./ForkJoinTask.ts";

export interface QueuePlace {
  readonly task: ForkJoinTask<unknown>;
  readonly queue: TaskQueue;
  previous: QueuePlace | undefined;
  next: QueuePlace | undefined;
}

/** A deque from which a task can also leave in constant time, as it does when it is joined. */
export class TaskQueue {
  size = 0;
  readonly crew: Crew;
  private first: QueuePlace | undefined = undefined;
  private last: QueuePlace | undefined = undefined;

  constructor(crew: Crew) {
    this.crew = crew;
  }

  push(task: ForkJoinTask<unknown>): void {
    dequeue(task);
    const place: QueuePlace = { task, queue: this, previous: this.last, next: undefined };
    if (this.last) this.last.next = place;
    else this.first = place;
    this.last = task.$place = place;
    this.size++;
    this.crew.queued++;
  }

  peek(isOldest: boolean): ForkJoinTask<unknown> | null {
    return (isOldest ? this.first : this.last)?.task ?? null;
  }

  poll(isOldest: boolean): ForkJoinTask<unknown> | null {
    const task = this.peek(isOldest);
    if (task) dequeue(task);
    return task;
  }

  remove({ task, previous, next }: QueuePlace): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    task.$place = undefined;
    this.size--;
    this.crew.queued--;
  }
}

export function dequeue({ $place: place }: ForkJoinTask<unknown>): void {
  if (!place) return;
  place.queue.remove(place);
  place.queue.crew.checkQuiescence();
}
