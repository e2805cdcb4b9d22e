import { describe, expect, it } from 'vitest';
import { application, withController } from './support.js';

const request = (rules) => ({
  'app/StoreLoan.php': `class StoreLoan extends FormRequest { function rules() { return ${rules}; } }`,
});
const withRequest = (rules, files = {}) =>
  application(
    'laravel',
    withController('function store(StoreLoan $request) {}', { ...request(rules), ...files }),
  );

it.each([
  [
    "['isbn' => 'max:13', 'branch_id' => 'required|integer']",
    'takes a new required field `branch_id`',
  ],
  ["['isbn' => 'max:13', 'note' => 'sometimes|required']", 'takes a new field `note`'],
  ["['isbn' => 'required|max:13']", 'now requires `isbn`'],
  ["['isbn' => 'max:10']", 'now checks `max:10` instead of `max:13` on `isbn`'],
  ['[]', 'no longer validates `isbn`'],
  ["config('rules.loan')", 'now has rules that the source does not tell'],
])('a form request that now returns %s: the route %s', (rules, clause) => {
  expect(withRequest("['isbn' => 'max:13']").sentences(request(rules))).toEqual([
    `\`POST /loans\` ${clause}`,
  ]);
});

it('says once what several routes gain from one form request', () => {
  const app = withRequest('[]', {
    'routes/web.php': `Route::post('/loans', [App\\LoanController::class, 'store']);
      Route::put('/loans', function (App\\StoreLoan $request) {});`,
  });
  expect(app.sentences(request("['isbn' => 'required']"))).toEqual([
    'Each of `POST /loans` and `PUT /loans` takes a new required field `isbn`',
  ]);
});

it('names a new component with what a reviewer asks about it', () => {
  const sentences = application('laravel', {}).sentences({
    'app/Jobs/SendReminder.php':
      "class SendReminder implements ShouldQueue { public $queue = 'mail'; }",
    'app/Listeners/Audit.php':
      '/** Keeps the log. */ class Audit { function handle(\\App\\Lent $event) {} }',
    'app/Remind.php': "class Remind extends Command { protected $signature = 'loans:remind'; }",
    'routes/console.php': "Schedule::command('loans:remind')->daily();",
    ...withController(
      "function store(Request $request) { $request->validate(['isbn' => 'required', 'note' => '']); event(new Lent); }",
    ),
  });
  expect(sentences).toEqual([
    '`POST /loans` requires `isbn`; also takes `note`; emits `Lent`',
    'Added job `SendReminder` on queue `mail`',
    'Added listener `Audit` for `Lent`: Keeps the log.',
    'Added command `Remind` as `loans:remind`, scheduled `daily()`',
  ]);
});

describe('a change shows in a class whose own file it does not touch', () => {
  const limit = (value) => ({ 'app/Limits.php': `class Limits { const ISBN = ${value}; }` });
  const helper = (value) => ({
    'app/Book.php': `class Book { static function rules() { return self::isbn(); } static function isbn() { return ['isbn' => 'max:${value}']; } }`,
  });
  const trait = (value) => ({
    'app/Checks.php': `trait Checks { function isbn() { return 'max:${value}'; } }`,
  });
  const parent = (value) => ({
    'app/Base.php': `class Base extends FormRequest { function isbn() { return 'max:${value}'; } }`,
  });
  const shared = (value) => ({ 'app/Sizes.php': `interface Sizes { const ISBN = ${value}; }` });
  const own = "function rules() { return ['isbn' => $this->isbn()]; }";

  it.each([
    [
      "an interface's constant",
      shared,
      {
        'app/Limits.php': 'class Limits implements Sizes {}',
        ...request("['isbn' => 'max:' . Limits::ISBN]"),
      },
    ],
    ['a constant', limit, request("['isbn' => 'max:' . Limits::ISBN]")],
    ["another class's rules", helper, request('Book::rules()')],
    [
      'a trait',
      trait,
      { 'app/StoreLoan.php': `class StoreLoan extends FormRequest { use Checks; ${own} }` },
    ],
    [
      'a parent under an alias',
      parent,
      { 'app/StoreLoan.php': `use App\\Base as Above; class StoreLoan extends Above { ${own} }` },
    ],
  ])('through %s', (_, source, files) => {
    expect(withRequest('[]', { ...source(13), ...files }).sentences(source(10))).toEqual([
      '`POST /loans` now checks `max:10` instead of `max:13` on `isbn`',
    ]);
  });

  it('through the schedule, and through a provider', () => {
    const provider = (body) => ({
      'app/Provider.php': `class Provider { function boot() { ${body} } }`,
    });
    const app = application('laravel', {
      'app/Remind.php': "class Remind extends Command { protected $signature = 'loans:remind'; }",
      'app/Listeners/Audit.php': 'class Audit {}',
      'routes/console.php': "Schedule::command('loans:remind')->daily();",
      ...provider(''),
    });
    expect(
      app.sentences({
        'routes/console.php': "Schedule::command('loans:remind')->hourly();",
        ...provider('Event::listen(Lent::class, Listeners\\Audit::class);'),
      }),
    ).toEqual([
      '`Audit` now listens to `Lent`',
      '`Remind` now runs `hourly()` instead of `daily()`',
    ]);
  });
});

describe('nothing has changed after', () => {
  const before = withController(
    `/** Lends a book. */
    function store(Request $request, $id) {
      $request->validate(['isbn' => 'required|max:13', 'member' => 'unique:members,id,' . $id]);
      event(new Lent); Remind::dispatch();
    }`,
    {
      'app/Remind.php': 'class Remind implements ShouldQueue { function handle() {} }',
      'app/Services/Desk.php': 'class Desk { function lend() {} }',
    },
  );

  it.each([
    [
      'editing bodies',
      {
        'app/Remind.php':
          'class Remind implements ShouldQueue { function handle() { logger(1); } }',
        'app/Services/Desk.php':
          'class Desk { function __construct(Clock $clock) {} function lend() { event(new Lent); } }',
      },
    ],
    [
      'reordering, reformatting, renaming a variable and extracting a method',
      withController(`/**
         * Lends
         * a book.
         */
        function store(Request $given, $member) {
          Remind::dispatch(); $this->announce();
          $rules = ["member" => "unique:members,id,{$member}", "isbn" => ["max:13", "required"]];
          $given->validate($rules);
        }
        private function announce() { Event::dispatch(new Lent()); }`),
    ],
    [
      'moving the rules into a form request',
      withController(
        '/** Lends a book. */ function store(StoreLoan $request) { event(new Lent); Remind::dispatch(); }',
        request("['isbn' => 'required|max:13', 'member' => 'unique:members,id,' . $this->id]"),
      ),
    ],
  ])('%s', (_, edits) => {
    expect(application('laravel', before).changes(edits)).toEqual([]);
  });
});

it('shows a renamed job as one move, and not in the handler that dispatches it', () => {
  const files = (name) =>
    withController(`function store() { ${name}::dispatch(); }`, {
      [`app/${name}.php`]: `class ${name} implements ShouldQueue { function handle($mailer) { $mailer->to($this->member)->send(new Note($this->loan)); } }`,
    });
  expect(
    application('laravel', files('Remind')).sentences({
      'app/Remind.php': null,
      ...files('Nudge'),
    }),
  ).toEqual(['`Nudge` was renamed from `Remind`']);
});

it('leaves it to the endpoints to tell that a handler has lost its route', () => {
  const app = application(
    'laravel',
    withController(
      "/** Lends. */ function store(Request $request) { $request->validate(['isbn' => '']); }",
    ),
  );
  expect(app.sentences({ 'routes/web.php': '' })).toEqual([]);
});

it('does not take a broken form request for one without rules', () => {
  const app = withRequest("['isbn' => 'required']");
  const report = app
    .edit({ 'app/StoreLoan.php': 'class StoreLoan {{' })
    .json('check', '--base', 'main');
  expect(report.passed).toBe(false);
  expect(report.changes.flatMap(({ fields }) => fields).map(({ field }) => field)).not.toContain(
    'validates',
  );
});

it("shows a model's own rules under its name", () => {
  const loan = (limit) => ({
    'app/Loan.php': `class Loan extends \\Illuminate\\Database\\Eloquent\\Model { protected $rules = ['note' => 'max:${limit}']; }`,
  });
  expect(application('laravel', loan(9)).sentences(loan(5))).toEqual([
    '`Loan` now checks `max:5` instead of `max:9` on `note`',
  ]);
});

it('follows a function that wraps the validator, and keeps a pattern whole', () => {
  const helper = (pattern) => ({
    'app/helpers.php': `function validateLoan($data, $more) { return Validator::make($data, ['isbn' => ['string', 'regex:/${pattern}/']] + $more); }`,
  });
  const app = application(
    'laravel',
    withController("function store() { validateLoan([], ['due' => 'date']); }", helper('a|b')),
  );
  expect(app.sentences(helper('a|c'))).toEqual([
    '`POST /loans` now checks `regex:/a|c/` instead of `regex:/a|b/` on `isbn`',
  ]);
});
