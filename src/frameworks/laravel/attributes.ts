import type { AttributeDefinition, AttributeParameter, AttributeTarget } from '../adapter.js';

const CONTROLLERS = 'Illuminate\\Routing\\Attributes\\Controllers';
export const MIDDLEWARE_ATTRIBUTE = `${CONTROLLERS}\\Middleware`;
export const AUTHORIZE_ATTRIBUTE = `${CONTROLLERS}\\Authorize`;
export const WITHOUT_MIDDLEWARE_ATTRIBUTE = `${CONTROLLERS}\\WithoutMiddleware`;

export const SPATIE_MARK = /RouteAttributes\b/i;

const BOTH: AttributeTarget[] = ['class', 'method'];

const required = (name: string): AttributeParameter => ({ name, required: true });
const text = (name: string): AttributeParameter => ({ name, required: true, type: 'string' });
const optional = (...names: string[]): AttributeParameter[] => names.map((name) => ({ name }));

function controllerAttribute(name: string, ...own: AttributeParameter[]): AttributeDefinition {
  return {
    name,
    targets: BOTH,
    repeatable: true,
    parameters: [...own, ...optional('only', 'except')],
  };
}

export const CONTROLLER_ATTRIBUTES = [
  controllerAttribute(MIDDLEWARE_ATTRIBUTE, required('middleware')),
  controllerAttribute(AUTHORIZE_ATTRIBUTE, required('ability'), { name: 'models' }),
  controllerAttribute(WITHOUT_MIDDLEWARE_ATTRIBUTE, text('middleware')),
];

function spatie(targets: AttributeTarget[], repeatable: boolean) {
  return (name: string, ...parameters: AttributeParameter[]): AttributeDefinition => ({
    name: `Spatie\\RouteAttributes\\Attributes\\${name}`,
    targets,
    repeatable,
    parameters,
  });
}

const route = spatie(['method'], true);
const onceOnClass = spatie(['class'], false);
const anywhere = spatie(BOTH, true);
const onceAnywhere = spatie(BOTH, false);

const ROUTE_OPTIONS = optional('name', 'middleware', 'withoutMiddleware');
const RESOURCE_OPTIONS = optional('except', 'only', 'names', 'parameters', 'shallow');

export const SPATIE_ATTRIBUTES = [
  route('Route', { ...required('methods'), verbs: true }, text('uri'), ...ROUTE_OPTIONS),
  ...['Get', 'Post', 'Put', 'Patch', 'Delete', 'Any'].map((name) =>
    route(name, text('uri'), ...ROUTE_OPTIONS),
  ),
  route('Options', text('uri'), ...optional('name', 'middleware')),
  spatie(['method'], false)('Fallback'),
  spatie(['class'], true)('Group', ...optional('prefix', 'domain', 'as', 'where')),
  onceOnClass('Prefix', text('prefix')),
  onceOnClass('Middleware', { name: 'middleware' }),
  onceOnClass('Domain', text('domain')),
  onceOnClass('DomainFromConfig', text('domain')),
  onceOnClass('Resource', text('resource'), { name: 'apiResource' }, ...RESOURCE_OPTIONS),
  onceOnClass('ApiResource', text('resource'), ...RESOURCE_OPTIONS),
  onceAnywhere('ScopeBindings', { name: 'scopeBindings' }),
  onceAnywhere('WithTrashed', { name: 'withTrashed' }),
  anywhere('Defaults', text('key'), text('value')),
  anywhere('Where', text('param'), text('constraint')),
  anywhere('WhereIn', text('param'), required('constraint')),
  ...['Alpha', 'AlphaNumeric', 'Number', 'Ulid', 'Uuid'].map((name) =>
    anywhere(`Where${name}`, text('param')),
  ),
];
