import { Throwable } from "../../lang/Throwable.ts";

/** The JDK's exceptions that have a public constructor for a cause alone. */
const TAKE_CAUSE = `BootstrapMethodError CompletionException ConcurrentModificationException Error Exception
  ExceptionInInitializerError ExecutionException IllegalArgumentException IllegalCallerException IllegalStateException
  InternalError IOError IOException NoSuchElementException ReflectiveOperationException RejectedExecutionException
  RuntimeException SecurityException Throwable UnsupportedOperationException WrongThreadException`;

/** Others that have one without parameters, which leaves the cause to be set. */
const TAKE_NOTHING = `ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException AssertionError
  BrokenBarrierException CancellationException ClassCastException CloneNotSupportedException EmptyStackException
  EOFException FileNotFoundException IllegalAccessException IllegalMonitorStateException IllegalThreadStateException
  IndexOutOfBoundsException InputMismatchException InstantiationException InterruptedException InterruptedIOException
  NegativeArraySizeException NoClassDefFoundError NoSuchFieldException NoSuchMethodException NullPointerException
  NumberFormatException OutOfMemoryError StackOverflowError StringIndexOutOfBoundsException TimeoutException
  UnsupportedEncodingException`;

/** A task's failure as another thread sees it: the cause of a new exception of its class, where one can be made. */
export function rethrowable(failure: Throwable): Throwable {
  const type = failure.getClass();
  if (!type.getName().startsWith("java.")) return failure;
  const isIn = (names: string): boolean => names.split(/\s+/).includes(type.getSimpleName());
  const Copy = failure.constructor as new (cause?: Throwable) => Throwable;
  if (isIn(TAKE_CAUSE)) return new Copy(failure);
  return isIn(TAKE_NOTHING) ? new Copy().initCause(failure) : failure;
}
