// How the generated code is spelled in a Symfony project.

import { ABILITIES, pick } from './rules.js';

const IMPORTS = [
  'App\\Entity\\Post',
  'App\\Entity\\User',
  'Doctrine\\ORM\\EntityManagerInterface',
  'Symfony\\Bundle\\SecurityBundle\\Security',
  'Symfony\\Component\\HttpFoundation\\JsonResponse',
  'Symfony\\Component\\HttpFoundation\\RedirectResponse',
  'Symfony\\Component\\HttpFoundation\\Request',
  'Symfony\\Component\\HttpKernel\\Exception\\BadRequestHttpException',
  'Symfony\\Component\\HttpKernel\\Exception\\NotFoundHttpException',
  'Symfony\\Component\\Routing\\Attribute\\Route',
  'Symfony\\Component\\Security\\Core\\Authentication\\Token\\TokenInterface',
  'Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException',
];

const SHARED_FILES = {
  'composer.json': JSON.stringify({
    require: { 'symfony/framework-bundle': '^7.0', 'symfony/security-bundle': '^7.0' },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'config/routes.yaml': 'controllers: { resource: ../src/Controller/, type: attribute }',
  'config/packages/security.yaml': 'security: { firewalls: { main: { lazy: true } } }',
  'src/Entity/User.php': `<?php namespace App\\Entity;
#[\\Doctrine\\ORM\\Mapping\\Entity]
class User implements \\Symfony\\Component\\Security\\Core\\User\\UserInterface {
    public function __construct(private int $id) {}
    public function getId(): int { return $this->id; }
}`,
  'src/Entity/Post.php': `<?php namespace App\\Entity;
#[\\Doctrine\\ORM\\Mapping\\Entity]
class Post {
    public function __construct(private User $author, private string $title = '') {}
    public function getAuthor(): User { return $this->author; }
    public function getTitle(): string { return $this->title; }
}`,
};

function argumentsFor(right, { post }) {
  if (right === 'signed-in') return `'IS_AUTHENTICATED'`;
  const name = right.toUpperCase();
  return ABILITIES.includes(right) ? `'${name}', ${post}` : `'ROLE_${name}'`;
}

function spellingsOf(right, scope) {
  const security = scope.isController ? '$this' : scope.service('security');
  const user = scope.user ?? `${security}->getUser()`;
  const author = `${scope.post}->getAuthor()`;
  if (right === 'owner') {
    return [`(${author} === ${user})`, `(${user}?->getId() === ${author}->getId())`];
  }
  const granted = `${security}->isGranted(${argumentsFor(right, scope)})`;
  if (right !== 'signed-in') return [granted];
  return [granted, `(${user} !== null)`, `(${user} instanceof User)`];
}

export const symfony = {
  name: 'Symfony',
  folder: 'src',
  imports: IMPORTS,
  controllers: {
    namespace: 'App\\Controller',
    parent: '\\Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController',
  },
  services: [
    { type: 'Security', name: 'security' },
    { type: 'EntityManagerInterface', name: 'entityManager' },
  ],
  ask: ({ right, spelling }, scope) => pick(spellingsOf(right, scope), spelling),
  raises: ({ isController }) => [
    isController
      ? 'throw $this->createAccessDeniedException()'
      : 'throw new AccessDeniedException()',
    'throw new AccessDeniedException()',
    'throw new NotFoundHttpException()',
  ],
  refusals: () => [`new RedirectResponse('/')`, `new JsonResponse(['error' => 'No.'], 403)`],
  enforcements: ({ rule, no }, scope) => [
    scope.isController && rule.right && rule.right !== 'owner'
      ? `$this->denyAccessUnlessGranted(${argumentsFor(rule.right, scope)});`
      : `if (${no}) { throw new AccessDeniedException(); }`,
  ],
  flag: ({ request }) => `${request}->query->getBoolean('preview')`,
  mode: ({ request }) => `${request}->query->get('mode')`,
  read: ({ post }) => `${post}->getTitle()`,
  write: ({ service }) => `${service('entityManager')}->flush();`,
  invalid: () => 'throw new BadRequestHttpException();',
  answer: ({ post }) => `new JsonResponse(['title' => ${post}->getTitle()])`,
  redirect: () => `new RedirectResponse('/posts')`,
  routeAttribute: (path, id) => `#[Route('${path}', name: 'case_${id}', methods: ['POST'])]\n`,

  decider: (id, { post, user, voter }) => ({
    namespace: 'App\\Security',
    name: `${voter}${id}`,
    parent: '\\Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter',
    signature: `protected function voteOnAttribute(string $attribute, mixed ${post}, TokenInterface $token): bool`,
    opening: `${user} = $token->getUser();\n`,
    members: [
      `protected function supports(string $attribute, mixed ${post}): bool { return $attribute === 'UPDATE_${id}' && ${post} instanceof Post; }`,
    ],
    record: 'Post',
    question: `$this->denyAccessUnlessGranted('UPDATE_${id}', ${post});`,
    files: {},
  }),

  projectFiles: () => SHARED_FILES,
};
