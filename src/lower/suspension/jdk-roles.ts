/** What the JDK's methods have to do with threads. Which of them can wait is read from the runtime instead. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import { lineageOf, memoized } from "../facts/source-set.ts";
import { erasedName } from "../tree/build.ts";

const nameOf = ({ owner, name }: MethodSymbol): string => `${owner.binaryName}.${name}`;

/** Tests a JDK method by its qualified name. */
function named(...patterns: RegExp[]): (method: MethodSymbol) => boolean {
  const matches = memoized((method: MethodSymbol) => patterns.some((pattern) => pattern.test(nameOf(method))));
  return (method) => method.owner.origin === "jdk" && matches(method);
}

const concurrent = (pattern: RegExp): RegExp => new RegExp(`^java\\.util\\.concurrent\\.(${pattern.source})$`);

export const startsThread = named(
  /^java\.lang\.(Thread(\$Builder.*)?\.start(VirtualThread)?|Runtime\.addShutdownHook)$/,
  /^java\.util\.Timer\./,
  concurrent(/(\w*Executor(s|Service)?|\w*CompletionService|ForkJoin\w+|Recursive\w+|SubmissionPublisher)\..*/),
  concurrent(/(CompletableFuture|CompletionStage)\.(\w+Async|orTimeout|completeOnTimeout|delayedExecutor)/),
);

const namedAsWait = named(
  /^java\.lang\.(Thread\.sleep|Object\.wait)$/,
  concurrent(/TimeUnit\.(sleep|timedWait)|locks\.(LockSupport\.park|Condition\.await)\w*/),
  concurrent(/CountDownLatch\.await|CompletableFuture\.(get|join)|Future\.get/),
);

/** It waits even where no Java code starts a thread: for time to pass, or for what TypeScript does meanwhile. */
export const sleepsOrWaits = (method: MethodSymbol): boolean =>
  namedAsWait(method) ||
  (/^(poll|offer|tryAcquire)/.test(method.name) &&
    method.owner.origin === "jdk" &&
    method.parameterTypes.some((type) => erasedName(type) === "java.util.concurrent.TimeUnit"));

/** It waits only for another thread, so a program that starts none has no use for its twin. */
export const waitsForOthers = named(
  /^java\.lang\.Thread\.join$/,
  concurrent(/\w+(Queue|Deque)\.(put|take|transfer)\w*|Semaphore\.acquire\w*/),
  concurrent(/CyclicBarrier\.await|Exchanger\.exchange|Phaser\.(arriveAndA|a)wait\w+/),
);

export const runsOneTask = named(/^java\.lang\.Runnable\.run$/, concurrent(/Callable\.call/));

export const readsAtomicFlag = named(concurrent(/atomic\.AtomicBoolean\.get/));

/** A loop that calls it in each round cannot keep other threads from running. */
export const alwaysPauses = named(
  /^java\.lang\.(Thread\.(sleep|yield|onSpinWait)|Object\.wait)$/,
  concurrent(/TimeUnit\.(sleep|timedWait)|locks\.Condition\.await\w*|\w+(Queue|Deque)\.take\w*/),
);

/** It gives way without waiting for anything. */
export const onlyGivesWay = named(/^java\.lang\.Thread\.(yield|onSpinWait)$/);

/** Its result can change through what another thread does. */
export const readsSharedState = named(
  /^java\.util\.concurrent\.(?!TimeUnit|ThreadLocalRandom|Executors)/,
  /^java\.lang\.Thread\.(is(Alive|Interrupted)|interrupted|getState|activeCount)$/,
  /^java\.lang\.(ThreadGroup\.activeCount|System\.(nanoTime|currentTimeMillis))$/,
  /^java\.util\.(Calendar\.getInstance|(Date|GregorianCalendar)\.<init>)$/,
  /^java\.time\.(Clock|InstantSource)\.(millis|instant)$/,
  /^java\.(time\.\w+\.now|io\.Piped\w+\.(available|ready))$/,
);

/** Whether no loop would repeat the call to learn something new. */
export const showsNothing = ({ name, owner }: MethodSymbol, isDiscarded: boolean): boolean =>
  /^(append|computeIfAbsent)$/.test(name) ||
  (name === "<init>" && owner.packageName.startsWith("java.util.concurrent")) ||
  (isDiscarded && !/^(drainTo|forEach)/.test(name));

/** It reads its receiver's contents. A method of `Object` or `CharSequence` may be called on anything. */
export const readsContents = named(
  /^java\.util\.\w*(Collection|List|Set|Queue|Deque|Map|Vector|Stack|Dictionary|Hashtable)\.\w+$/,
  /^java\.(lang\.StringBuffer\.\w+|io\.\w+\.(available|ready))$/,
);

/** It gives an object that threads may share, and that code may know as a plain collection. */
export const makesSharedObject = named(
  concurrent(/\w+\.(<init>|newKeySet)/),
  /^java\.(util\.(Vector|Stack|Hashtable)|lang\.StringBuffer|io\.Piped\w+)\.<init>$/,
  /^java\.util\.Collections\.(synchronized\w+|newSetFromMap)$/,
);

/** It fills an array, although no type variable says so. */
export const storesUntyped = named(/^java\.(lang\.System\.arraycopy|util\.Arrays\.fill)$/);

export const opensPipe = named(/^java\.io\.Piped(InputStream|Reader)\.<init>$/);

/** It has no twin, but `invoke` suspends until the pipe beneath it, if there is one, holds something. */
export const mayReadPipe = named(
  /^java\.io\.((Piped|Buffered|Data)?InputStream|FilterInputStream|DataInput|(Piped|Buffered|InputStream)?Reader)\.(read(?!y)\w*|transferTo)$/,
);

export const makesSynchronizedCollection = named(
  /^java\.util\.((Vector|Stack|Hashtable)\.<init>|Collections\.synchronized\w+)$/,
);

/** On a synchronized collection, it holds the monitor. Traversals leave that to their caller, or work on a copy. */
export const locksCollection = named(
  /^java\.util\.\w+\.(?!forEach|toArray|toString|equals|hashCode|\w*([iI]terator|[sS]tream)$)\w+$/,
);

const LOCK = /locks\.(Lock|ReentrantLock|ReentrantReadWriteLock\$\w+)/.source;

export const takesLock = named(concurrent(new RegExp(`${LOCK}\\.(lock|lockInterruptibly|tryLock)`)));

export const releasesLock = named(concurrent(new RegExp(`${LOCK}\\.unlock`)));

/** Its result is the receiver in another guise. */
export const givesView = named(
  concurrent(/locks\.\w+\.(read|write|as\w+)Lock/),
  /^java\.util\.[\w.]+\.(keySet|values|entrySet)$/,
);

export const asksForMore = named(/^java\.util\.\w+\.(hasNext\w*|hasPrevious|hasMore\w+)$/);

export const awaitsCondition = named(concurrent(/locks\.Condition\.await\w*/));

export const waitsOnMonitor = named(/^java\.lang\.Object\.wait$/);

/** Its twin waits only for its callback, which is its one functional argument or the first of them. */
export const repeatsCallback = ({ name, owner }: MethodSymbol): boolean =>
  owner.origin === "jdk" &&
  (/^(forEach(Ordered|Remaining)?|ifPresent(OrElse)?|assert(Throws(Exactly)?|DoesNotThrow))$/.test(name) ||
    (owner.name.endsWith("Map") && /^(compute(If\w+)?|merge)$/.test(name)));

/** The runtime runs what it is given there as a thread's own steps, so that can suspend. */
export const runsTasks = ({ binaryName, origin }: ClassSymbol): boolean =>
  origin === "jdk" &&
  /^java\.(lang\.(Thread(Group|\$.*)?|ScopedValue.*)|util\.Timer(Task)?|util\.concurrent\.(?!Concurrent|CopyOn|atomic|.*(Queue|Deque)$).*)$/.test(
    binaryName,
  );

export const isThread = (symbol: ClassSymbol): boolean =>
  lineageOf(symbol).some(({ binaryName }) => binaryName === "java.lang.Thread");

/** The runtime calls overrides of these from everywhere, in code that cannot suspend. */
export const isCalledEverywhere = named(/^java\.lang\.(Object\.\w+|Comparable\.compareTo|Throwable\.\w+)$/);
