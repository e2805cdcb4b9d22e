import { TestProject } from '../../support/project.js';

export const COMPOSER = {
  'composer.json': JSON.stringify({
    require: { 'symfony/framework-bundle': '^7.4' },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
};

export const IMPORT_CONTROLLERS = 'controllers: { resource: routing.controllers }\n';

/** A file in the namespace `App`, with the usual imports. */
export function source(code) {
  return `<?php
namespace App;
use Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController;
use Symfony\\Component\\ExpressionLanguage\\Expression;
use Symfony\\Component\\HttpFoundation\\{JsonResponse, Request, Response};
use Symfony\\Component\\Routing\\Attribute\\Route;
use Symfony\\Component\\Security\\Http\\Attribute\\{CurrentUser, IsGranted};
${code}
`;
}

/** A controller with one method for each path, with the attributes given for it. */
export function controller(name, attributesByPath) {
  const methods = Object.entries(attributesByPath).map(
    ([path, attributes], index) =>
      `#[Route('${path}')] ${attributes}\npublic function action${index}() { return ${index}; }`,
  );
  return source(`class ${name} {\n${methods.join('\n')}\n}`);
}

export function security(...rules) {
  const list = rules.map((rule) => `    - ${rule}\n`).join('');
  return `security:\n  firewalls:\n    main: { lazy: true }\n  access_control:\n${list}`;
}

export function symfonyProject(files) {
  return new TestProject({ ...COMPOSER, ...files });
}

/** `authorized EDIT(post)`: the access level, then each guard's ability and subjects. */
export function summary({ access, guards }) {
  const checks = guards.map((guard) => {
    const subjects = guard.subjects.length > 0 ? `(${guard.subjects.join(', ')})` : '';
    return `${guard.access === 'unknown' ? '?' : ''}${guard.ability ?? ''}${subjects}`;
  });
  return [access, ...checks].filter(Boolean).join(' ');
}

export function summariesByPath(project) {
  const { routes } = project.json('routes');
  return Object.fromEntries(routes.map((route) => [route.path, summary(route)]));
}
