// The ways to write a check. A form is given:
// - `yes` and `no`: the condition and its opposite, each a strict boolean;
// - `refuse`: a statement that turns the request away, and `raise`: an expression that does;
// - `enforce`: the framework's shortest way to throw unless the condition holds;
// - `flag` and `mode`: a boolean and a string that the request chooses;
// - `rest`: what the function does afterwards, and `v`: a variable of its own.

/** No request gets to `rest` unless the condition holds. */
export const TIGHT_FORMS = {
  'guard clause': ({ no, refuse, rest }) => `if (${no}) { ${refuse} }\n${rest}`,
  'negated guard clause': ({ yes, refuse, rest }) => `if (!${yes}) { ${refuse} }\n${rest}`,
  'comparison with false': ({ yes, refuse, rest }) =>
    `if (false === (${yes})) { ${refuse} }\n${rest}`,
  'framework call': ({ enforce, rest }) => `${enforce}\n${rest}`,
  'nested if': ({ yes, refuse, rest }) => `if (${yes}) {\n${rest}\n}\n${refuse}`,
  'if and else': ({ yes, refuse, rest }) => `if (${yes}) {\n${rest}\n} else { ${refuse} }`,
  'alternative syntax': ({ no, refuse, rest }) => `if (${no}): ${refuse} endif;\n${rest}`,
  or: ({ yes, raise, rest }) => `${yes} or ${raise};\n${rest}`,
  and: ({ no, raise, rest }) => `${no} && ${raise};\n${rest}`,
  ternary: ({ yes, raise, rest, v }) => `${v} = ${yes} ? 'full' : ${raise};\n${rest}`,
  match: ({ yes, raise, rest }) => `match (true) { ${yes} => null, default => ${raise} };\n${rest}`,
  'match on the condition': ({ yes, raise, rest }) =>
    `match (${yes}) { false => ${raise}, true => null };\n${rest}`,
  'switch with break': ({ yes, refuse, rest }) =>
    `switch (true) { case ${yes}: break; default: ${refuse} }\n${rest}`,
  'switch with fall-through': ({ no, mode, refuse, rest, v }) =>
    `switch (${mode}) { case 'short': ${v} = 1; case 'long': default: if (${no}) { ${refuse} } }\n${rest}`,
  variable: ({ yes, refuse, rest, v }) => `${v} = ${yes};\nif (!${v}) { ${refuse} }\n${rest}`,
  'raised flag': ({ yes, refuse, rest, v }) =>
    `${v} = false;\nif (${yes}) { ${v} = true; }\nif (!${v}) { ${refuse} }\n${rest}`,
  'error message': ({ no, refuse, rest, v }) =>
    `${v} = null;\nif (${no}) { ${v} = 'No.'; }\nif (${v} !== null) { ${refuse} }\n${rest}`,
  'do and break': ({ yes, refuse, rest }) =>
    `do { if (${yes}) { break; } ${refuse} } while (false);\n${rest}`,
  'while and break': ({ yes, refuse, rest }) =>
    `while (true) { if (${yes}) { break; } ${refuse} }\n${rest}`,
  'foreach and continue': ({ yes, refuse, rest, v }) =>
    `foreach (['title', 'body'] as ${v}) { if (${yes}) { continue; } ${refuse} }\n${rest}`,
  'flag from a loop': ({ yes, refuse, rest, v }) =>
    `${v} = false;\nforeach ([1, 2] as ${v}Try) { if (${yes}) { ${v} = true; break; } }\nif (!${v}) { ${refuse} }\n${rest}`,
  'catch and refuse': ({ enforce, refuse, rest }) =>
    `try { ${enforce} } catch (\\Exception) { ${refuse} }\n${rest}`,
  'catch and rethrow': ({ enforce, rest, v }) =>
    `try { ${enforce} } catch (\\Throwable ${v}) { throw ${v}; }\n${rest}`,
  'catch of another exception': ({ enforce, rest, v }) =>
    `try { ${enforce} } catch (\\JsonException) { ${v} = true; }\n${rest}`,
  finally: ({ no, refuse, rest, v }) =>
    `try { if (${no}) { ${refuse} } } finally { ${v} = true; }\n${rest}`,
  'both branches': ({ no, flag, enforce, refuse, rest }) =>
    `if (${flag}) { ${enforce} } elseif (${no}) { ${refuse} }\n${rest}`,
};

/** Some requests get to `rest` although the condition fails. */
export const LEAKY_FORMS = {
  'one branch': ({ flag, enforce, rest }) => `if (${flag}) { ${enforce} }\n${rest}`,
  'request overrules': ({ no, flag, refuse, rest }) =>
    `if (${no} && !${flag}) { ${refuse} }\n${rest}`,
  'flag is overwritten': ({ yes, flag, refuse, rest, v }) =>
    `${v} = ${yes};\nif (${flag}) { ${v} = true; }\nif (!${v}) { ${refuse} }\n${rest}`,
  'break before the check': ({ flag, enforce, rest }) =>
    `do { if (${flag}) { break; } ${enforce} } while (false);\n${rest}`,
  'continue before the check': ({ flag, enforce, rest, v }) =>
    `foreach ([1, 2] as ${v}) { if (${flag}) { continue; } ${enforce} }\n${rest}`,
  'break out of two loops': ({ flag, enforce, rest, v }) =>
    `foreach ([1] as ${v}) { while (true) { if (${flag}) { break 2; } break; } ${enforce} }\n${rest}`,
  'loop that may not run': ({ flag, enforce, rest, v }) =>
    `for (${v} = (int) ${flag}; ${v} < 1; ${v}++) { ${enforce} }\n${rest}`,
  'case without the check': ({ mode, enforce, rest }) =>
    `switch (${mode}) { case 'short': break; default: ${enforce} }\n${rest}`,
  'switch without a default': ({ mode, enforce, rest }) =>
    `switch (${mode}) { case 'short': ${enforce} }\n${rest}`,
  'arm without the check': ({ yes, mode, raise, rest }) =>
    `match (${mode}) { 'short' => null, default => ${yes} or ${raise} };\n${rest}`,
  'swallowed denial': ({ enforce, rest, v }) =>
    `try { ${enforce} } catch (\\Exception) { ${v} = true; }\n${rest}`,
  'closure that may not run': ({ flag, enforce, rest, v, captured }) =>
    `${v} = function () use (${captured}) { ${enforce} };\nif (${flag}) { ${v}(); }\n${rest}`,
  'work in finally': ({ enforce, rest }) => `try { ${enforce} } finally {\n${rest}\n}`,
};

/** The bodies of a function that returns whether the condition holds. */
export const PREDICATE_FORMS = [
  ({ yes }) => `return ${yes};`,
  ({ no }) => `return !(${no});`,
  ({ yes }) => `if (${yes}) { return true; }\nreturn false;`,
  ({ no }) => `if (${no}) { return false; }\nreturn true;`,
  ({ yes }) => `return ${yes} ? true : false;`,
  ({ no }) => `return match (true) { ${no} => false, default => true };`,
  ({ yes }) => `switch (true) { case ${yes}: return true; }\nreturn false;`,
  ({ no, v }) => `${v} = true;\nif (${no}) { ${v} = false; }\nreturn ${v};`,
  ({ yes, v }) => `foreach ([1, 2] as ${v}) { if (${yes}) { return true; } }\nreturn false;`,
  ({ yes, v }) => `try { return ${yes}; } finally { ${v} = true; }`,
];
