import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BOT, TOKENS } from '../../support/github-api.js';
import { BAD, FIXED, HostedRepository, unguarded } from '../../support/github.js';
import { php } from '../../support/project.js';
import { install } from './tools.js';

/** One of GitHub's published descriptions of its REST API. */
class Description {
  constructor(name) {
    const file = join(install('@octokit/openapi', '24'), 'generated', `${name}.json`);
    // OpenAPI lets `nullable` stand without a `type`, which Ajv does not.
    this.document = JSON.parse(readFileSync(file, 'utf8'), (_, node) => {
      if (node?.nullable !== true || node.type) return node;
      const { nullable, ...schema } = node;
      return { anyOf: [{ type: 'null' }, schema] };
    });
    this.ajv = addFormats(new Ajv({ strict: false, validateSchema: false, coerceTypes: false }));
    this.ajv.addSchema({ components: { schemas: this.document.components.schemas } }, 'github');
  }

  /** What is wrong with a request and its reply. */
  problems({ method, path, query, body, reply }) {
    const operation = this.#operation(method.toLowerCase(), path);
    if (operation === undefined) return ['no such operation'];
    const parameters = (operation.parameters ?? []).map((one) => this.#resolve(one));
    const requestSchema = operation.requestBody?.content['application/json'].schema;
    // Any operation can be refused, which few of them list.
    const response = this.#resolve(
      operation.responses[reply.status] ??
        (reply.status === 403 ? this.document.components.responses.forbidden : undefined),
    );
    return [
      ...Object.keys(query)
        .filter((name) => !parameters.some((one) => one.in === 'query' && one.name === name))
        .map((name) => `unknown parameter ${name}`),
      ...this.#mismatches(requestSchema && { ...requestSchema, additionalProperties: false }, body),
      ...(response ? [] : [`undocumented status ${reply.status}`]),
      ...this.#mismatches(response?.content?.['application/json'].schema, reply.body),
    ];
  }

  get reviewCommentSchema() {
    const { requestBody } = this.#operation('post', '/repos/o/r/pulls/1/reviews');
    return requestBody.content['application/json'].schema.properties.comments.items;
  }

  #operation(method, path) {
    const fits = (template) => new RegExp(`^${template.replace(/\{.+?\}/g, '[^/]+')}$`).test(path);
    const { paths } = this.document;
    return paths[Object.keys(paths).find((one) => fits(one) && paths[one][method])]?.[method];
  }

  #resolve(node) {
    const steps = node?.$ref?.split('/').slice(1);
    return steps ? steps.reduce((parent, key) => parent[key], this.document) : node;
  }

  #mismatches(schema, value) {
    if (schema === undefined) return value === undefined ? [] : ['unexpected body'];
    const anchored = JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"github#/'));
    return this.ajv.validate(anchored, value) ? [] : [this.ajv.errorsText()];
  }
}

const OLD_FUNCTION = `function add($a, $b) {}
#[\\JetBrains\\PhpStorm\\Deprecated(replacement: 'add(%parameter0%, 1)')] function next1($a) {}`;
/** A change whose suggestion spans two lines. */
const REWRAPPED = {
  before: { 'src/math.php': php(OLD_FUNCTION) },
  after: { 'src/math.php': php(`${OLD_FUNCTION}\nnext1(\n  5);`) },
};

/** Makes the Action use every operation that it knows. */
async function exchangesWith(server) {
  const hosted = await HostedRepository.withPullRequest(BAD, { server });
  for (let count = 0; count < 100; count++) hosted.api.addComment(count ? 'reviewer' : null, 'Hi');
  await hosted.run({ token: TOKENS.readOnly });
  await hosted.run();
  hosted.api.addComment(BOT, hosted.api.comments.at(-1).body);
  hosted.server.fail('graphql', { status: 404 });
  await hosted.update(FIXED);
  await hosted.run({ token: TOKENS.personal });

  const suggesting = await HostedRepository.withPullRequest(unguarded('Page'), { server });
  const inputs = { suggestions: 'true' };
  await suggesting.run({ inputs, token: TOKENS.readOnly });
  await suggesting.run({ inputs });
  await suggesting.update({ 'src/Page.php': null, ...REWRAPPED.before }, { inputs });
  suggesting.commit('main', REWRAPPED.before);
  suggesting.merge('feature', 'main');
  await suggesting.update(REWRAPPED.after, { inputs });
  expect(suggesting.api.reviews.comments).toMatchObject([{ start_line: 6, line: 7 }]);
  return [hosted, suggesting]
    .flatMap(({ server }) => server.requests('api'))
    .filter(({ name }) => name !== 'graphql');
}

test.each([
  ['api.github.com', {}],
  ['ghes-3.19', { enterprise: true }],
])('our requests and the stand-in’s replies fit the description of %s', async (name, server) => {
  const description = new Description(name);
  const exchanges = await exchangesWith(server);

  expect([...new Set(exchanges.map((exchange) => exchange.name))].sort()).toEqual([
    'createComment',
    'createReview',
    'createStatus',
    'deleteComment',
    'deleteReviewComment',
    'getPullRequest',
    'getUser',
    'listComments',
    'listFiles',
    'listReviewComments',
    'updateComment',
  ]);
  const problems = exchanges.flatMap((exchange) =>
    description.problems(exchange).map((problem) => `${exchange.name}: ${problem}`),
  );
  expect([...new Set(problems)]).toEqual([]);

  const { properties } = description.reviewCommentSchema;
  const sent = exchanges.flatMap(({ body }) => body?.comments ?? []).flatMap(Object.keys);
  expect(Object.keys(properties)).toEqual(expect.arrayContaining(sent));

  const status = exchanges.findLast((exchange) => exchange.name === 'createStatus');
  const spoilt = { ...status, body: { state: 'green' }, reply: { status: 201, body: {} } };
  expect(description.problems(spoilt)).toHaveLength(2);
});
