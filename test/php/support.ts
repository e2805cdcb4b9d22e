import { readBody, readPhp } from '../../src/php/read.js';

/** The facts of code that follows the opening tag on its line. */
export function read(code, depth = 'bodies') {
  const facts = readPhp(`<?php ${code}`, depth);
  if (facts.error) throw new Error(`Line ${facts.error.line}: ${facts.error.message}`);
  return facts;
}

export function expressionOf(code) {
  return read(`${code};`).statements.at(-1).value;
}

/** Shows how operators were grouped, by putting each operation in parentheses. */
export function grouping(node) {
  switch (node.kind) {
    case 'variable':
      return `$${node.name}`;
    case 'binary':
      return `(${grouping(node.left)} ${node.operator} ${grouping(node.right)})`;
    case 'assign':
      return `(${grouping(node.target)} ${node.operator} ${grouping(node.value)})`;
    case 'unary':
      return `(${node.operator} ${grouping(node.operand)})`;
    case 'instanceof':
      return `(${grouping(node.value)} instanceof ${node.class.name})`;
    case 'ternary':
      return `(${grouping(node.condition)} ? ${node.then ? grouping(node.then) : ''} : ${grouping(node.otherwise)})`;
    case 'throw':
      return `(throw ${grouping(node.value)})`;
    case 'include':
      return `(include ${grouping(node.path)})`;
    default:
      return `(${node.construct} ${node.operands.map(grouping).join(' => ')})`;
  }
}

/** The facts that both depths must agree on, as JSON. */
function declarationsOf({ statements, directives, ...facts }) {
  return JSON.stringify(facts, (key, value) => (/^body(Start)?$/.test(key) ? undefined : value));
}

/** The bodies of the methods, as JSON. Those that were passed over are read one by one. */
function methodBodiesOf({ classes, scopes }, text) {
  const methods = classes.flatMap((phpClass) => phpClass.methods);
  return JSON.stringify(
    methods.map(({ body, bodyStart }) => (bodyStart ? readBody(text, bodyStart, scopes) : body)),
  );
}

/** Says how the reader departs from PHP's verdict on a source, if it does. */
export function disagreement(text, isValid) {
  const full = readPhp(text, 'bodies');
  const quick = readPhp(text, 'declarations');
  const error = full.error ?? quick.error;
  if (isValid && error) return `refused at line ${error.line}: ${error.message}`;
  if (isValid && declarationsOf(full) !== declarationsOf(quick)) return 'depths differ';
  if (isValid) {
    return methodBodiesOf(full, text) === methodBodiesOf(quick, text) ? undefined : 'bodies differ';
  }
  if (!full.error) return 'passed';
  const odd = [full.error, quick.error].find(
    (found) => found && !/^syntax error/.test(found.message),
  );
  return odd?.message;
}
