// Turns cases into the files of a project. Each class of a case has the case's number in its name.

import { deciderBody, endingOf, handlerBody } from './bodies.js';

const NAMES = {
  post: '$post',
  request: '$request',
  user: '$user',
  local: '$state',
  action: 'update',
  helper: 'inspect',
  controller: 'PostController',
  voter: 'PostVoter',
  support: 'Workflow',
};

/** What each kind of renaming changes. */
export const RENAMINGS = {
  variables: { local: '$outcome' },
  parameters: { post: '$entry', request: '$incoming', user: '$actor' },
  methods: { action: 'revise', helper: 'consider' },
  classes: { controller: 'EntryController', voter: 'EntryVoter', support: 'Desk' },
};

/** Other ways to write the same tokens. */
export const LAYOUTS = {
  'one line': (code) => code.replaceAll('\n', ' '),
  'many lines': (code) => code.replace(/ (&&|\|\||\{) /g, '\r\n\t$1\r\n\t'),
  comments: (code) => code.replace(/\b(if|return|match) /g, '$1 /* abort(403); */ '),
  'double quotes': (code) => code.replace(/'([\w./]*)'/g, '"$1"'),
  capitals: (code) => code.replace(/\b(if|else|return|true|false|null|or|throw)\b/g, upperCase),
};

function upperCase(word) {
  return word.toUpperCase();
}

class CaseWriter {
  files = {};

  constructor(framework, one, id) {
    Object.assign(this, { framework, one, id, names: { ...NAMES, ...RENAMINGS[one.renaming] } });
  }

  /** Writes the case, and gives its route. */
  write() {
    const { framework, one, id, names } = this;
    const decider = one.hasDecider ? framework.decider(id, names) : undefined;
    if (decider) this.writeDecider(decider);

    const controller = this.newClass({
      ...framework.controllers,
      name: `${names.controller}${id}`,
    });
    const scope = this.scope({ isController: true });
    const body = decider
      ? `${decider.question}\n${endingOf(one, scope)}`
      : handlerBody(one, scope, this.extractor(controller, scope));
    const path = `/cases/${id}/{${names.post.slice(1)}}`;
    const parameters = `Request ${names.request}, ${decider?.record ?? 'Post'} ${names.post}`;
    controller.members.push(
      `${framework.routeAttribute(path, id)}public function ${names.action}(${parameters}) {\n${body}\n}`,
    );
    this.writeClass(controller);
    return {
      path,
      controller: `${controller.namespace}\\${controller.name}`,
      action: names.action,
    };
  }

  writeDecider({ signature, opening, files, ...declaration }) {
    const decider = this.newClass(declaration);
    const scope = this.scope({ user: this.names.user });
    const body = deciderBody(this.one, scope, this.extractor(decider, scope));
    decider.members.push(`${signature} {\n${opening}${body}\n}`);
    this.writeClass(decider);
    Object.assign(this.files, files);
  }

  /** What the code in one function can refer to. */
  scope({ user, isController = false, isFunction = false }) {
    const { framework, names } = this;
    const services = isFunction ? framework.services : [];
    const declared = [
      user ? `?User ${user}` : `Request ${names.request}`,
      `Post ${names.post}`,
      ...services.map(({ type, name }) => `${type} $${name}`),
    ];
    return {
      ...names,
      framework,
      user,
      isController,
      declared: declared.join(', '),
      parameters: declared.map((parameter) => parameter.split(' ')[1]),
      service: (name) => (isFunction ? `$${name}` : `$this->${name}`),
    };
  }

  extractor(owner, scope) {
    const { extraction } = this.one;
    return (
      extraction && ((type, bodyIn) => this.extract(extraction.place, owner, scope, type, bodyIn))
    );
  }

  /** Declares a helper in the given place, and gives the call of it. */
  extract(place, owner, scope, type, bodyIn) {
    const { framework, id, names } = this;
    const { helper, support } = names;
    const given = scope.parameters.join(', ');
    const declare = (name, inner, body = bodyIn(inner)) =>
      `function ${name}(${inner.declared}): ${type} {\n${body}\n}`;
    const supporting = (name, more) => this.newClass({ namespace: 'App\\Support', name, ...more });

    if (place === 'function') {
      const inner = this.scope({ user: scope.user, isFunction: true });
      const services = framework.services.map(({ name }) => scope.service(name));
      this.writeFile('App\\Support', `functions${id}`, declare(`${helper}${id}`, inner));
      return `\\App\\Support\\${helper}${id}(${[given, ...services].join(', ')})`;
    }
    if (place.endsWith('service')) {
      const inner = this.scope({ user: scope.user });
      const service = supporting(`${support}${id}`);
      let body;
      if (place === 'inner service') {
        const deepest = supporting(`Inner${support}${id}`);
        deepest.members.push(`public ${declare(helper, inner)}`);
        this.writeClass(deepest);
        service.injected.push({ type: deepest.name, name: 'inner' });
        body = `${type === 'void' ? '' : 'return '}$this->inner->${helper}(${given});`;
      }
      service.members.push(`public ${declare(helper, inner, body)}`);
      this.writeClass(service);
      owner.injected.push({ type: `\\App\\Support\\${service.name}`, name: 'workflow' });
      return `$this->workflow->${helper}(${given})`;
    }

    const method = declare(helper, scope);
    if (place === 'method') owner.members.push(`private ${method}`);
    if (place === 'trait') {
      this.writeFile(
        'App\\Support',
        `${support}${id}`,
        `trait ${support}${id} {\nprivate ${method}\n}`,
      );
      owner.members.unshift(`use \\App\\Support\\${support}${id};`);
    }
    if (place === 'parent') {
      const parent = supporting(`${support}${id}`, { parent: owner.parent, modifier: 'abstract ' });
      parent.members.push(`protected ${method}`);
      this.writeClass(parent);
      Object.assign(owner, { parent: `\\App\\Support\\${parent.name}`, injected: [] });
    }
    return `$this->${helper}(${given})`;
  }

  newClass(declaration) {
    return { modifier: '', members: [], injected: [...this.framework.services], ...declaration };
  }

  writeClass({ namespace, modifier, name, parent, injected, members }) {
    const promoted = injected.map((service) => `protected ${service.type} $${service.name}`);
    const constructor = promoted.length
      ? [`public function __construct(${promoted.join(', ')}) {}`]
      : [];
    const head = `${modifier}class ${name}${parent ? ` extends ${parent}` : ''}`;
    this.writeFile(namespace, name, [`${head} {`, ...constructor, ...members, '}'].join('\n'));
  }

  writeFile(namespace, name, code) {
    const { framework, one } = this;
    const imports = framework.imports
      .filter((imported) => new RegExp(`\\b${imported.split('\\').at(-1)}\\b`).test(code))
      .map((imported) => `use ${imported};`);
    const path = [framework.folder, ...namespace.split('\\').slice(1), `${name}.php`].join('/');
    const laidOut = LAYOUTS[one.layout]?.(code) ?? code;
    this.files[path] = `<?php namespace ${namespace}; ${imports.join(' ')}\n${laidOut}\n`;
  }
}

/** The project's files, and for each case its route and its own code. */
export function render(framework, cases) {
  const writers = cases.map((one, id) => new CaseWriter(framework, one, id));
  const routes = writers.map((writer) => writer.write());
  return {
    files: Object.assign({}, framework.projectFiles(routes), ...writers.map(({ files }) => files)),
    routes,
    sources: writers.map(({ files }) =>
      Object.values(files)
        .join('\n')
        .replace(/^<\?php.*\n/gm, ''),
    ),
  };
}
