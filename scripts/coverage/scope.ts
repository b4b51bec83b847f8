/** The classes that the runtime sets out to implement whole. A class brings its nested classes; "*" is a whole package. */
export const SCOPE: Readonly<Record<string, string>> = {
  "java.lang": `Appendable AutoCloseable Boolean Byte CharSequence Character Comparable Double Enum Float IO Integer
    Iterable Long Math Number Object Readable Record Runnable ScopedValue Short StackTraceElement StrictMath String StringBuffer
    StringBuilder System Thread ThreadGroup ThreadLocal InheritableThreadLocal Throwable`,
  "java.util": `AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet ArrayDeque
    ArrayList Arrays Base64 BitSet Calendar Collection Collections Comparator Currency Date Deque Dictionary
    DoubleSummaryStatistics EnumMap EnumSet Enumeration Formattable FormattableFlags Formatter GregorianCalendar HashMap
    HashSet Hashtable HexFormat IdentityHashMap IntSummaryStatistics Iterator LinkedHashMap LinkedHashSet LinkedList
    List ListIterator Locale LongSummaryStatistics Map NavigableMap NavigableSet Objects Optional OptionalDouble
    OptionalInt OptionalLong PrimitiveIterator PriorityQueue Properties Queue Random Scanner SequencedCollection
    SequencedMap SequencedSet Set SimpleTimeZone SortedMap SortedSet Spliterator Spliterators SplittableRandom Stack
    StringJoiner StringTokenizer TimeZone Timer TimerTask TreeMap TreeSet UUID Vector WeakHashMap`,
  "java.util.function": "*",
  "java.util.stream": "*",
  "java.util.regex": "*",
  "java.util.random": "RandomGenerator",
  "java.util.concurrent": `AbstractExecutorService ArrayBlockingQueue BlockingDeque BlockingQueue CompletableFuture
    CompletionService CompletionStage ConcurrentHashMap ConcurrentLinkedDeque ConcurrentLinkedQueue ConcurrentMap
    ConcurrentNavigableMap ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList CopyOnWriteArraySet
    CountDownLatch CountedCompleter CyclicBarrier DelayQueue Delayed Exchanger Executor ExecutorCompletionService
    ExecutorService Executors Flow ForkJoinPool ForkJoinTask ForkJoinWorkerThread Future FutureTask LinkedBlockingDeque
    LinkedBlockingQueue LinkedTransferQueue Phaser PriorityBlockingQueue RecursiveAction RecursiveTask
    RejectedExecutionHandler ScheduledExecutorService ScheduledThreadPoolExecutor Semaphore SynchronousQueue
    SubmissionPublisher ThreadLocalRandom ThreadPoolExecutor TimeUnit TransferQueue`,
  "java.util.concurrent.atomic": "*",
  "java.util.concurrent.locks": `AbstractOwnableSynchronizer AbstractQueuedSynchronizer Condition Lock LockSupport
    ReadWriteLock ReentrantLock ReentrantReadWriteLock StampedLock`,
  "java.util.logging": "ConsoleHandler Filter Formatter Handler Level LogRecord Logger SimpleFormatter StreamHandler",
  "java.util.zip": "CRC32 Checksum",
  "java.math": "*",
  "java.text": `ChoiceFormat CompactNumberFormat DateFormat DateFormatSymbols DecimalFormat DecimalFormatSymbols
    FieldPosition Format MessageFormat Normalizer NumberFormat ParseException ParsePosition SimpleDateFormat`,
  "java.time": "*",
  "java.time.chrono":
    "ChronoLocalDate ChronoLocalDateTime ChronoPeriod ChronoZonedDateTime Chronology Era IsoChronology IsoEra",
  "java.time.format": "*",
  "java.time.temporal": "*",
  "java.time.zone": "ZoneOffsetTransition ZoneOffsetTransitionRule ZoneRules ZoneRulesException",
  "java.io": `BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream
    ByteArrayOutputStream CharArrayReader CharArrayWriter Closeable DataInput DataInputStream DataOutput
    DataOutputStream File FileDescriptor FileFilter FileInputStream FileOutputStream FileReader FileWriter
    FilenameFilter FilterInputStream FilterOutputStream FilterReader FilterWriter Flushable InputStream
    InputStreamReader LineNumberReader OutputStream OutputStreamWriter PipedInputStream PipedOutputStream PipedReader
    PipedWriter PrintStream PrintWriter PushbackInputStream PushbackReader RandomAccessFile Reader SequenceInputStream
    StreamTokenizer StringReader StringWriter Writer`,
  "java.nio": "Buffer ByteBuffer ByteOrder CharBuffer DoubleBuffer FloatBuffer IntBuffer LongBuffer ShortBuffer",
  "java.nio.charset": "*",
  "java.nio.file": `DirectoryStream FileVisitOption FileVisitResult FileVisitor Files LinkOption Path Paths
    SimpleFileVisitor StandardCopyOption StandardOpenOption`,
  "java.security": "MessageDigest SecureRandom",
  "java.net": "URI URLDecoder URLEncoder",
};
