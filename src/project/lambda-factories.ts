/**
 * V8 does not fold a class's name inside its own body, so it cannot inline the factory behind `Task.lambda(...)`. It
 * does fold `this`, which is the interface wherever generated code calls the method. No line moves.
 *   before:  static lambda(implementation) { return lambda(Task, "run", implementation); }
 *   after:   static lambda(implementation) { return lambda(this, "run", implementation); }
 */

const FACTORY =
  /^((?:export )?class ([\w$]+) extends JavaInterface \{\n(?:  .*\n)*?  static lambda\(implementation\) \{\n    return lambda\()\2(?=, )/gm;

/** Takes and gives a module's JavaScript. One with a template is left alone, since its text could look like code. */
export const withBoundFactories = (code: string): string =>
  code.includes("`") ? code : code.replace(FACTORY, "$1this");
