import { expect, test } from 'vitest';
import { expectFindings, laravelFiles, newFindings, summaryOf, symfonyFiles } from './tables.js';

const ERROR = ['error no-weakened-authorization'];
const OPENED = ['error controller-authorize', ...ERROR];
const WARNING = ['warning no-weakened-authorization'];

const signedIn = (rows) => laravelFiles(rows.map((row) => ({ signedIn: true, ...row })));
const ON_A_BOAT = { path: '{boat}', parameters: 'Request $request, Boat $boat' };

const sailing = (decision) => ({
  ...ON_A_BOAT,
  body: "Gate::authorize('sail', $boat);",
  policy: `function sail(User $user, Boat $boat) { return ${decision}; }`,
});

const requiring = (condition) =>
  `if (!(${condition.replace(/\b[A-Z]+\b/g, "$$this->isGranted('ROLE_$&')")})) {
    throw new AccessDeniedException();
  }`;

test('a change to a Laravel handler or its middleware is judged by who gets in', async () => {
  await expectFindings(signedIn, {
    'a check moves into a service': {
      ...ON_A_BOAT,
      body: "«Gate::authorize('sail', $boat)→app(Lock::class)->pass($boat)»;",
      classes: ["class Lock { function pass(Boat $boat) { Gate::authorize('sail', $boat); } }"],
      gives: [],
    },
    'a handler is retired with a 410': {
      body: "«Gate::authorize('sail');→»",
      answer: "return «['ok']→response()->json([], 410)»;",
      gives: [],
    },
    'a service loses its check': {
      body: 'app(Lock::class)->flood();',
      classes: ["class Lock { function flood() { «Gate::authorize('flood');→» Boat::all(); } }"],
      gives: ERROR,
    },
    'a helper computes another ability': {
      body: "$this->need(«'sink'→'view'»);",
      members: `function need($verb) {
        $ability = sprintf('%s.%s', $this->area, $verb);
        Gate::authorize($ability);
      }`,
      gives: WARNING,
    },
    'the handler is retired': {
      answer: "«Gate::authorize('sail'); return ['ok'];→abort(410);»",
      gives: [],
    },
    'an open route loses a feature switch': {
      signedIn: false,
      body: "«abort_unless(config('harbour.regatta'), 403);→»",
      gives: [],
    },
    'middleware loses its second refusal': {
      middleware: `if (!$request->user()) { return redirect('/gate'); }
        «if (!in_array($request->user()->email, config('crew'))) { return redirect('/'); }→»`,
      gives: WARNING,
    },
    'routeIs() exempts one more route': {
      signedIn: false,
      routeName: 'log',
      middleware: `if ($request->routeIs('tides'«→, 'row.log'»)) { return $next($request); }
        abort_unless(Auth::check(), 401);`,
      gives: OPENED,
    },
  });
});

test('an ability is judged by the policy behind it', async () => {
  await expectFindings(signedIn, {
    'it admits everyone': { ...sailing('«$boat->owner_id === $user->id→true»'), gives: ERROR },
    'it loses a condition': {
      ...sailing('$user->is_staff« && $user->club_id === $boat->club_id→»'),
      gives: ERROR,
    },
    'it gains a condition': {
      ...sailing('$user->is_staff«→ && $user->club_id === $boat->club_id»'),
      gives: [],
    },
    'a stricter one takes its place': {
      ...ON_A_BOAT,
      body: "Gate::authorize(«'board'→'sell'», $boat);",
      policy: `function sell(User $user, Boat $boat) { return $user->id === $boat->owner_id; }
        function board(User $user, Boat $boat) { return $boat->is_ferry || $this->sell($user, $boat); }`,
      gives: [],
    },
  });
});

test('a change to a Symfony handler is judged by who gets in', async () => {
  const onABoat = { path: '{id}', parameters: 'Boat $boat' };
  await expectFindings(symfonyFiles, {
    'brackets move': {
      body: requiring('«(MATE || COOK) && CREW→MATE || (COOK && CREW)»'),
      gives: ERROR,
    },
    'an alternative gains a condition': { body: requiring('MATE || COOK«→ && CREW»'), gives: [] },
    'a break skips the check': {
      attribute: "#[IsGranted('IS_AUTHENTICATED')]",
      body: `do {
        «→if ($request->query->has('quick')) { break; }»
        $this->denyAccessUnlessGranted('ROLE_MATE');
      } while (false);`,
      gives: ERROR,
    },
    'a general ability gives way to one on the record': {
      ...onABoat,
      attribute: "#[IsGranted(«'SELL_BOATS'→'SELL', 'boat'»)]",
      gives: WARNING,
    },
    'an ability gives way to one that cannot be compared': {
      ...onABoat,
      attribute: "#[IsGranted(«'BOARD'→'SELL'», 'boat')]",
      gives: WARNING,
    },
  });
});

test('routes that share a path or its shape are each compared with themselves', async () => {
  const routes = `
    Route::put('/berths', fn () => 'taken')->middleware(['auth', 'can:take']);
    Route::any('/berths', fn () => 'listed')->middleware(['auth', 'can:list']);
    Route::get('/flags/{country}', fn () => 'flag');
    Route::«get→post»('/flags/{number}', [App\\Row0\\Desk::class, 'act'])
      ->whereNumber('number')->middleware(['auth', 'can:hoist']);`;
  const findings = await newFindings(laravelFiles([{ signedIn: true }], routes));
  expect(findings.filter(({ rule }) => /authoriz/.test(rule))).toEqual([]);
});

test('a handler is known by its body under another name and path', async () => {
  const findings = await newFindings({
    ...symfonyFiles([]),
    'src/Office.php': String.raw`<?php
      namespace App;
      use Symfony\Component\Routing\Attribute\Route;
      use Symfony\Component\Security\Http\Attribute\IsGranted;
      class Office {
        #[Route('«/dues→/fees»'), IsGranted('«ROLE_PURSER→IS_AUTHENTICATED»')]
        function «dues→fees»(Ledger $ledger) {
          $open = $ledger->unpaid();
          foreach ($open as $bill) { $ledger->remind($bill->debtor, 'overdue'); }
          return $ledger->print($open, count($open));
        }
      }`,
  });
  expect(summaryOf(findings)).toContain(ERROR[0]);
});

test('allow_if_all_abstain casts doubt on an ability with no known voter, and on no role', async () => {
  const security = '«→access_decision_manager: { allow_if_all_abstain: true }»';
  await expectFindings((rows) => symfonyFiles(rows, { security }), {
    ability: {
      attribute: "#[IsGranted('DREDGE')]",
      gives: ['warning controller-authorize', ...WARNING],
    },
    role: { attribute: "#[IsGranted('ROLE_MATE')]", gives: [] },
  });
});

test('an access rule that comes to list the common verbs leaves the others open', async () => {
  const verbs = 'GET, HEAD, OPTIONS, POST, PUT, PATCH, DELETE';
  const security = `access_control: [{ path: ^/row, roles: ROLE_MATE«→, methods: [${verbs}]» }]`;
  await expectFindings((rows) => symfonyFiles(rows, { security }), {
    'a route for every verb': { gives: OPENED },
  });
});
