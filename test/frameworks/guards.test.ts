import { expect, test } from 'vitest';
import { source, summariesByPath, symfonyProject } from './symfony/support.js';

const DENY = "$this->denyAccessUnlessGranted('A');";
const THROW = 'throw $this->createAccessDeniedException();';
const [A, B] = ["$this->isGranted('A')", "$this->isGranted('B')"];
const REDIRECTS = "$y ? $this->redirect('/a') : $this->redirect('/b')";

const HELPERS = `
  private function leave() { if ($y) { return $this->redirect('/a'); } return $this->redirect('/b'); }
  private function loggedInUser() { return $this->account; }
  private function need($role = 'DEFAULT', $what = null) { $this->denyAccessUnlessGranted($role, $what); }
  private function twice($it) { self::need(what: $it, role: 'INNER'); }
  private function may(): bool { return ${A}; }
  private function leaveUnlessAllowed() { if (${A}) { return; } ${THROW} }
  private function fail() { throw new \\DomainException(); }
  private function forever() { $this->forever(); $this->need('LOOP'); }
  private function respond() { if (!${A}) { return $this->redirectToRoute('x'); } return new Response(); }
  private function getUserOrFail() { return $this->getUser() ?? ${THROW} }
  private function wrote($user, $post): bool { return $post->author === $user; }
`;

/** Handlers' bodies, with the access level and guards that each must get. */
const BODIES = {
  [`if (!${A} || !${B}) { ${THROW} }`]: 'authorized A B',
  [`if (!(${B} || ${A})) { ${THROW} }`]: 'authorized A or B',
  [`if (${A} && ${B}) { return 1; } ${THROW}`]: 'authorized A B',
  [`${A} or ${THROW}`]: 'authorized A',
  [`!${A} && ${THROW}`]: 'authorized A',
  [`$x = ${A} ? 1 : ${THROW}`]: 'authorized A',
  [`$no = !${A}; if ($no) { exit; }`]: 'authorized A',
  [`$ok = ${A}; $ok = $other; if (!$ok) { throw new \\Exception(); }`]: 'open',
  [`if (${A}) { ${THROW} }`]: 'open',
  [`if (${A}) { $all = true; } return 1;`]: 'open',
  [`if (${A}) { if ($x) { return 1; } } return 2;`]: 'open',
  [`if ($this->getUser()) { return $this->redirectToRoute('home'); } return 1;`]: 'open',
  [`if (${A}) { return 1; } return 2;`]: 'unknown ?A',
  [`if (${A}) { $em->remove($post); } return $this->redirectToRoute('x');`]: 'unknown ?A',
  [`if ($post->isPrivate() && !${A}) { ${THROW} }`]: 'unknown ?A',
  [`if ($x) { ${DENY} } else { $this->denyAccessUnlessGranted('B'); }`]: 'authorized A or B',
  [`if ($x) { ${DENY} } else { ${DENY} }`]: 'authorized A',
  [`if (!$post) { throw $this->createNotFoundException(); } ${DENY}`]: 'authorized A',
  [`if ($x) { $this->addFlash('a', 'b'); return $this->redirect('/'); } ${DENY}`]: 'authorized A',
  [`if ($x) { $em->remove($post); return $this->redirect('/'); } ${DENY}`]: 'unknown ?A',
  [`if ($x) { $em->remove($post); return ${REDIRECTS}; } ${DENY}`]: 'unknown ?A',
  [`if ($x) { $em->remove($post); return $this->leave(); } ${DENY}`]: 'unknown ?A',
  [`if (!${A}) { return ${REDIRECTS}; }`]: 'authorized A',
  [`if (!${A}) { $this->note(); return $y ? $this->json([], 403) : $this->redirect('/'); }`]:
    'authorized A',
  [`if (!${A}) { return $this->leave(); }`]: 'authorized A',
  ['if (!$this->loggedInUser()->isAdmin()) { exit; }']: 'authorized isAdmin',
  [`$em->flush(); ${DENY}`]: 'unknown ?A',
  [`$request->getSession()->save(); ${DENY}`]: 'authorized A',
  [`return 1; ${DENY}`]: 'open',
  [`if (false) { ${DENY} }`]: 'open',
  [`foreach ($xs as $x) { ${DENY} }`]: 'unknown ?A',
  [`switch ($x) { case 1: case 2: ${DENY} break; default: ${THROW} }`]: 'authorized A',
  [`switch ($x) { case 1: ${DENY} }`]: 'unknown ?A',
  [`try { ${DENY} } catch (\\Throwable) { }`]: 'unknown ?A',
  [`try { ${DENY} return 1; } catch (\\Exception $e) { return 2; }`]: 'unknown ?A',
  [`try { ${DENY} } catch (\\Exception $e) { throw $e; }`]: 'authorized A',
  [`try { ${DENY} } catch (\\Exception) { return new JsonResponse([], 400); }`]: 'authorized A',
  [`$em->wrapInTransaction(function () { ${DENY} });`]: 'authorized A',
  [`$later = function () { ${DENY} };`]: 'unknown ?A',
  [`match (true) { ${A}, ${B} => null, default => ${THROW.slice(0, -1)} };`]: 'authorized A or B',
  [`$label = match (true) { ${A} => 'a', default => 'b' };`]: 'open',
  [`return ${A} ? $this->render('a') : $this->redirect('/');`]: 'authorized A',
  [`return ${A} ? $this->render('a') : $this->render('b');`]: 'open',
  [`if ($this->getUser()?->isAdmin() === false) { ${THROW} }`]: 'open',
  [`if ($this->getUser()?->isAdmin() !== true) { ${THROW} }`]: 'authorized isAdmin',
  [`switch ($this->getUser()->getRole()) { case 'b': case 'a': break; default: ${THROW} }`]:
    'authorized a or b',
  [`switch (true) { case ${A}: $all = true; break; default: $all = false; }`]: 'open',
  [`try { ${DENY} } finally { return 1; }`]: 'unknown ?A',
  ["$this->denyAccessUnlessGranted($x ? 'A' : 'PUBLIC_ACCESS');"]: 'unknown ?A',
  ['$check = $this->denyAccessUnlessGranted(...);']: 'open',

  ["$this->denyAccessUnlessGranted('E', [$post->getAuthor(), $id]);"]: 'authorized E(post, id)',
  ["$it = $repository->find($id); $this->denyAccessUnlessGranted('E', $it);"]: 'authorized E(id)',
  ["$post = new Post(); $this->denyAccessUnlessGranted('E', $post);"]: 'authorized E',
  ['$this->denyAccessUnlessGranted(subject: $post, attribute: Ability::Edit);']:
    'authorized edit(post)',
  ['$this->denyAccessUnlessGranted(\\Missing\\Voter::EDIT);']: 'authorized Missing\\Voter::EDIT',

  ['$this->need();']: 'authorized DEFAULT',
  ['$this->twice($post);']: 'authorized INNER(post)',
  ['$this->fromTrait();']: 'authorized TRAIT',
  ['parent::fromParent();']: 'authorized PARENT',
  ['$this->may(); return 1;']: 'open',
  ['if (!$this->may()) { $this->fail(); }']: 'authorized A',
  ['$this->leaveUnlessAllowed();']: 'authorized A',
  ['$this->forever();']: 'authorized LOOP',
  ['return $this->respond();']: 'authorized A',
  ['$this->respond(); return 1;']: 'open',
  ['$other->need();']: 'open',
  [`if (!${A}) { return $this->redirect('/'); } if ($x) { return $this->redirect('/a'); } return $this->redirect('/b');`]:
    'authorized A',
  [`if (!$this->getUser()->isNotAdmin()) { throw new \\Exception(); }`]: 'unknown ?',
  [`$page = $this->respond(); if ($x) { return $page; } $this->need('B');`]: 'authorized A or B',
  [`if ($x) { return $list->deniedApplications(); } ${DENY}`]: 'unknown ?A',

  ['$user = $this->getUserOrFail();']: 'authenticated',
  [`if (!$this->getUser() instanceof User) { ${THROW} }`]: 'authenticated',
  ['if (!$post->getUser()) { throw new \\Exception(); }']: 'open',
  [`if ($post->author !== $this->getUser()) { ${THROW} }`]: 'authorized owner(post)',
  [`if (!$this->wrote($this->getUser(), $post)) { ${THROW} }`]: 'authorized owner(post)',
  [`if (!$this->getUser()->isAdmin()) { ${THROW} }`]: 'authorized isAdmin',
  [`if (!in_array('R', $this->getUser()->getRoles())) { ${THROW} }`]: 'authorized R',
  [`if (!hash_equals($a, $b)) { ${THROW} }`]: 'unknown ?',
  [`if (!$this->isCsrfTokenValid('a', $b)) { ${THROW} }`]: 'open',

  ["require_plan('gold', $post);"]: 'authorized require_plan(gold)(post)',
  ['$this->acl->demand();']: 'authenticated',
  ['$other->demand();']: 'open',
  ['$this->acl->isMember(); return 1;']: 'open',
  [`if (!$this->acl->isMember()) { ${THROW} }`]: 'authenticated',
};

const POLICY = `
guards:
  attributes: { App\\Staff: authorized, Anyone: public }
  calls: { require_plan: authorized, 'App\\Acl::demand': authenticated, isMember: authenticated }
`;

test('tells which checks in a body every request must pass', () => {
  const bodies = Object.keys(BODIES);
  const methods = bodies.map(
    (body, index) =>
      `#[Route('/${index}')] function handle${index}(Post $post, $id, Request $request) { ${body} }`,
  );
  const found = summariesByPath(
    symfonyProject({
      'signal.policy.yml': POLICY,
      'src/Ability.php': source("enum Ability: string { case Edit = 'edit'; }"),
      'src/Base.php': source(`
        trait Checks { private function fromTrait() { $this->denyAccessUnlessGranted('TRAIT'); } }
        class Base { function fromParent() { $this->denyAccessUnlessGranted('PARENT'); } }`),
      'src/Posts.php': source(`class Posts extends Base {
        use Checks;
        private Acl $acl;
        ${methods.join('\n')}
        ${HELPERS}
      }`),
    }),
  );
  expect(Object.fromEntries(bodies.map((body, index) => [body, found[`/${index}`]]))).toEqual(
    BODIES,
  );
});

test("reads the policy's attributes, and doubts others that sound like guards", () => {
  const project = symfonyProject({
    'signal.policy.yml': POLICY,
    'src/Attributes.php': source(
      'class Staff {} class Boss extends Staff {} class RequiresPlan {}',
    ),
    'src/Posts.php': source(`class Posts {
      #[Route('/named'), Staff('post')] function named($post) {}
      #[Route('/subclass'), Boss] function subclass() {}
      #[Route('/public'), Anyone] function anyone() { if ($x) { ${DENY} } }
      #[Route('/unnamed'), RequiresPlan] function unnamed() {}
      #[Route('/missing'), RequiresNothing] function missing() {}
    }`),
  });
  expect(summariesByPath(project)).toEqual({
    '/named': 'authorized Staff(post)(post)',
    '/subclass': 'authorized Boss',
    '/public': 'public',
    '/unnamed': 'unknown ?#[RequiresPlan]',
    '/missing': 'open',
  });
});
