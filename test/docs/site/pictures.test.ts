import { expect, test } from 'vitest';
import { php, TestProject } from '../../support/project.js';
import { generateSite, picturesIn, textOf } from './support.js';

const range = (length) => Array.from({ length }, (_, index) => index);

test('dependencies come from DependsOn and from constructors, also inherited and documented', () => {
  const { files } = generateSite(
    new TestProject({
      'src/Loans.php': php(
        `#[S\\DependsOn('Clock')]
        class Desk { /** @param list<Rule> $rules */ function __construct(array $rules, ?\\Psr\\Logger $log, int $days) {} }
        class NightDesk extends Desk {}
        class Rule { function __construct(self $next, \\App\\Time\\Calendar $calendar) {} }`,
        'App\\Loans',
      ),
      'src/Time.php': php(
        'class Clock {} class Calendar { function __construct(\\App\\Loans\\Rule $rule) {} }',
        'App\\Time',
      ),
    }),
  );
  expect(picturesIn(files['site/class-app-loans-desk.html'])).toEqual([
    ['Desk → Clock', 'Desk → Rule', 'Desk → Logger'],
  ]);
  expect(picturesIn(files['site/class-app-loans-nightdesk.html'])).toEqual([
    ['NightDesk → Rule', 'NightDesk → Logger'],
  ]);
  expect(picturesIn(files['site/dependencies.html'])).toEqual([['Loans\\ ↔ Time\\ (3)']]);
  expect(picturesIn(files['site/namespace-app-loans.html'])).toEqual([
    ['Desk → Rule', 'NightDesk → Rule', 'Desk → App\\Time\\', 'Rule ↔ App\\Time\\ (2)'],
  ]);
});

test('no picture of a tangled project outgrows its bounds or leaves its frame', () => {
  const [modules, size] = [20, 6];
  const module = (at) =>
    range(size).map((index) => {
      const needs = [1, 2, 7].map(
        (step) => `\\App\\M${(at + step * index) % modules}\\C${(index + step) % size} $p${step}`,
      );
      return `#[S\\ListensTo('tick')] class C${index} { function __construct(\\App\\Hub $hub, ${needs}) {} }`;
    });
  const { files } = generateSite(
    new TestProject({
      'src/Hub.php': php('class Hub {}'),
      ...Object.fromEntries(
        range(modules).map((at) => [`src/M${at}.php`, php(module(at).join('\n'), `App\\M${at}`)]),
      ),
    }),
  );

  const pictures = Object.values(files).flatMap((page) => page.match(/<svg.*?<\/svg>/gs) ?? []);
  expect(pictures.length).toBeGreaterThan(modules * size);
  for (const svg of pictures) {
    expect(svg.match(/<rect/g).length).toBeLessThanOrEqual(19);
    expect(svg.match(/class="arrow"/g).length).toBeLessThanOrEqual(22);
    const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).map(Number);
    const points = [...svg.matchAll(/ d="([^"]*)"/g)].flatMap(([, path]) => [
      ...path.matchAll(/[MLC ](\S+?) ([^ A-Z]+)/g),
    ]);
    expect(points.filter(([, x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual(
      [],
    );
  }
  const hub = files['site/class-app-hub.html'];
  expect(picturesIn(hub)[0]).toContain('App\\M0\\ → Hub');
  expect(picturesIn(hub)[0]).toContain('72 more → Hub');
  expect(new Set(hub.match(/class-app-m\d+-c\d/g)).size).toBe(modules * size);
  expect(textOf(files['site/dependencies.html'])).toMatch(
    /has room for \d+ of (\d+) connections\. \1 connections as a table/,
  );
});

function eventsOf(files) {
  return picturesIn(generateSite(new TestProject(files)).files['site/events.html']);
}

test("events by Signal's attributes, under a class name or a label", () => {
  expect(
    eventsOf({
      'src/All.php': php(`
        #[S\\Event('Lent')] class Lent {}
        class Desk { #[S\\Emits('Lent'), S\\Emits('desk.closed')] function lend() {} }
        #[S\\ListensTo(Lent::class), S\\ListensTo('Lent')] class Remind {}`),
    }),
  ).toEqual([['Desk → desk.closed'], ['Desk → Lent', 'Lent → Remind']]);
});

test("events by Symfony's listeners and subscribers", () => {
  expect(
    eventsOf({
      'src/All.php': php(`
        use Symfony\\Component\\EventDispatcher\\Attribute\\AsEventListener;
        use Symfony\\Component\\HttpKernel\\KernelEvents;
        class Lent { const NAME = 'loan.made'; }
        class Desk {
          function lend() { $event = new Lent(); $this->events->dispatch($event); $this->bus->dispatch(new Message()); }
          function announce() { $this->events->dispatch(new Lent(), Lent::NAME); }
        }
        #[AsEventListener] class Invoked { function __invoke(Lent $event) {} }
        class Named { #[AsEventListener(event: Lent::NAME)] function onLoan($event) {} }
        class Subscriber {
          static function getSubscribedEvents() {
            return [KernelEvents::REQUEST => [['first', 10], ['second']], Lent::class => ['onLent', 5]];
          }
        }`),
    }),
  ).toEqual([
    ['KernelEvents::REQUEST → Subscriber', 'KernelEvents::REQUEST → Subscriber'],
    ['Desk → Lent', 'Lent → Invoked', 'Lent → Subscriber'],
    ['Desk → loan.made', 'loan.made → Named'],
  ]);
});

test("events by Laravel's provider, facade and discovery", () => {
  expect(
    eventsOf({
      'composer.json': '{"require": {"laravel/framework": "^11"}}',
      'app/Listeners/Found.php': php(
        'class Found { function handle(\\App\\Lent|\\App\\Paid $event) {} }',
        'App\\Listeners',
      ),
      'app/All.php': php(`
        use Illuminate\\Support\\Facades\\Event;
        class Events extends \\Illuminate\\Foundation\\Support\\Providers\\EventServiceProvider {
          protected $listen = [Lent::class => [Listed::class . '@onLent', Listeners\\Found::class]];
          function boot() { Event::listen(Paid::class, [Registered::class, 'onPaid']); }
        }
        class Desk { function lend() { event(new Lent()); Job::dispatch(); } }
        class Till { function pay() { Paid::dispatch(5); } }`),
    }),
  ).toEqual([
    ['Desk → Lent', 'Lent → Listed', 'Lent → Found'],
    ['Till → Paid', 'Paid → Found', 'Paid → Registered'],
  ]);
});
