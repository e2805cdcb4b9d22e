// A made-up application in which every class and every public method carries Signal's attributes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CLASSES_PER_MODULE = 30;
const ACTIONS = [
  ['index', 'get', ''],
  ['show', 'get', '/{id}'],
  ['store', 'post', ''],
  ['destroy', 'delete', '/{id}'],
];

function body(name, id) {
  return `    {
        $record = $this->store->find($id, ['tenant' => $request->tenant(), 'page' => ${id % 50}]);
        if ($record === null || !$record->isVisibleTo($request->user())) {
            throw new NotFound("No record {$id} for ${name}");
        }

        $rows = [];
        foreach ($record->lines() as $position => $line) {
            // Amounts are kept in cents.
            $rows[] = ['position' => $position + 1, 'total' => $line->cents * $line->count / 100];
        }

        return new Response(array_filter($rows, fn (array $row): bool => $row['total'] > 0));
    }`;
}

function method(name, id, attributes) {
  return `
    /**
     * Runs the ${name} step for one record.
     *
     * @param int $id The record's key
     */
${attributes.map((attribute) => `    #[${attribute}]`).join('\n')}
    public function ${name}(Request $request, int $id): Response
${body(name, id)}
`;
}

function controllerMethods(id) {
  return ACTIONS.map(([name, verb, suffix]) =>
    method(name, id, [
      `Route(method: '${verb}', path: self::PREFIX . '${suffix}', description: 'The ${name} of ${id}')`,
      `Authorize(ability: 'records${id}.${name}')`,
      verb === 'get' ? 'Cached(ttl: 5 * 60)' : "Validates(field: 'id', rules: 'required|integer')",
    ]),
  );
}

function serviceMethods(id) {
  return ['open', 'settle', 'close'].map((name) =>
    method(name, id, [
      `Emits(event: 'Record${id}.${name}', tags: ['records'])`,
      "Throws(exception: NotFound::class, description: 'If there is no such record')",
    ]),
  );
}

function phpClass(id, module) {
  const type = ['Controller', 'Service', 'Repository'][id % 3];
  const imports =
    type === 'Controller' ? ['Authorize', 'Cached', 'Route', 'Validates'] : ['Emits', 'Throws'];
  const code = `<?php

declare(strict_types=1);

namespace App\\${module};

use App\\Support\\{NotFound, Request, Response, Store};
${[type, 'DependsOn', ...imports].map((name) => `use JustSteveKing\\Signal\\Attributes\\${name};`).join('\n')}

#[${type}(description: 'Handles the records of kind ${id}', tags: ['records', '${module}'])]
#[DependsOn(class: Store::class, description: 'Keeps the records')]
final class ${type}${id}
{
    private const PREFIX = '/v1/records${id}';

    public function __construct(private readonly Store $store) {}
${(type === 'Controller' ? controllerMethods(id) : serviceMethods(id)).join('')}}
`;
  return { name: `${type}${id}.php`, code };
}

export function writeCorpus(folder, classCount) {
  for (let id = 0; id < classCount; id++) {
    const module = `Module${Math.floor(id / CLASSES_PER_MODULE)}`;
    const { name, code } = phpClass(id, module);
    mkdirSync(join(folder, 'src', module), { recursive: true });
    writeFileSync(join(folder, 'src', module, name), code);
  }
}
