export { AbstractCollection } from "./AbstractCollection.ts";
export { AbstractList } from "./AbstractList.ts";
export { AbstractMap, AbstractMapSimpleEntry, AbstractMapSimpleImmutableEntry } from "./AbstractMap.ts";
export { AbstractQueue } from "./AbstractQueue.ts";
export { AbstractSequentialList } from "./AbstractSequentialList.ts";
export { AbstractSet } from "./AbstractSet.ts";
export { ArrayDeque } from "./ArrayDeque.ts";
export { ArrayList } from "./ArrayList.ts";
export { Arrays } from "./Arrays.ts";
export { Base64 } from "./Base64.ts";
export { Base64Decoder } from "./Base64Decoder.ts";
export { Base64Encoder } from "./Base64Encoder.ts";
export { BitSet } from "./BitSet.ts";
export { Collection } from "./Collection.ts";
export { Collections } from "./Collections.ts";
export { Comparator, type ComparatorLike } from "./Comparator.ts";
export { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
export { Currency } from "./Currency.ts";
export { Deque } from "./Deque.ts";
export { Dictionary } from "./Dictionary.ts";
export { DuplicateFormatFlagsException } from "./DuplicateFormatFlagsException.ts";
export { EmptyStackException } from "./EmptyStackException.ts";
export { Enumeration } from "./Enumeration.ts";
export { EnumMap } from "./EnumMap.ts";
export { EnumSet } from "./EnumSet.ts";
export { EventListener } from "./EventListener.ts";
export { EventListenerProxy } from "./EventListenerProxy.ts";
export { EventObject } from "./EventObject.ts";
export { FormatFlagsConversionMismatchException } from "./FormatFlagsConversionMismatchException.ts";
export { Formattable } from "./Formattable.ts";
export { FormattableFlags } from "./FormattableFlags.ts";
export { Formatter } from "./Formatter.ts";
export { FormatterClosedException } from "./FormatterClosedException.ts";
export { HashMap } from "./HashMap.ts";
export { HashSet } from "./HashSet.ts";
export { HexFormat } from "./HexFormat.ts";
export { Hashtable } from "./Hashtable.ts";
export { IdentityHashMap } from "./IdentityHashMap.ts";
export { IllegalFormatCodePointException } from "./IllegalFormatCodePointException.ts";
export { IllegalFormatConversionException } from "./IllegalFormatConversionException.ts";
export { IllegalFormatException } from "./IllegalFormatException.ts";
export { IllegalFormatFlagsException } from "./IllegalFormatFlagsException.ts";
export { IllegalFormatPrecisionException } from "./IllegalFormatPrecisionException.ts";
export { IllegalFormatWidthException } from "./IllegalFormatWidthException.ts";
export { InputMismatchException } from "./InputMismatchException.ts";
export { JavaIterator } from "./Iterator.ts";
export { LinkedHashMap } from "./LinkedHashMap.ts";
export { LinkedHashSet } from "./LinkedHashSet.ts";
export { LinkedList } from "./LinkedList.ts";
export { List } from "./List.ts";
export { ListIterator } from "./ListIterator.ts";
export { IllformedLocaleException } from "./IllformedLocaleException.ts";
export { Locale } from "./Locale.ts";
export { LocaleCategory, LocaleFilteringMode, LocaleIsoCountryCode } from "./locale-enums.ts";
export { LocaleBuilder } from "./LocaleBuilder.ts";
export { LocaleLanguageRange } from "./LocaleLanguageRange.ts";
export { JavaMap } from "./Map.ts";
export { MapEntry } from "./MapEntry.ts";
export { MissingFormatArgumentException } from "./MissingFormatArgumentException.ts";
export { MissingFormatWidthException } from "./MissingFormatWidthException.ts";
export { MissingResourceException } from "./MissingResourceException.ts";
export { NavigableMap } from "./NavigableMap.ts";
export { NavigableSet } from "./NavigableSet.ts";
export { NoSuchElementException } from "./NoSuchElementException.ts";
export { Objects } from "./Objects.ts";
export { Observable } from "./Observable.ts";
export { Observer, type ObserverLike } from "./Observer.ts";
export { Optional } from "./Optional.ts";
export { OptionalDouble } from "./OptionalDouble.ts";
export { OptionalInt } from "./OptionalInt.ts";
export { OptionalLong } from "./OptionalLong.ts";
export { PriorityQueue } from "./PriorityQueue.ts";
export { Queue } from "./Queue.ts";
export { Random } from "./Random.ts";
export { RandomAccess } from "./RandomAccess.ts";
export { Scanner } from "./Scanner.ts";
export { SequencedCollection } from "./SequencedCollection.ts";
export { SequencedMap } from "./SequencedMap.ts";
export { SequencedSet } from "./SequencedSet.ts";
export { JavaSet } from "./Set.ts";
export { SortedMap } from "./SortedMap.ts";
export { SortedSet } from "./SortedSet.ts";
export { SplittableRandom } from "./SplittableRandom.ts";
export { Stack } from "./Stack.ts";
export { StringJoiner } from "./StringJoiner.ts";
export { StringTokenizer } from "./StringTokenizer.ts";
export { TooManyListenersException } from "./TooManyListenersException.ts";
export { TreeMap } from "./TreeMap.ts";
export { TreeSet } from "./TreeSet.ts";
export { UnknownFormatConversionException } from "./UnknownFormatConversionException.ts";
export { UnknownFormatFlagsException } from "./UnknownFormatFlagsException.ts";
export { UUID } from "./UUID.ts";
export { Vector } from "./Vector.ts";
export { WeakHashMap } from "./WeakHashMap.ts";
export { DoubleSummaryStatistics } from "./DoubleSummaryStatistics.ts";
export { IntSummaryStatistics } from "./IntSummaryStatistics.ts";
export { LongSummaryStatistics } from "./LongSummaryStatistics.ts";
export { SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "./primitive-spliterators.ts";
export {
  PrimitiveIterator,
  PrimitiveIteratorOfDouble,
  PrimitiveIteratorOfInt,
  PrimitiveIteratorOfLong,
} from "./PrimitiveIterator.ts";
export { Spliterator, SpliteratorOfPrimitive } from "./Spliterator.ts";
export {
  Spliterators,
  SpliteratorsAbstractDoubleSpliterator,
  SpliteratorsAbstractIntSpliterator,
  SpliteratorsAbstractLongSpliterator,
  SpliteratorsAbstractSpliterator,
} from "./Spliterators.ts";
export { Calendar } from "./Calendar.ts";
export { CalendarBuilder } from "./CalendarBuilder.ts";
export { JavaDate } from "./Date.ts";
export { GregorianCalendar } from "./GregorianCalendar.ts";
export { SimpleTimeZone } from "./SimpleTimeZone.ts";
export { TimeZone } from "./TimeZone.ts";
