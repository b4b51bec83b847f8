/** The Java rules that shape the output. It imports nothing, so that a page can bundle it alone. */

export interface Rule {
  readonly title: string;
  /** What Java does, and how the output keeps it. Code is in backquotes. */
  readonly why: string;
  /** What a word-for-word port would have done. */
  readonly plainJavaScript: string;
  /** A section of the Java Language Specification, Java SE 25: `15.17.1`. */
  readonly jls: string;
}

export const RULES = {
  "int-overflow": {
    title: "int arithmetic wraps",
    why: "An `int` has 32 bits, and a result that does not fit wraps round. `| 0` keeps those bits. It is left out where the result is proved to fit.",
    plainJavaScript: "`2147483647 + 1` is 2147483648, where Java gives -2147483648.",
    jls: "4.2.2",
  },
  "int-multiplication": {
    title: "int multiplication wraps",
    why: "Java keeps the low 32 bits of a product, and so does `Math.imul`.",
    plainJavaScript: "`a * b` rounds above 2^53, so even `(a * b) | 0` can have the wrong low bits. `0 * -1` is `-0`.",
    jls: "15.17.1",
  },
  "int-division": {
    title: "int division truncates",
    why: "The quotient is rounded toward zero, as `| 0` does. Where the divisor may be zero, `intDivide` also throws `ArithmeticException`.",
    plainJavaScript: "`7 / 2` is 3.5, and `7 / 0` is `Infinity`.",
    jls: "15.17.2",
  },
  "int-remainder": {
    title: "An int remainder is an int",
    why: "An `int` has no negative zero, which `| 0` removes. Where the divisor may be zero, `intRemainder` also throws `ArithmeticException`.",
    plainJavaScript: "`-4 % 2` is `-0`, and `4 % 0` is `NaN`.",
    jls: "15.17.3",
  },
  "long-bigint": {
    title: "A long is a bigint",
    why: "A `long` has 64 exact bits, so it is a `bigint`. A literal ends with `n`, and `intToLong`, `longToInt` and `Number` convert it.",
    plainJavaScript: "A number is exact only up to 2^53: `9007199254740993` reads as 9007199254740992.",
    jls: "4.2.1",
  },
  "long-overflow": {
    title: "long arithmetic wraps",
    why: "A result keeps its low 64 bits. A helper such as `longAdd` wraps one operation, and `BigInt.asIntN` a whole chain.",
    plainJavaScript: "A `bigint` grows without limit: `9223372036854775807n + 1n` stays positive.",
    jls: "4.2.2",
  },
  "long-division": {
    title: "long division can throw or wrap",
    why: "A zero divisor throws `ArithmeticException`, and `Long.MIN_VALUE / -1` wraps to `Long.MIN_VALUE`.",
    plainJavaScript: "`1n / 0n` throws `RangeError`, and no quotient wraps.",
    jls: "15.17.2",
  },
  "unsigned-shift": {
    title: ">>> gives a signed result",
    why: "`>>>` shifts in zeros, but its result is still a signed `int` or `long`. `| 0` restores the sign of an `int`, and `longShiftRightUnsigned` shifts the 64 bits of a `long`.",
    plainJavaScript: "`-1 >>> 0` is 4294967295, where Java gives -1. A `bigint` has no `>>>`.",
    jls: "15.19",
  },
  "shift-distance": {
    title: "A long shifts by at most 63",
    why: "Only the low six bits of the distance count, which `longShiftLeft` and `longShiftRight` see to.",
    plainJavaScript: "`8n >> 64n` is `0n`, where Java gives 8. A negative distance shifts the other way.",
    jls: "15.19",
  },
  "float-rounding": {
    title: "A float has 32 bits",
    why: "Each `float` value is rounded to single precision, which `Math.fround` does.",
    plainJavaScript: "Every number is a double: `16777216 + 1` is 16777217, where Java's `float` stays at 16777216.",
    jls: "4.2.4",
  },
  narrowing: {
    title: "Narrowing keeps the low bits",
    why: "Converting to a smaller integer type drops the high bits, in a cast or in a compound assignment. Two shifts, a mask or `longToInt` do that.",
    plainJavaScript: "The value stays as it is: 200, where `(byte) 200` is -56.",
    jls: "5.1.3",
  },
  "floating-to-integer": {
    title: "A cast to an integer saturates",
    why: "A `double` or `float` is rounded toward zero and held to the range of `int` or `long`. NaN becomes 0.",
    plainJavaScript: "`1e10 | 0` wraps to 1410065408, where Java gives 2147483647. `Math.trunc` keeps NaN.",
    jls: "5.1.3",
  },
  "char-number": {
    title: "A char is a number",
    why: 'A `char` is a UTF-16 code unit that takes part in arithmetic. `char("a")` is 97, written so that it can be read.',
    plainJavaScript: "`'a' + 1` is `\"a1\"`, where Java gives 98.",
    jls: "4.2.1",
  },
  "eager-logic": {
    title: "& and | evaluate both sides",
    why: "On booleans these operators never skip the right operand, and give a boolean. So do `both` and `either`.",
    plainJavaScript: "`&&` and `||` skip the right operand's effects, and `true & true` is the number 1.",
    jls: "15.22.2",
  },
  "compound-target": {
    title: "A compound assignment finds its target once",
    why: "The array, index or object is evaluated once. The assignment is spelled out to keep Java's arithmetic, so a variable holds that part.",
    plainJavaScript: "Spelling out `a[next()] += 1` as `a[next()] = (a[next()] + 1) | 0` calls `next` twice.",
    jls: "15.26.2",
  },
  "box-cache": {
    title: "Small boxes are shared",
    why: "A box is an object. `valueOf` gives the same one each time for -128 to 127, or 0 to 127 for a `char`, and by default a new one for other values.",
    plainJavaScript: "A number has no identity and no class, so `Integer` 1 and `Long` 1 could not be told apart.",
    jls: "5.1.7",
  },
  "boolean-box": {
    title: "Boxing a boolean gives one of two objects",
    why: "It is always `Boolean.TRUE` or `Boolean.FALSE`. Only `new Boolean(...)` makes another.",
    plainJavaScript:
      "`true` has no identity, so it could not differ from `new Boolean(true)` and still equal it. JavaScript's `new Boolean(false)` is truthy.",
    jls: "5.1.7",
  },
  "floating-box": {
    title: "A Double or Float is an object",
    why: "`valueOf` makes a box with its own class, `equals` and `hashCode`. None is cached.",
    plainJavaScript: "1.0 and 1 are the same number, so the box would print as `1` and equal an `Integer`.",
    jls: "5.1.7",
  },
  "box-identity": {
    title: "== on boxes compares objects",
    why: "Two boxes are `==` only if they are one object. That holds for equal values in the cache, such as 127, and fails for 128 boxed twice.",
    plainJavaScript: "`128 === 128` is always true.",
    jls: "15.21.3",
  },
  unboxing: {
    title: "Unboxing null throws",
    why: "Java calls `intValue()` or its like to get at a box's value, so null throws `NullPointerException`.",
    plainJavaScript: "`null + 1` is 1, and `if (null)` takes the other branch.",
    jls: "5.1.8",
  },
  "char-to-string": {
    title: "A char prints as its character",
    why: "A `char` is held as a number, so `String.fromCharCode` makes its text.",
    plainJavaScript: "Joining the number to a string gives `97` instead of `a`.",
    jls: "5.1.11",
  },
  "floating-to-string": {
    title: "A double or float prints as in Java",
    why: "Its text always has a fraction, and has an exponent from 10^7 up and below 10^-3.",
    plainJavaScript: "`1.0` prints as `1`, `1.0E10` as `10000000000`, and `-0.0` as `0`.",
    jls: "5.1.11",
  },
  "object-to-string": {
    title: "An array does not print its elements",
    why: "This value may be an array, even a `char[]`, whose text is its type and hash code. `stringOf` gives that, and calls `toString()` on other objects.",
    plainJavaScript: "An array prints as `1,2,3`, where Java prints something like `[I@1b6d3586`.",
    jls: "5.1.11",
  },
  "string-identity": {
    title: "== on strings differs from Java",
    why: "Java compares the objects. A string here is JavaScript's own and has no identity, so `===` compares the text. The answers agree for constants and interned strings; elsewhere use `equals`.",
    plainJavaScript:
      'The same as this output: equal texts are always `===`, though in Java `new String("a") == "a"` is false.',
    jls: "15.21.3",
  },
  "string-equals": {
    title: "equals on strings is ===",
    why: "A `String` is JavaScript's own string, so `===` compares the text. It is used where `equals` could not throw.",
    plainJavaScript: "A string has no `equals` method, so the call would throw `TypeError`.",
    jls: "4.3.3",
  },
  "method-as-function": {
    title: "A method of String or Object is a function",
    why: "The receiver may be one of JavaScript's own strings or arrays, which lack Java's methods. A function gives Java's answer and Java's exception.",
    plainJavaScript: 'The method is missing, or differs: `"abc".substring(2, 1)` is `"b"`, where Java throws.',
    jls: "4.3.2",
  },
  "typed-array": {
    title: "An array of numbers is a typed array",
    why: "Its length is fixed, its elements start at zero, and each holds only values of its type.",
    plainJavaScript: "`new Array(3)` holds `undefined`, and grows when it is written past its end.",
    jls: "15.10.2",
  },
  "array-creation": {
    title: "An array knows its type and starts filled",
    why: "Elements start as zero, `false` or null. The array remembers its component type for stores, casts and `instanceof`.",
    plainJavaScript: "`new Array(3)` holds `undefined`, and takes values of any type.",
    jls: "15.10.2",
  },
  "array-index": {
    title: "An array index is checked",
    why: "An index out of range throws `ArrayIndexOutOfBoundsException`. The check is left out where the index is proved in range.",
    plainJavaScript: "Reading `a[a.length]` gives `undefined`, and the program goes on.",
    jls: "15.10.4",
  },
  "array-store": {
    title: "An array store is checked",
    why: "An index out of range throws `ArrayIndexOutOfBoundsException`, and an object of the wrong class `ArrayStoreException`.",
    plainJavaScript: "A plain array grows and takes any value. A typed array ignores a store out of range.",
    jls: "15.26.1",
  },
  "checked-cast": {
    title: "A cast is checked",
    why: "`cast` throws `ClassCastException` for an object of another class, and lets null through.",
    plainJavaScript: "TypeScript's `as` checks nothing at run time, so the wrong object travels on.",
    jls: "15.16",
  },
  "erasure-cast": {
    title: "Generic code has hidden casts",
    why: "Type arguments are erased, so a value of the wrong class can get here through a raw type or an unchecked cast. Java casts it at this point, and may throw `ClassCastException`.",
    plainJavaScript: "Nothing checks the value, so the failure comes later or never.",
    jls: "15.5",
  },
  "type-test": {
    title: "instanceof knows Java's types",
    why: "The type is not a JavaScript class, so the test is `typeof` for a string, and `isInstance` for an array or a type that arrays have.",
    plainJavaScript: '`"a" instanceof String` is false, and all plain arrays have one class.',
    jls: "15.20.2",
  },
  "null-check": {
    title: "Null throws here",
    why: "Java throws `NullPointerException` for a null switch selector, enclosing instance or receiver of a method reference. `nonNull` does so at the same point.",
    plainJavaScript: "A `switch` on null goes to `default`, and a null that is only kept fails later or never.",
    jls: "15.6",
  },
  "null-assertion": {
    title: "Null may reach this place",
    why: "Java lets any reference be null, and `!` tells TypeScript to allow it. If null is dereferenced, the engine's error is caught and reported as `NullPointerException`.",
    plainJavaScript: "`tsc --strict` rejects the code, and dereferencing null throws `TypeError`.",
    jls: "4.1",
  },
  "lazy-initialization": {
    title: "A class initializes on first use",
    why: "Static initializers run when the class is first instantiated, or a static method or non-constant field is used. These could be observed, so they wait in `[staticInitializer]`.",
    plainJavaScript: "Static fields and blocks run when the module loads, even for a class that is never used.",
    jls: "12.4.1",
  },
  "initialize-before-arguments": {
    title: "new initializes the class before its arguments",
    why: "The class's static initializers run before the arguments are evaluated, so `initialize` comes first.",
    plainJavaScript: "The arguments are evaluated before any code of the constructor.",
    jls: "15.9.4",
  },
  "field-default": {
    title: "A field starts at its default",
    why: "Until it is assigned, a field is zero, `false` or null.",
    plainJavaScript: "The field is `undefined`, and `undefined + 1` is `NaN`.",
    jls: "4.12.5",
  },
  "field-order": {
    title: "Initializers run after every field exists",
    why: "All fields have their defaults first. Initializers and blocks then run in order, after `super(...)`. This one moves into the constructor to keep that order.",
    plainJavaScript:
      "A field does not exist until its initializer is reached, so earlier code reads `undefined`. There are no instance blocks.",
    jls: "12.5",
  },
  "early-fields": {
    title: "Fields exist before super(...) runs",
    why: "Code that runs before `super(...)` returns could use this class's fields. They are only `declare`d, and `early` hands their first values to the root constructor.",
    plainJavaScript: "The fields are `undefined` during `super(...)`, and what it stores in them is then overwritten.",
    jls: "12.5",
  },
  "static-qualifier": {
    title: "The object before a static member is ignored",
    why: "The expression is evaluated for its effects, and the member is then taken from the class, even if the object is null.",
    plainJavaScript: "A static member cannot be reached through an instance.",
    jls: "15.11.1",
  },
  "overload-name": {
    title: "Each overload has its own name",
    why: "Java tells methods of one name apart by their parameter types, so those types become part of the name.",
    plainJavaScript: "A class has one method of each name, and the last declaration wins.",
    jls: "8.4.9",
  },
  "overload-choice": {
    title: "The compiler chooses the overload",
    why: "The choice follows the declared types of the arguments, and not their values at run time. The call names the overload that Java picks.",
    plainJavaScript:
      "Testing the arguments at run time cannot tell an `int` from a `char`, or a `String` from an `Object` that holds one.",
    jls: "15.12.2",
  },
  "member-name": {
    title: "A member is renamed to stay distinct",
    why: "Java keeps fields apart from methods, and a hidden or private member apart from its namesake. This name is taken or reserved in JavaScript, so it gets a leading `_`.",
    plainJavaScript: "An object has one property of each name, so one member replaces the other.",
    jls: "6.5",
  },
  "merged-constructors": {
    title: "Several constructors become one",
    why: "The one constructor tells them apart by its arguments: with default values, optional parameters or a union of tuples.",
    plainJavaScript: "A second `constructor` is a syntax error.",
    jls: "8.8.8",
  },
  "constructor-tag": {
    title: "A tag chooses the constructor",
    why: "Another constructor has as many parameters, and Java chooses between them by declared types. A leading `$` tag carries that choice.",
    plainJavaScript: "The arguments' values cannot show which was meant, as with null or a number.",
    jls: "15.9.3",
  },
  "nested-class": {
    title: "A local or anonymous class moves to the top of the module",
    why: "It is one class, however often the code around it runs.",
    plainJavaScript: "A class expression makes a new class each time, with its own identity and static fields.",
    jls: "8.1.3",
  },
  "captured-state": {
    title: "An inner class holds what it captures",
    why: "Its enclosing instance, and the local variables that it uses, are passed to its constructor and kept in fields.",
    plainJavaScript:
      "`this` in a nested class is only the inner object, and a class at the top of the module sees no local variables.",
    jls: "15.9.2",
  },
  "interface-value": {
    title: "An interface exists at run time",
    why: "Beside the type there is a value, which serves `instanceof` and holds the default methods and static members.",
    plainJavaScript: "A TypeScript interface is erased, so nothing can test for it or inherit code from it.",
    jls: "9.1",
  },
  "enum-class": {
    title: "An enum is a class",
    why: "Each constant is one object with a name and an ordinal, and may have fields and methods. `values` and `valueOf` are written out.",
    plainJavaScript: "A TypeScript `enum` holds only numbers or strings, which have no methods.",
    jls: "8.9.3",
  },
  "record-members": {
    title: "A record compares by its components",
    why: "The constructor, accessors, `equals`, `hashCode` and `toString` that Java implies are written out.",
    plainJavaScript: "Objects are compared by identity, and print as `[object Object]`.",
    jls: "8.10.3",
  },
  "lambda-object": {
    title: "A lambda is an object of its interface",
    why: "It has the interface's method and default methods, and passes `instanceof`. So the arrow function is wrapped.",
    plainJavaScript: "A bare function has no `run`, `test` or `andThen` to call.",
    jls: "15.27.4",
  },
  "bound-receiver": {
    title: "A method reference fixes its receiver",
    why: "The expression before `::` is evaluated once, when the reference is made, and null throws at once.",
    plainJavaScript: "`() => x.f()` reads `x` at each call, and `x.f` alone loses its `this`.",
    jls: "15.13.3",
  },
  "enum-switch": {
    title: "A switch on an enum compares its constants",
    why: "Each constant is one object, so the cases name those objects and are matched by identity.",
    plainJavaScript: "A bare `case RED` names no variable, and null goes to `default` instead of throwing.",
    jls: "14.11.3",
  },
  "pattern-switch": {
    title: "A pattern switch is a series of tests",
    why: "The selector is evaluated once. The first case whose pattern and guard match is taken, and null throws unless there is a `case null`.",
    plainJavaScript: "`switch` only compares values with `===`.",
    jls: "14.11.3",
  },
  "pattern-binding": {
    title: "A pattern tests and binds",
    why: "The type is tested, then the variables are bound, from the accessors if it is a record pattern. Where TypeScript narrows the tested value, that takes the variable's place.",
    plainJavaScript: "`instanceof` binds nothing, and destructuring tests nothing.",
    jls: "14.30.2",
  },
  "switch-expression": {
    title: "A switch can give a value",
    why: "It becomes a conditional, or a statement whose cases return or assign the result.",
    plainJavaScript: "`switch` is only a statement, and its cases fall through.",
    jls: "15.28.2",
  },
  "match-failure": {
    title: "An exhaustive switch throws if nothing matches",
    why: "Java adds a default that throws `MatchException`. It also shows TypeScript that no case is missing.",
    plainJavaScript: "A `switch` that matches nothing does nothing, and leaves its result `undefined`.",
    jls: "14.11.3",
  },
  "typed-catch": {
    title: "catch takes only its own types",
    why: "The exception is tested against each clause in order, and thrown on if none matches.",
    plainJavaScript: "The one `catch` takes everything that is thrown.",
    jls: "14.20.1",
  },
  "engine-exception": {
    title: "An engine error becomes Java's exception",
    why: "This clause could take an exception that the engine raises, such as `NullPointerException` or `StackOverflowError`. `caught` or `catchOnly` converts the error first.",
    plainJavaScript: "The error is a `TypeError` or `RangeError`, which matches no Java class.",
    jls: "11.1.2",
  },
  "try-with-resources": {
    title: "A resource is always closed",
    why: "Resources close in reverse order, and null is skipped. If both the body and `close` throw, the body's exception wins and keeps the other as suppressed.",
    plainJavaScript: "An exception from `close` in a `finally` replaces the body's.",
    jls: "14.20.3",
  },
  assertion: {
    title: "Assertions are off by default",
    why: "The condition is evaluated only when assertions are enabled, as by `-ea`. A failure throws `AssertionError`.",
    plainJavaScript: "`console.assert` always evaluates its condition, and never throws.",
    jls: "14.10",
  },
  monitor: {
    title: "synchronized holds a monitor",
    why: "One thread at a time holds a monitor, which `wait` and `notify` need. A null lock throws. It is released however the code ends.",
    plainJavaScript: "There are no monitors, so two calls that pause could overlap.",
    jls: "14.19",
  },
  suspension: {
    title: "A method that can wait is a generator",
    why: "Threads take turns on one JavaScript thread. The twin with a final `$` holds the body, and each `yield*` in it is a place where another thread may run.",
    plainJavaScript: "A function runs to its end, so a thread that waits would stop all the others.",
    jls: "17.2",
  },
  "spin-wait": {
    title: "A polling loop lets other threads run",
    why: "This loop may go round until another thread acts. `Thread.onSpinWait` gives the others a turn now and then.",
    plainJavaScript: "The other thread would never run, and the loop would never end.",
    jls: "17.4.9",
  },
} as const satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

export const jlsUrl = (section: string): string =>
  `https://docs.oracle.com/javase/specs/jls/se25/html/jls-${section.split(".")[0]}.html#jls-${section}`;
