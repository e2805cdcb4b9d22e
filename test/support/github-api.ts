import {
  commentReply,
  errorReply,
  fileReply,
  pullRequestReply,
  reviewCommentReply,
  reviewReply,
  statusReply,
  userReply,
} from './github-replies.js';
import { Reviews } from './github-reviews.js';

export const REPOSITORY = 'acme/library';
export const PULL_REQUEST = 7;
export const BOT = 'github-actions[bot]';

export const TOKENS = {
  workflow: 'workflow-token-for-tests',
  readOnly: 'read-only-token-for-tests',
  commentsOnly: 'comments-only-token-for-tests',
  personal: 'personal-token-for-tests',
  app: 'app-token-for-tests',
};

const ACCOUNTS = {
  [TOKENS.workflow]: { login: BOT, may: ['contents', 'pull-requests', 'statuses'] },
  [TOKENS.readOnly]: { login: BOT, may: ['contents'] },
  [TOKENS.commentsOnly]: { login: BOT, may: ['contents', 'pull-requests'] },
  [TOKENS.personal]: { login: 'release-account', may: ['contents', 'pull-requests', 'statuses'] },
  [TOKENS.app]: { login: 'house-app[bot]', may: ['pull-requests', 'statuses'] },
};

export function accountOf(token) {
  return ACCOUNTS[token];
}

export function refusal(status, message, headers = {}) {
  return { status, headers, body: errorReply(message) };
}

const NOT_FOUND = refusal(404, 'Not Found');
const NOT_ACCESSIBLE = refusal(403, 'Resource not accessible by integration');
const REPO = `/repos/${REPOSITORY}`;
const PULL = `${REPO}/pulls/${PULL_REQUEST}`;
const COMMENTS = `${REPO}/issues/${PULL_REQUEST}/comments`;

/** Each is a method, a path and the permission that it needs. */
const OPERATIONS = {
  listComments: ['GET', COMMENTS],
  createComment: ['POST', COMMENTS, 'pull-requests'],
  updateComment: ['PATCH', `${REPO}/issues/comments/(\\d+)`, 'pull-requests'],
  deleteComment: ['DELETE', `${REPO}/issues/comments/(\\d+)`, 'pull-requests'],
  getPullRequest: ['GET', PULL],
  listFiles: ['GET', `${PULL}/files`],
  listReviewComments: ['GET', `${PULL}/comments`],
  createReview: ['POST', `${PULL}/reviews`, 'pull-requests'],
  deleteReviewComment: ['DELETE', `${REPO}/pulls/comments/(\\d+)`, 'pull-requests'],
  createStatus: ['POST', `${REPO}/statuses/([0-9a-f]+)`, 'statuses'],
  getUser: ['GET', '/user'],
  graphql: ['POST', '/graphql'],
};

/** The part of GitHub's API that the Action uses, with its permissions, paging and limits. */
export class GitHubApi {
  comments = [];
  statuses = [];
  pullRequest = undefined;
  reviews = new Reviews(this);
  // Real ids have outgrown 32 bits.
  #nextId = 5_000_000_000;

  constructor(server) {
    this.server = server;
  }

  static route(method, path) {
    for (const [name, [verb, pattern, permission]] of Object.entries(OPERATIONS)) {
      const match = verb === method && new RegExp(`^${pattern}$`).exec(path);
      if (match) return { name, permission, parameter: match[1] };
    }
    return { name: 'unknown' };
  }

  answer({ name, permission, parameter }, { token, query, body }) {
    const account = accountOf(token);
    if (account === undefined) return refusal(401, 'Bad credentials');
    if (name === 'unknown') return NOT_FOUND;
    if (permission && !account.may.includes(permission)) return NOT_ACCESSIBLE;
    return this[name]({ login: account.login, parameter, query, body });
  }

  addComment(author, body) {
    this.comments.push({ id: this.#nextId++, author, body });
    return this.comments.at(-1);
  }

  listComments({ query }) {
    return this.#page(COMMENTS, query, this.comments, (comment) => this.#reply(comment));
  }

  listFiles({ query }) {
    const reply = (file) => fileReply(this.server.apiUrl, file);
    return this.#page(`${PULL}/files`, query, this.reviews.files(), reply);
  }

  listReviewComments({ query }) {
    const reply = (comment) => reviewCommentReply(this.server.apiUrl, comment);
    return this.#page(`${PULL}/comments`, query, this.reviews.placedComments(), reply);
  }

  createReview({ login, body }) {
    const fault = this.reviews.faultOf(body);
    if (fault) return refusal(422, fault);
    const review = this.reviews.add(login, body);
    return { status: 200, body: reviewReply(this.server.apiUrl, review) };
  }

  deleteReviewComment({ parameter }) {
    return this.reviews.delete(Number(parameter)) ? { status: 204 } : NOT_FOUND;
  }

  createComment({ login, body: { body } }) {
    return tooLong(body) ?? { status: 201, body: this.#reply(this.addComment(login, body)) };
  }

  /** A token that may write can edit anyone's comment. */
  updateComment({ parameter, body: { body } }) {
    const comment = this.comments.find(({ id }) => id === Number(parameter));
    if (comment === undefined) return NOT_FOUND;
    return tooLong(body) ?? { status: 200, body: this.#reply(Object.assign(comment, { body })) };
  }

  deleteComment({ parameter }) {
    this.comments = this.comments.filter(({ id }) => id !== Number(parameter));
    return { status: 204 };
  }

  getPullRequest() {
    return {
      status: 200,
      body: pullRequestReply(this.server.apiUrl, REPOSITORY, this.pullRequest),
    };
  }

  createStatus({ login, parameter, body }) {
    const { description = '', context } = body;
    if (description.length > 140) return refusal(422, 'description is too long');
    if (/[\u{10000}-\u{10ffff}]/u.test(description + context)) {
      return refusal(422, "description doesn't accept 4-byte Unicode");
    }
    this.statuses.push({ sha: parameter, ...body });
    return { status: 201, body: statusReply(this.server.apiUrl, this.#nextId++, body, login) };
  }

  getUser({ login }) {
    if (login.endsWith('[bot]')) return NOT_ACCESSIBLE;
    return { status: 200, body: userReply(this.server.apiUrl, login) };
  }

  graphql({ login, body }) {
    const isKnown = /^query \{ viewer \{ login \} \}$/.test(body.query);
    const reply = isKnown ? { data: { viewer: { login } } } : { errors: [{ message: 'Unknown' }] };
    return { status: 200, body: reply };
  }

  #page(path, query, items, reply) {
    const size = Math.min(Number(query.per_page ?? 30), 100);
    const page = Number(query.page ?? 1);
    const next = `${this.server.apiUrl}${path}?per_page=${size}&page=${page + 1}`;
    return {
      status: 200,
      headers: page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
      body: items.slice((page - 1) * size, page * size).map(reply),
    };
  }

  #reply(comment) {
    const { apiUrl, url } = this.server;
    return commentReply(apiUrl, `${url}/${REPOSITORY}/pull/${PULL_REQUEST}`, comment);
  }
}

function tooLong(body) {
  if (body.length <= 65_536) return undefined;
  return refusal(422, 'Body is too long (maximum is 65536 characters)');
}
