import { publicFields } from '../access/guard.js';
import type {
  Documentation,
  DocumentedComponent,
  DocumentedMethod,
} from '../frameworks/inferred/records.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Endpoint } from '../frameworks/records.js';
import { namespaceOf, shortName } from '../php/names.js';
import { classNameShortener } from './class-names.js';
import { hasFrameworkEndpoints } from './sections.js';

/** A key that Signal does not have is written only where it has something to say. */
export function renderSignalJson(
  catalogue: Catalogue,
  time: Date,
  { components, closures, validatedClasses }: Documentation,
): string {
  const { endpoints, capabilities } = catalogue;
  const shorten = classNameShortener(components);
  const document = {
    generated_at: `${time.toISOString().slice(0, 19)}+00:00`,
    // Each entry is made when its turn comes, so that a large project never holds them all.
    classes: components.map((component) => ({ toJSON: () => classEntry(component, shorten) })),
    endpoints: hasFrameworkEndpoints(catalogue) ? endpoints.map(endpointEntry) : undefined,
    closures: unlessEmpty(closures.map(methodEntry)),
    validated_classes: unlessEmpty(
      validatedClasses.map(({ name, file, notes: { validates, inferred } }) => ({
        name,
        file,
        validates,
        inferred,
      })),
    ),
    capabilities: unlessEmpty(capabilities.map(({ line, ...capability }) => capability)),
  };
  // As PHP's json_encode does, so that the file does not change when a team switches to this tool.
  return JSON.stringify(document, null, 4).replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function classEntry(component: DocumentedComponent, shorten: (name: string) => string) {
  const { name, file, notes, methods, unevaluated } = component;
  return {
    name: shortName(name),
    namespace: namespaceOf(name),
    fully_qualified_name: name,
    file,
    ...notes,
    dependencies: notes.depends_on.map((dependency) => ({
      ...dependency,
      class: shorten(dependency.class),
    })),
    unevaluated: unlessEmpty(unevaluated),
    methods: methods.map(methodEntry),
  };
}

function methodEntry({ name, notes, unevaluated }: DocumentedMethod) {
  return {
    name,
    ...notes,
    internal: notes.internal ?? undefined,
    unevaluated: unlessEmpty(unevaluated),
  };
}

function endpointEntry({ methods, path, name, handler, access, guards, file }: Endpoint) {
  const unplacedGuards = guards.map(publicFields).map(({ line, ...guard }) => guard);
  return { methods, path, name, handler, access, guards: unplacedGuards, file };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
