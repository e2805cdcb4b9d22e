import { expect, it } from 'vitest';
import { application, rulesOf } from './support.js';

const recordsOf = (files) => application('symfony', files).records();
const controller = (method) => ({
  'app/LoanController.php': `class LoanController { #[Route('/loans', methods: 'POST')] ${method} }`,
});

it('reads a mapped payload with its constraints, and query parameters', async () => {
  const { LoanController } = await recordsOf({
    ...controller(
      'function store(#[MapRequestPayload] NewLoan $loan, #[MapQueryParameter] int $page = 1) {}',
    ),
    'app/NewLoan.php': `class NewLoan {
      function __construct(
        #[Assert\\Length(min: 10, max: 13, maxMessage: 'Too long')] public string $isbn,
        #[Assert\\Valid] public ?Branch $branch = null,
      ) {}
    }`,
    'app/Branch.php': 'class Branch { #[Assert\\NotBlank] public $name; }',
  });
  expect(rulesOf(LoanController.methods[0])).toEqual({
    branch: 'nullable|Branch|Valid',
    'branch.name': 'required|NotBlank',
    isbn: 'required|string|Length(max: 13, min: 10)',
    page: 'int',
  });
});

it("reads a form's fields, with the constraints of its data class", async () => {
  const { LoanController } = await recordsOf({
    ...controller('function store() { $this->createForm(LoanType::class); }'),
    'app/LoanType.php': `class LoanType extends AbstractType {
      function buildForm($builder) {
        $builder->add('isbn')->add('note', null, ['label' => 'Note', 'constraints' => [new Assert\\Length(max: 9)]])
          ->add('save', \\Symfony\\Component\\Form\\Extension\\Core\\Type\\SubmitType::class);
      }
      function configureOptions($resolver) { $resolver->setDefaults(['data_class' => Loan::class]); }
    }`,
    'app/Loan.php':
      'class Loan { #[Assert\\Isbn] private $isbn; #[Assert\\NotNull] private $member; }',
  });
  expect(rulesOf(LoanController.methods[0])).toEqual({ isbn: 'Isbn', note: 'Length(max: 9)' });
});

it('tells events from messages by what dispatches them', async () => {
  const { LoanController } = await recordsOf(
    controller(`function store(EventDispatcherInterface $events, MessageBusInterface $bus) {
      $events->dispatch(new Lent); $events->dispatch(new Lent, 'loan.first'); $bus->dispatch(new Remind);
    }`),
  );
  const [{ emits, dispatches }] = LoanController.methods;
  expect(emits.map(({ event }) => event)).toEqual(['App\\Lent', 'loan.first']);
  expect(dispatches).toEqual([{ class: 'App\\Remind' }]);
});

it('gives a message handler its message, transport and schedule', async () => {
  const app = application('symfony', {
    'app/Remind.php': 'class Remind implements Slow {}',
    'app/Index.php': "#[AsMessage('search')] class Index {}",
    'app/RemindHandler.php':
      '#[AsMessageHandler] class RemindHandler { function __invoke(Remind $message) {} }',
    'app/Indexer.php': 'class Indexer { #[AsMessageHandler] function index(Index $message) {} }',
    'app/Tasks.php': `use Symfony\\Component\\Scheduler\\RecurringMessage;
      class Tasks { function getSchedule() { return $this->all->add(RecurringMessage::every('1 day', new Remind)); } }`,
    'config/packages/messenger.yaml': 'framework: { messenger: { routing: { App\\Slow: async } } }',
  });
  expect(await app.records()).toMatchObject({
    RemindHandler: {
      type: 'job',
      handles: [{ class: 'App\\Remind' }],
      queue: 'async',
      schedule: ["every('1 day')"],
    },
    Indexer: { handles: [{ class: 'App\\Index' }], queue: 'search' },
  });
  expect(app.project.read('docs/signal.md')).toContain('## Message Handlers');
  expect(
    app.sentences({
      'config/packages/messenger.yaml':
        'framework: { messenger: { routing: { App\\Slow: slow } } }',
    }),
  ).toEqual(['`RemindHandler` now has the queue `slow`']);
});

it('gives commands their signature, from `configure()` or from `__invoke()`', async () => {
  const records = await recordsOf({
    'app/Remind.php': `use Symfony\\Component\\Console\\Input\\{InputArgument, InputOption};
      #[AsCommand('loans:remind', 'Reminds borrowers')]
      #[\\Symfony\\Component\\Scheduler\\Attribute\\AsCronTask('0 3 * * *')]
      class Remind {
        function configure() {
          $this->addOption('days', null, InputOption::VALUE_REQUIRED)->addArgument('branch', InputArgument::REQUIRED)->addArgument('member');
        }
      }`,
    'app/Count.php': `#[AsCommand(name: 'loans:count')]
      class Count { function __invoke(#[Argument] string $branch, #[Option] bool $dryRun = false) {} }`,
  });
  expect(records).toMatchObject({
    Remind: {
      signature: 'loans:remind <branch> [<member>] [--days=]',
      description: 'Reminds borrowers',
      schedule: ["cron('0 3 * * *')"],
    },
    Count: { signature: 'loans:count <branch> [--dry-run]' },
  });
});

it("names the events of a subscriber that returns a list, as Doctrine's do", async () => {
  const app = application('symfony', {
    'app/Stamp.php': `use Doctrine\\ORM\\Events;
      class Stamp implements \\Doctrine\\Common\\EventSubscriber {
        function getSubscribedEvents() { return [Events::prePersist, 'postLoad']; }
      }`,
  });
  const { Stamp } = await app.records();
  expect(Stamp.listens_to.map(({ event }) => event)).toEqual([
    'Doctrine\\ORM\\Events::prePersist',
    'postLoad',
  ]);
  app.project.run(['generate', '--format', 'html']);
  const headings = app.project.read('docs/site/events.html').match(/<h2>.*/g);
  expect(headings.map((html) => html.replace(/<.*?>/g, ''))).toEqual([
    'Events::prePersist',
    'postLoad',
  ]);
});

it('shows a constraint that changes two classes away from the handler', () => {
  const app = application('symfony', {
    ...controller('function store(#[MapRequestPayload] NewLoan $loan) {}'),
    'app/NewLoan.php': 'class NewLoan { #[Assert\\Valid] public Branch $branch; }',
    'app/Branch.php': 'class Branch { public $name; }',
  });
  expect(
    app.sentences({ 'app/Branch.php': 'class Branch { #[Assert\\Length(max: 9)] public $name; }' }),
  ).toEqual(['`POST /loans` now checks `Length(max: 9)` on `branch.name`']);
});

it('shows the constraints of a class that no handler takes, under its own name', async () => {
  const token = (attribute) => ({
    'app/Token.php': `class Token { #[Assert\\Length(max: 9)] private $name; ${attribute} private $user; }`,
  });
  const app = application('symfony', token(''));
  await app.records();
  expect(app.project.read('docs/signal.md')).toMatch(
    /## Other Validated Classes\s+### `App\\Token`.*`Length\(max: 9\)`/s,
  );
  expect(app.sentences(token('#[Assert\\NotNull]'))).toEqual([
    '`Token` takes a new required field `user`',
  ]);
});
