import { groupBy, memoize, unique, uniqueBy } from '../../collections.js';
import type { Selection } from '../../config/custom-rule-schema.js';
import { listOf } from '../../config/schema.js';
import type { Comparison } from '../../diff/comparison.js';
import { ANY_VERB } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { inBatches } from '../../model/batches.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod, isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { memberSymbol, nameMatcher, splitSymbol } from '../../model/symbols.js';
import type { Declaration } from '../../php/facts.js';
import { foldCase, namespaceOf, shortName } from '../../php/names.js';
import { pathMatcher } from '../../source/patterns.js';
import { formerControllers } from '../former-controllers.js';
import { requiresAbility } from './abilities.js';
import { fullAttributeNames } from './attribute-names.js';

/** A class or a method. A class that cannot be found has only its name. */
export interface Subject {
  symbol: string;
  phpClass?: PhpClass;
  method?: PhpMethod;
}

export type SelectedSubject = Subject & { phpClass: PhpClass };

/** All classes of a file, or one class, with its file where that is known. */
type Candidate = { name?: undefined; file: string } | { name: string; file?: string };

interface Search {
  revision: Revision;
  comparison?: Comparison;
  onlyIn?: ReadonlySet<string>;
}

type Test = (subject: Subject) => boolean;

const indexOf = memoize(({ catalogue }: Revision) => ({
  components: new Map(catalogue.components.map((component) => [component.name, component])),
  endpoints: groupBy(
    unique([...catalogue.endpoints, ...catalogue.declaredEndpoints]),
    ({ handler }) => foldCase(handler),
  ),
}));

export function declarationOf({ phpClass, method }: Subject): Declaration | undefined {
  return method?.facts ?? phpClass;
}

/**
 * What `examine` makes of each class and method in the inputs that meets every criterion. With
 * `onlyIn`, classes whose own code lies in other files may be left out.
 */
export function examineSelected<Result>(
  selection: Selection,
  { revision, comparison, onlyIn }: Search,
  examine: (subject: SelectedSubject) => Result[],
): Result[] {
  const former = comparison?.head === revision ? formerControllers(comparison) : [];
  const { kind, visibility, route, attribute, name } = selection;
  const onlyMethods = kind ? kind === 'method' : Boolean(visibility ?? route);
  const withMethods = onlyMethods || (!kind && attribute !== undefined);
  const isWanted = (method: PhpMethod) =>
    !revision.codebase.vendor.contains(method.declaredIn.file) &&
    (Boolean(name ?? attribute) || !isMagicMethod(method.name));
  const subjectsIn = (phpClass: PhpClass): SelectedSubject[] => [
    ...(onlyMethods ? [] : [{ symbol: phpClass.name, phpClass }]),
    ...(withMethods ? methodsOf(phpClass) : [])
      .filter(isWanted)
      .map((method) => ({ symbol: memberSymbol(phpClass.name, method.name), phpClass, method })),
  ];
  const isSelected = selector(selection, revision, former);

  // A method may be inherited from any file.
  const candidates = candidatesFor(selection, revision, former).filter(
    ({ name, file }) => withMethods || name !== undefined || !onlyIn || onlyIn.has(file),
  );
  return inBatches(revision.codebase, candidates, (codebase, batch) =>
    batch
      .flatMap((candidate) => classesOf(candidate, codebase))
      .flatMap(subjectsIn)
      .filter(isSelected)
      .flatMap((subject) => examine(subject)),
  );
}

/** The endpoints that meet every criterion, also those of closures and of packages' classes. */
export function selectEndpoints({ route, ...rest }: Selection, revision: Revision): Endpoint[] {
  const { catalogue, codebase } = revision;
  const isSelected = selector({ ...rest, ...(route && { kind: 'method' }) }, revision);
  const isByClass = rest.kind ? rest.kind === 'class' : !route && !rest.visibility;
  return catalogue.endpoints.filter(routeTest(route ?? true)).filter(({ handler }) => {
    if (Object.keys(rest).length === 0) return true;
    const [holder, member = '__invoke'] = splitSymbol(handler);
    const phpClass = codebase.findClass(holder);
    const method = phpClass && findMethod(phpClass, member);
    const isClassSelected = isByClass && isSelected({ symbol: holder, phpClass });
    const mayBeMethod = !isByClass || rest.attribute !== undefined;
    return isClassSelected || (mayBeMethod && isSelected({ symbol: handler, phpClass, method }));
  });
}

/** Narrows the classes down before any further file is parsed. */
function candidatesFor(
  { type, tag, route, path }: Selection,
  revision: Revision,
  former: string[],
): Candidate[] {
  const { files } = revision.codebase;
  const { components, endpoints } = indexOf(revision);
  const named = (names: string[]) =>
    uniqueBy(names, foldCase).map((name) => ({ name, file: components.get(name)?.file }));
  if (route) return named([...endpoints.keys()].map((handler) => splitSymbol(handler)[0]));
  if (type ?? tag) return named([...components.keys(), ...former]);
  return (path ? files.filter(pathMatcher(listOf(path))) : files).map((file) => ({ file }));
}

function classesOf({ name, file }: Candidate, codebase: Codebase): PhpClass[] {
  if (name === undefined) return codebase.classesIn(file);
  const phpClass = codebase.findClass(name);
  return phpClass && codebase.isInput(phpClass.file) ? [phpClass] : [];
}

/** A criterion with several values is met by any of them. `former` still count as controllers. */
export function selector(selection: Selection, revision: Revision, former: string[] = []): Test {
  const { type, tag, attribute, namespace, name, path, visibility, route, except } = selection;
  const { components, endpoints } = indexOf(revision);
  const componentOf = ({ phpClass }: Subject) => phpClass && components.get(phpClass.name);
  const tests: Test[] = [];

  if (type) {
    const typeOf = (subject: Subject) =>
      former.includes(subject.phpClass?.name ?? '')
        ? 'controller'
        : componentOf(subject)?.notes.type;
    tests.push((subject) => listOf(type).some((wanted) => wanted === typeOf(subject)));
  }
  if (tag) {
    tests.push((subject) => {
      const component = componentOf(subject);
      const method = component?.methods.find(
        (documented) => documented.name === subject.method?.name,
      );
      const tags = [...(component?.notes.tags ?? []), ...(method?.notes.route?.tags ?? [])];
      return listOf(tag).some((wanted) => tags.includes(wanted));
    });
  }
  if (attribute) {
    const isNamed = nameMatcher(listOf(attribute).flatMap(fullAttributeNames));
    const carries = (declaration?: Declaration) =>
      declaration?.attributes.some((used) => isNamed(used.name)) ?? false;
    // Where methods are asked for in so many words, an attribute of their class selects them too.
    const isByClass = Boolean(selection.kind ?? visibility ?? route);
    tests.push(
      (subject) => carries(declarationOf(subject)) || (isByClass && carries(subject.phpClass)),
    );
  }
  if (namespace) {
    const roots = listOf(namespace).map((written) => written.replace(/\\+(\*+)?$/, ''));
    const isWithin = nameMatcher(roots.flatMap((root) => [root, `${root}\\*`]));
    tests.push(({ symbol }) => isWithin(namespaceOf(splitSymbol(symbol)[0])));
  }
  if (name) {
    const isNamed = nameMatcher(listOf(name));
    tests.push(({ symbol, method }) => isNamed(method?.name ?? shortName(symbol)));
  }
  if (path) {
    const isWithin = pathMatcher(listOf(path));
    tests.push(({ phpClass }) => phpClass !== undefined && isWithin(phpClass.file));
  }
  if (selection.extends) {
    const isNamed = nameMatcher(listOf(selection.extends));
    tests.push(
      ({ phpClass }) => phpClass !== undefined && supertypeNamesOf(phpClass).some(isNamed),
    );
  }
  for (const criteria of listOf(except)) {
    const isLeftOut = selector(criteria, revision, former);
    tests.push((subject) => !isLeftOut(subject));
  }
  if (visibility)
    tests.push(({ method }) => listOf(visibility).some((wanted) => wanted === method?.visibility));
  if (route) {
    const isWanted = routeTest(route);
    tests.push(({ symbol }) => endpoints.get(foldCase(symbol))?.some(isWanted) ?? false);
  }
  return (subject) => tests.every((test) => test(subject));
}

function routeTest(route: NonNullable<Selection['route']>) {
  const { methods, path, access, ability } = route === true ? {} : route;
  const verbs = [...listOf(methods).map((verb) => verb.toUpperCase()), ANY_VERB];
  const isPath = nameMatcher(listOf(path ?? '*'));
  return (endpoint: Endpoint) =>
    isPath(endpoint.path) &&
    (!methods || endpoint.methods.some((verb) => verbs.includes(verb))) &&
    (!access || listOf(access).includes(endpoint.access)) &&
    (!ability || requiresAbility(endpoint, listOf(ability)));
}
