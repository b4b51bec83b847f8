export { AbstractExecutorService } from "./AbstractExecutorService.ts";
export { ArrayBlockingQueue } from "./ArrayBlockingQueue.ts";
export { BlockingDeque } from "./BlockingDeque.ts";
export { BlockingQueue } from "./BlockingQueue.ts";
export { BrokenBarrierException } from "./BrokenBarrierException.ts";
export { Callable, type CallableLike } from "./Callable.ts";
export { CancellationException } from "./CancellationException.ts";
export { CompletableFuture } from "./CompletableFuture.ts";
export { CompletableFutureAsynchronousCompletionTask } from "./completions.ts";
export { CompletionException } from "./CompletionException.ts";
export { CompletionService } from "./CompletionService.ts";
export { CompletionStage } from "./CompletionStage.ts";
export { ConcurrentHashMap } from "./ConcurrentHashMap.ts";
export { ConcurrentHashMapKeySetView } from "./hash-map-views.ts";
export { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque.ts";
export { ConcurrentLinkedQueue } from "./ConcurrentLinkedQueue.ts";
export { ConcurrentMap } from "./ConcurrentMap.ts";
export { ConcurrentNavigableMap } from "./ConcurrentNavigableMap.ts";
export { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.ts";
export { ConcurrentSkipListSet } from "./ConcurrentSkipListSet.ts";
export { CopyOnWriteArrayList } from "./CopyOnWriteArrayList.ts";
export { CopyOnWriteArraySet } from "./CopyOnWriteArraySet.ts";
export { CountDownLatch } from "./CountDownLatch.ts";
export { CountedCompleter } from "./CountedCompleter.ts";
export { CyclicBarrier } from "./CyclicBarrier.ts";
export { DelayQueue } from "./DelayQueue.ts";
export { Delayed } from "./Delayed.ts";
export { Exchanger } from "./Exchanger.ts";
export { ExecutionException } from "./ExecutionException.ts";
export { Executor, type ExecutorLike } from "./Executor.ts";
export { ExecutorCompletionService } from "./ExecutorCompletionService.ts";
export { ExecutorService } from "./ExecutorService.ts";
export { Executors } from "./Executors.ts";
export { Flow, FlowProcessor, FlowPublisher, FlowSubscriber, FlowSubscription } from "./Flow.ts";
export { ForkJoinPool, ForkJoinPoolManagedBlocker } from "./ForkJoinPool.ts";
export {
  ForkJoinPoolForkJoinWorkerThreadFactory,
  type ForkJoinPoolForkJoinWorkerThreadFactoryLike,
  ForkJoinWorkerThread,
} from "./ForkJoinWorkerThread.ts";
export { ForkJoinTask } from "./ForkJoinTask.ts";
export { Future } from "./Future.ts";
export { FutureState } from "./FutureState.ts";
export { FutureTask } from "./FutureTask.ts";
export { LinkedBlockingDeque } from "./LinkedBlockingDeque.ts";
export { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
export { RecursiveAction } from "./RecursiveAction.ts";
export { RecursiveTask } from "./RecursiveTask.ts";
export { LinkedTransferQueue } from "./LinkedTransferQueue.ts";
export { Phaser } from "./Phaser.ts";
export { PriorityBlockingQueue } from "./PriorityBlockingQueue.ts";
export { RejectedExecutionException } from "./RejectedExecutionException.ts";
export { RejectedExecutionHandler, type RejectedExecutionHandlerLike } from "./RejectedExecutionHandler.ts";
export { RunnableFuture } from "./RunnableFuture.ts";
export { RunnableScheduledFuture } from "./RunnableScheduledFuture.ts";
export { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
export { ScheduledFuture } from "./ScheduledFuture.ts";
export { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.ts";
export { Semaphore } from "./Semaphore.ts";
export { SubmissionPublisher } from "./SubmissionPublisher.ts";
export { SynchronousQueue } from "./SynchronousQueue.ts";
export { ThreadFactory, type ThreadFactoryLike } from "./ThreadFactory.ts";
export { ThreadLocalRandom } from "./ThreadLocalRandom.ts";
export { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";
export {
  ThreadPoolExecutorAbortPolicy,
  ThreadPoolExecutorCallerRunsPolicy,
  ThreadPoolExecutorDiscardOldestPolicy,
  ThreadPoolExecutorDiscardPolicy,
} from "./rejection-policies.ts";
export { TimeUnit } from "./TimeUnit.ts";
export { TimeoutException } from "./TimeoutException.ts";
export { TransferQueue } from "./TransferQueue.ts";
