import { generate } from '../../../src/generate.js';
import { diffDocumentation } from '../../../src/queries.js';
import { describeChanges } from '../../../src/report/wording/changes.js';
import { PLAIN } from '../../../src/report/wording/style.js';
import { GIT_ENVIRONMENT, TestProject } from '../../support/project.js';

const IMPORTS = {
  laravel: [
    'Illuminate\\Console\\Command',
    'Illuminate\\Contracts\\Queue\\ShouldQueue',
    'Illuminate\\Foundation\\Http\\FormRequest',
    'Illuminate\\Http\\Request',
    'Illuminate\\Support\\Facades\\{Artisan, Bus, Event, Route, Schedule, Validator}',
    'Illuminate\\Validation\\Rule',
  ],
  symfony: [
    'Symfony\\Component\\Console\\Attribute\\{Argument, AsCommand, Option}',
    'Symfony\\Component\\EventDispatcher\\{EventDispatcherInterface, EventSubscriberInterface}',
    'Symfony\\Component\\Form\\AbstractType',
    'Symfony\\Component\\HttpKernel\\Attribute\\{MapQueryParameter, MapRequestPayload}',
    'Symfony\\Component\\Messenger\\Attribute\\{AsMessage, AsMessageHandler}',
    'Symfony\\Component\\Messenger\\MessageBusInterface',
    'Symfony\\Component\\Routing\\Attribute\\Route',
    'Symfony\\Component\\Validator\\Constraints as Assert',
  ],
};
const PACKAGES = { laravel: 'laravel/framework', symfony: 'symfony/framework-bundle' };

/** Gives each piece of PHP the namespace of its folder, and the framework's usual imports. */
function sources(framework, files) {
  const imports = IMPORTS[framework].map((name) => `use ${name};`).join(' ');
  const entries = Object.entries(files).map(([file, code]) => {
    if (code === null || !file.endsWith('.php')) return [file, code];
    const [root, ...folders] = file.split('/').slice(0, -1);
    const namespace = root === 'app' ? `namespace ${['App', ...folders].join('\\')};` : '';
    return [file, `<?php ${namespace} ${imports}\n${code}\n`];
  });
  return Object.fromEntries(entries);
}

export function application(framework, files) {
  const project = new TestProject();
  const composer = {
    require: { [PACKAGES[framework]]: '*' },
    autoload: { 'psr-4': { 'App\\': 'app/' } },
  };
  project.commit({
    'composer.json': JSON.stringify(composer),
    'app/Empty.php': '<?php',
    ...sources(framework, files),
  });
  const options = { cwd: project.folder, cache: false, gitEnvironment: GIT_ENVIRONMENT };
  const edit = (edits) => project.write(sources(framework, edits));
  const changes = (edits) => {
    edit(edits);
    return diffDocumentation({ ...options, base: 'main' }).report.changes;
  };
  return {
    project,
    edit,
    changes,
    /** What the comment says of inferred records. */
    sentences: (edits) =>
      describeChanges(changes(edits), PLAIN)
        .filter(({ heading }) => heading.includes('inferred'))
        .flatMap(({ sentences }) => sentences),
    async records() {
      await generate(options);
      const { classes } = JSON.parse(project.read('docs/signal.json'));
      return Object.fromEntries(classes.map((record) => [record.name, record]));
    },
  };
}

/** A Laravel application's files, with `POST /loans` handled by `LoanController::store`. */
export function withController(members, files = {}) {
  return {
    'routes/web.php': "Route::post('/loans', [App\\LoanController::class, 'store']);",
    'app/LoanController.php': `class LoanController { ${members} }`,
    ...files,
  };
}

export function rulesOf({ validates }) {
  return Object.fromEntries(validates.map(({ field, rules }) => [field, rules]));
}
