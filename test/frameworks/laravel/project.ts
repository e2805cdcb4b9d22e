import { TestProject } from '../../support/project.js';

export function phpFile(code, namespace = '') {
  const facades = ['Auth', 'Gate', 'Route'].map(
    (name) => `use Illuminate\\Support\\Facades\\${name};`,
  );
  return `<?php ${namespace && `namespace ${namespace};`} ${facades.join(' ')}\n${code}\n`;
}

export function bootstrap(middleware = '', routing = "web: __DIR__.'/../routes/web.php'") {
  return phpFile(`return Illuminate\\Foundation\\Application::configure()
    ->withRouting(${routing})
    ->withMiddleware(function ($middleware) { ${middleware} })
    ->create();`);
}

/** An application with these routes, whose code starts on line 2, and these classes in `App`. */
export function application(routes, classes = '', files = {}) {
  return {
    'composer.json': JSON.stringify({ require: { 'laravel/framework': '^12.0' } }),
    'bootstrap/app.php': bootstrap(),
    'routes/web.php': phpFile(routes),
    'app/Classes.php': phpFile(`class Ping { function __invoke() {} }\n${classes}`, 'App'),
    ...files,
  };
}

export function routesOf(files) {
  const { stdout, stderr } = new TestProject(files).run(['routes', '--format', 'json']);
  const { routes } = JSON.parse(stdout);
  const byPath = (describe) =>
    Object.fromEntries(routes.map((route) => [route.path, describe(route)]));
  return { routes, stderr, byPath, access: byPath(({ access }) => access) };
}
