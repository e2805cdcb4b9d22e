import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { accountOf, GitHubApi, REPOSITORY } from './github-api.js';
import { GIT_ENVIRONMENT } from './project.js';

const LOOPBACK = '127.0.0.1';
const GIT_PATH = new RegExp(`^/${REPOSITORY}(?:\\.git)?(/info/refs|/git-upload-pack)$`);

/** Listens on loopback until the running test ends, and returns the port. */
async function listen(server) {
  await once(server.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return server.address().port;
}

/** Stands in for GitHub: its API, and one private repository over git's HTTP protocol. */
export class GitHubServer {
  api = new GitHubApi(this);
  /** Every request, with the reply that it got. */
  exchanges = [];
  #faults = [];

  /** `host` is another spelling of the loopback address. */
  static async start(gitFolder, { enterprise = false, host = LOOPBACK } = {}) {
    const server = new GitHubServer();
    server.gitFolder = gitFolder;
    server.port = await listen(createServer((...exchange) => server.#serve(...exchange)));
    server.url = `http://${host}:${server.port}`;
    server.apiUrl = server.url + (enterprise ? '/api/v3' : '');
    server.graphqlUrl = server.url + (enterprise ? '/api/graphql' : '/graphql');
    return server;
  }

  /**
   * Answers the next requests for an operation (`api` for all of the API's, or `git`) otherwise.
   * `reply` is a reply, `drop`, `hang`, `cut`, or a function that is given the real operation.
   */
  fail(operation, reply, times = Infinity) {
    this.#faults.push({ operation, reply, times });
  }

  requests(operation) {
    return this.exchanges.filter(({ name }) => isOperation(operation, name));
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.url);
    const content = await buffer(request);
    const { exchange, perform } = GIT_PATH.test(url.pathname)
      ? this.#gitRequest(request, url, content)
      : this.#apiRequest(request, url, content);
    this.exchanges.push(exchange);

    const fault = this.#faults.find(
      ({ operation, times }) => times > 0 && isOperation(operation, exchange.name),
    );
    if (fault) fault.times--;
    const chosen = fault?.reply ?? ((real) => real());
    const reply = typeof chosen === 'function' ? chosen(perform) : chosen;
    exchange.reply = reply;
    send(response, reply);
  }

  #apiRequest({ method, headers }, url, content) {
    const address = this.url + url.pathname;
    const restPath = address.startsWith(this.apiUrl) ? address.slice(this.apiUrl.length) : '';
    const path = address === this.graphqlUrl ? '/graphql' : restPath.replace(/^\/graphql$/, '');
    const route = GitHubApi.route(method, path);
    const exchange = {
      name: route.name,
      method,
      path,
      headers,
      token: headers.authorization?.replace(/^(token|bearer) /i, ''),
      query: Object.fromEntries(url.searchParams),
      body: content.length > 0 ? JSON.parse(content.toString()) : undefined,
    };
    return { exchange, perform: () => this.api.answer(route, exchange) };
  }

  #gitRequest({ method, headers, headersDistinct }, url, content) {
    const [basic = '', ...others] = headersDistinct.authorization ?? [];
    const [, token] = atob(basic.replace(/^basic /i, '')).split(':');
    const perform = () => {
      if (others.length > 0) return { status: 400, body: 'Duplicate header: "Authorization"' };
      if (!accountOf(token)) return { status: 401, headers: { 'www-authenticate': 'Basic' } };
      if (!accountOf(token).may.includes('contents')) return { status: 403 };
      return runGitBackend(content, {
        GIT_PROJECT_ROOT: this.gitFolder,
        PATH_INFO: GIT_PATH.exec(url.pathname)[1],
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: method,
        CONTENT_TYPE: headers['content-type'] ?? '',
        HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
        GIT_PROTOCOL: headers['git-protocol'] ?? '',
      });
    };
    return { exchange: { name: 'git', method, token }, perform };
  }
}

function isOperation(operation, name) {
  return operation === name || (operation === 'api' && name !== 'git');
}

function send(response, reply) {
  if (reply === 'hang') return;
  if (reply === 'drop') {
    response.destroy();
  } else if (reply === 'cut') {
    response.writeHead(200, { 'content-type': 'application/json' });
    response.write('[{"id":', () => response.destroy());
  } else {
    const { status, headers, body } = reply;
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
    const type = isJson ? 'application/json; charset=utf-8' : 'text/html';
    response.writeHead(status, { 'content-type': type, ...headers });
    response.end(isJson ? JSON.stringify(body) : body);
  }
}

function runGitBackend(input, variables) {
  const env = {
    PATH: process.env.PATH,
    ...GIT_ENVIRONMENT,
    GIT_HTTP_EXPORT_ALL: '1',
    ...variables,
  };
  const { stdout } = spawnSync('git', ['http-backend'], { env, input, maxBuffer: Infinity });
  const end = stdout.indexOf('\r\n\r\n');
  const lines = stdout.subarray(0, end).toString().toLowerCase().split('\r\n');
  const { status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return { status: parseInt(status), headers, body: stdout.subarray(end + 4) };
}

/** A proxy that leads to `server` and nowhere else. It lists what it relayed and what it refused. */
export async function startProxy(server) {
  const seen = { tunnelled: 0, forwarded: 0, refused: [] };
  const target = { host: LOOPBACK, port: server.port };
  const admits = (host) =>
    host.toLowerCase() === new URL(server.url).host || void seen.refused.push(host);

  const proxy = createServer((request, response) => {
    const { host, pathname, search } = new URL(request.url);
    if (!admits(host)) return void response.writeHead(403).end();
    seen.forwarded++;
    const { method, headersDistinct } = request;
    const headers = { ...headersDistinct, host };
    const relayed = forward({ ...target, method, headers, path: pathname + search }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(relayed).on('error', () => response.destroy());
  });
  proxy.on('connect', (request, client) => {
    client.on('error', () => client.destroy());
    if (!admits(request.url)) return void client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    seen.tunnelled++;
    const upstream = connect(target).on('error', () => client.destroy());
    client.write('HTTP/1.1 200 Connection established\r\n\r\n');
    client.pipe(upstream).pipe(client);
  });
  return Object.assign(seen, { url: `http://${LOOPBACK}:${await listen(proxy)}` });
}
