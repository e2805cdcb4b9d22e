import { describe, expect, it } from 'vitest';
import { application, rulesOf, withController } from './support.js';

const recordsOf = (files) => application('laravel', files).records();
const storeOf = async (members, files) =>
  (await recordsOf(withController(members, files))).LoanController.methods.find(
    ({ name }) => name === 'store',
  );

describe('the kind of a class', () => {
  it.each([
    ['job', 'app/Remind.php', 'class Remind implements ShouldQueue {}'],
    ['job', 'app/Jobs/Remind.php', 'class Remind { function handle() {} }'],
    ['command', 'app/Remind.php', 'class Remind extends Command {}'],
    ['event', 'app/Events/Service/Remind.php', 'class Remind {}'],
    [
      'event',
      'app/Remind.php',
      'class Remind { use \\Illuminate\\Foundation\\Events\\Dispatchable; }',
    ],
    ['listener', 'app/Listeners/Remind.php', 'class Remind implements ShouldQueue {}'],
    [
      'middleware',
      'app/Remind.php',
      'class Remind { function handle($request, \\Closure $next) {} }',
    ],
    ['service', 'app/Services/Mail/Remind.php', 'class Remind {}'],
    ['repository', 'app/LoanRepository.php', 'class LoanRepository {}'],
    [undefined, 'app/Models/Service.php', 'class Service {}'],
    [undefined, 'app/Services/LateException.php', 'class LateException extends \\Exception {}'],
    [undefined, 'app/Jobs/Base.php', 'abstract class Base implements ShouldQueue {}'],
    [
      undefined,
      'app/Remind.php',
      'class Remind extends \\Illuminate\\Mail\\Mailable implements ShouldQueue {}',
    ],
  ])('is %s for %s: %s', async (type, file, code) => {
    const records = Object.values(await recordsOf({ [file]: code }));
    expect(records.map((record) => [record.type, record.inferred])).toEqual(
      type ? [[type, true]] : [],
    );
  });
});

it.each([
  ['default', ''],
  ['mail', "public $queue = 'mail';"],
  [
    'mail',
    "const ON = 'mail'; function __construct() { $this->onConnection('redis')->onQueue(self::ON); }",
  ],
  ['mail', "function __construct() { $this->queue = 'mail'; }"],
  ["config('queues.mail')", "function __construct() { $this->onQueue(config('queues.mail')); }"],
])('a job is on the queue %s with: %s', async (queue, members) => {
  const { Remind } = await recordsOf({
    'app/Remind.php': `class Remind implements ShouldQueue { ${members} }`,
  });
  expect(Remind.queue).toBe(queue);
});

it('gives commands their signature and schedule, closures and those of packages too', async () => {
  const records = await recordsOf({
    'app/Remind.php': `class Remind extends Command {
      protected $signature = 'loans:remind {branch : Where}
        {--force} {--days=3 : How late}';
      protected $description = 'Reminds borrowers';
    }`,
    'app/Sweep.php': 'class Sweep implements ShouldQueue {}',
    'app/Console/Kernel.php': `class Kernel {
      function schedule(\\Illuminate\\Console\\Scheduling\\Schedule $schedule) {
        $schedule->job(new \\App\\Sweep)->hourly()->onOneServer();
        $schedule->command(\\App\\Remind::class)->sundays();
      }
    }`,
    'routes/console.php': `Schedule::command('loans:remind north --force')->dailyAt('03:00');
      Schedule::command('model:prune')->daily();
      Artisan::command('loans:count {branch?}', fn () => 1)->purpose('Counts loans');`,
  });
  expect(records).toMatchObject({
    Remind: {
      signature: 'loans:remind {branch} {--days=3} {--force}',
      description: 'Reminds borrowers',
      schedule: ["dailyAt('03:00')", 'sundays()'],
    },
    Sweep: { schedule: ['hourly()'] },
    'model:prune': { type: 'command', schedule: ['daily()'] },
    'loans:count': { signature: 'loans:count {branch?}', description: 'Counts loans' },
  });
  expect(Object.keys(records)).toHaveLength(4);
});

it('finds listeners by discovery, in a provider and as subscribers', async () => {
  const records = await recordsOf({
    'app/Listeners/Found.php': 'class Found { function handle(\\App\\Lent $event) {} }',
    'app/Named.php': 'class Named {}',
    'app/Provider.php':
      'class Provider { function boot() { Event::listen(Paid::class, Named::class); } }',
    'app/Audit.php':
      "class Audit { function subscribe($events) { return [Lost::class => 'onLost']; } }",
  });
  expect(
    Object.values(records).map(({ name, type, listens_to }) => [name, type, listens_to[0].event]),
  ).toEqual([
    ['Audit', 'listener', 'App\\Lost'],
    ['Found', 'listener', 'App\\Lent'],
    ['Named', 'listener', 'App\\Paid'],
  ]);
});

describe('the input of a handler', () => {
  it.each([
    "$request->validate(['isbn' => 'max:13|required']);",
    "request()->validateWithBag('loan', ['isbn' => ['required', 'max:' . self::LENGTH]]);",
    "$this->validate($request, $this->rules()['store']);",
    "Validator::make($request->all(), array_merge(['isbn' => 'nullable'], $this->rules()['store']));",
    "$rules = ['isbn' => ['required']]; $rules['isbn'][] = 'max:13'; validator([], $rules);",
    "apiValidator($request->all(), ['isbn' => 'required|max:13']);",
    "$this->check($request, ['isbn' => 'required|max:13']);",
    "$request->validate(collect(['due' => 'date', ...$this->rules()['store']])->except('due')->all());",
  ])('is read from %s', async (body) => {
    const store = await storeOf(`const LENGTH = 13;
      function store(Request $request) { ${body} }
      private function rules() { return ['store' => ['isbn' => 'required|max:13']]; }
      private function check($given, $rules) { $given->validate($rules); }`);
    expect(rulesOf(store)).toEqual({ isbn: 'required|max:13' });
  });

  it("is a form request's rules, with its parent's, and with what depends on the request left open", async () => {
    const store = await storeOf('function store(StoreLoan $request) {}', {
      'app/Base.php':
        "class Base extends FormRequest { function rules() { return ['note' => 'string']; } }",
      'app/StoreLoan.php': `class StoreLoan extends Base {
        function rules() {
          return parent::rules() + [
            'isbn' => [Rule::unique('loans')->ignore($this->loan), function () {}],
            'due' => [$this->isMethod('post') ? 'required' : 'nullable', 'date'],
            ...extra_rules(),
          ];
        }
      }`,
    });
    expect(rulesOf(store)).toEqual({
      due: 'date|(nullable or required)',
      isbn: "Rule::unique('loans')->ignore(…)|closure",
      note: 'string',
      '…': 'extra_rules()',
    });
  });

  it('is not what some other `validate()` takes', async () => {
    const store = await storeOf(
      "function store() { auth()->validate(['email' => 'a@example.test']); }",
    );
    expect(store.validates).toEqual([]);
  });

  it('is read in a Livewire component, from its rules and its attributes', async () => {
    const { Lend } = await recordsOf({
      'app/Lend.php': `class Lend extends \\Livewire\\Component {
        #[\\Livewire\\Attributes\\Validate('required')] public $isbn;
        protected $rules = ['due' => 'date'];
        function save() { $this->validate(); }
      }`,
    });
    expect(rulesOf(Lend.methods[0])).toEqual({ due: 'date', isbn: 'required' });
  });

  it('comes to an end where the rules call themselves or double without end', async () => {
    const store = await storeOf('function store(StoreLoan $request) {}', {
      'app/StoreLoan.php': `class StoreLoan extends FormRequest {
        function rules() {
          $rules = ['a']; ${'$rules = [...$rules, ...$rules];'.repeat(60)}
          $nested = ['a']; ${'$nested = [$nested, $nested];'.repeat(60)}
          return ['isbn' => 'required', 'many' => $rules, 'deep' => $nested] + $this->again();
        }
        private function again() { return array_merge($this->again(), $this->again()); }
      }`,
    });
    expect(rulesOf(store).isbn).toBe('required');
  });
});

it('gives the same records with and without installed packages', async () => {
  const app = application('laravel', {
    'app/Remind.php':
      'class Remind implements ShouldQueue { public $queue = \\Acme\\Queues::MAIL; }',
  });
  const before = await app.records();
  app.project.write({
    'vendor/composer/autoload_psr4.php':
      "<?php return array(\n'Acme\\\\' => array($vendorDir . '/acme'),\n);",
    'vendor/acme/Queues.php': "<?php namespace Acme; class Queues { const MAIL = 'mail'; }",
  });
  expect(before.Remind.queue).toBe('Queues::MAIL');
  expect(await app.records()).toEqual(before);
});

it('tells events from jobs, and gives the summary of the docblock', async () => {
  const store = await storeOf(
    `/**
      * Lends a book
      * to a member.
      *
      * More.
      */
    function store() { event(new Lent); Paid::dispatch(); $this->later(); }
    private function later() {
      Remind::dispatch()->onQueue('mail');
      $job = new Sweep; dispatch($job);
      Bus::chain([new Index])->dispatch();
    }`,
    { 'app/Paid.php': 'class Paid { use \\Illuminate\\Foundation\\Events\\Dispatchable; }' },
  );
  expect(store.route).toMatchObject({
    method: 'post',
    path: '/loans',
    description: 'Lends a book to a member.',
  });
  expect(store.emits.map(({ event }) => event)).toEqual(['App\\Lent', 'App\\Paid']);
  expect(store.dispatches).toEqual([
    { class: 'App\\Index' },
    { class: 'App\\Remind', queue: 'mail' },
    { class: 'App\\Sweep' },
  ]);
});
