// Puts a table of handlers into one project, so that one run of the analysis answers every row.

import { expect } from 'vitest';
import { check } from '../../src/index.js';
import { Project } from '../../src/project/project.js';
import { GIT_ENVIRONMENT, TestProject } from '../support/project.js';

const manifest = (require, folder) =>
  JSON.stringify({ require, autoload: { 'psr-4': { 'App\\': `${folder}/` } } });

const LARAVEL_IMPORTS = String.raw`
use App\Models\User;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\{Auth, Gate, Hash};
use Illuminate\Foundation\Http\FormRequest;`;

const SYMFONY_IMPORTS = String.raw`
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Attribute\Route;
use Symfony\Component\Security\Core\Exception\AccessDeniedException;
use Symfony\Component\Security\Http\Attribute\IsGranted;`;

/** One file for each class of a row, in a namespace that no other row shares. */
function classFiles(folder, imports, id, classes) {
  return Object.fromEntries(
    classes.map((code) => [
      `${folder}/Row${id}/${/class (\w+)/.exec(code)[1]}.php`,
      `<?php\nnamespace App\\Row${id};${imports}\n${code}\n`,
    ]),
  );
}

function handlerOf({ members = '', parameters = 'Request $request', body = '', answer }) {
  return `function act(${parameters}) {\n${body}\n${answer ?? "return ['ok'];"}\n}\n${members}`;
}

function laravelRoute(row, id) {
  const middleware = [row.signedIn && "'auth'", row.middleware && `App\\Row${id}\\Door::class`];
  return `Route::post('/row${id}/${row.path ?? 'act'}', [App\\Row${id}\\Desk::class, 'act'])
    ->name('row.${row.routeName ?? id}')->middleware([${middleware.filter(Boolean).join(', ')}]);`;
}

function laravelClasses(row, id) {
  const door = `class Door { function handle(Request $request, $next) {
    ${row.middleware}
    return $next($request);
  } }`;
  const classes = [
    `class Desk {\n${handlerOf(row)}\n}`,
    `class Boat extends \\Illuminate\\Database\\Eloquent\\Model {\n${row.model ?? ''}\n}`,
    ...(row.middleware ? [door] : []),
    ...(row.classes ?? []),
  ];
  const policy = `<?php\nnamespace App\\Row${id}\\Policies;
    use App\\Models\\User;
    use App\\Row${id}\\Boat;
    class BoatPolicy {\n${row.policy}\n}`;
  return {
    ...classFiles('app', LARAVEL_IMPORTS, id, classes),
    ...(row.policy && { [`app/Row${id}/Policies/BoatPolicy.php`]: policy }),
  };
}

export function laravelFiles(rows = [], routes = '') {
  return Object.assign(
    {
      'composer.json': manifest({ 'laravel/framework': '^12.0' }, 'app'),
      'bootstrap/app.php': String.raw`<?php
        return Illuminate\Foundation\Application::configure(dirname(__DIR__))
          ->withRouting(web: __DIR__.'/../routes/web.php')->create();`,
      'app/Models/User.php': String.raw`<?php
        namespace App\Models;
        class User extends \Illuminate\Foundation\Auth\User {}`,
      'routes/web.php': [
        '<?php\nuse Illuminate\\Support\\Facades\\{Gate, Route};',
        ...rows.map(laravelRoute),
        routes,
      ].join('\n'),
    },
    ...rows.map(laravelClasses),
  );
}

function symfonyClasses(row, id) {
  return classFiles('src', SYMFONY_IMPORTS, id, [
    `class Desk extends \\Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController {
      #[Route('/row${id}/${row.path ?? 'act'}')] ${row.attribute ?? ''}
      ${handlerOf(row)}
    }`,
    '#[\\Doctrine\\ORM\\Mapping\\Entity] class Boat { public int $id; }',
    ...(row.classes ?? []),
  ]);
}

export function symfonyFiles(rows, { version = '7.4.*', security = '' } = {}) {
  const bundles = { 'symfony/framework-bundle': version, 'symfony/security-bundle': version };
  return Object.assign(
    {
      'composer.json': manifest(bundles, 'src'),
      'config/routes.yaml': 'app: { resource: ../src/, type: attribute }',
      'config/packages/security.yaml': `security:
  firewalls: { main: { http_basic: ~ } }
  ${security}`,
    },
    ...rows.map(symfonyClasses),
  );
}

const optionsOf = ({ folder }) => ({ cwd: folder, cache: false, gitEnvironment: GIT_ENVIRONMENT });

export function endpointsOf(files) {
  const project = new Project(optionsOf(new TestProject(files)));
  const { endpoints } = project.revision().catalogue;
  project.close();
  return endpoints;
}

/** The new findings of a change, which is written into the files as `«before→after»`. */
export async function newFindings(files) {
  const side = (choice) =>
    Object.fromEntries(
      Object.entries(files).map(([file, text]) => [file, text.replace(/«(.*?)→(.*?)»/gs, choice)]),
    );
  const project = new TestProject();
  const [base, head] = [project.commit(side('$1')), project.commit(side('$2'))];
  const { findings } = await check({ ...optionsOf(project), base, head });
  return findings.filter(({ state }) => state === 'new');
}

export const summaryOf = (findings) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

/** `table` maps a row's name to its handler, with the `level` that it must have. */
export function expectLevels(filesOf, table) {
  const endpoints = endpointsOf(filesOf(Object.values(table)));
  Object.entries(table).forEach(([name, { level }], id) => {
    const endpoint = endpoints.find(({ path }) => path.startsWith(`/row${id}/`));
    expect.soft(endpoint?.access, name).toBe(level);
  });
}

/** Each row has the errors and warnings that its change `gives`. */
export async function expectFindings(filesOf, table) {
  const findings = await newFindings(filesOf(Object.values(table)));
  Object.entries(table).forEach(([name, { gives }], id) => {
    const own = findings.filter(
      ({ symbol, severity }) => symbol.includes(`Row${id}\\`) && severity !== 'notice',
    );
    expect.soft(summaryOf(own), name).toEqual(gives);
  });
}
