import { execFileSync } from 'node:child_process';
import { GIT_ENVIRONMENT } from './project.js';

/** The reviews of the stand-in's pull request, with GitHub's rules on where a comment may stand. */
export class Reviews {
  comments = [];
  count = 0;
  #texts = new Map();
  #nextId = 6_000_000_000;

  constructor(api) {
    this.api = api;
  }

  files() {
    const { base, head } = this.api.pullRequest;
    const range = `${base.ref}...${head.sha}`;
    const names = this.#git('diff', '--name-only', '-z', range).split('\0').slice(0, -1);
    return names.map((filename) => {
      const diff = this.#git('diff', range, '--', filename);
      return { filename, patch: diff.slice(diff.search(/^@@ /m)).replace(/\n$/, '') };
    });
  }

  /** One bad comment spoils the review. */
  faultOf({ event, body, commit_id, comments }) {
    if (event !== 'COMMENT' || !body) return 'The review would stay pending, or has no body';
    if (commit_id !== this.api.pullRequest.head.sha) return 'The commit is not the head';
    const files = this.files();
    const isInOneHunk = ({ path, side, line, start_line: first = line }) => {
      const { patch = '' } = files.find(({ filename }) => filename === path) ?? {};
      return [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].some(
        ([, start, count = 1]) => side === 'RIGHT' && first >= +start && line < +start + +count,
      );
    };
    if (comments.some(({ start_line, line }) => start_line >= line)) return 'The range is empty';
    return comments.every(isInOneHunk) ? undefined : 'Line could not be resolved';
  }

  add(author, { body, commit_id, comments }) {
    for (const comment of comments) this.addComment(author, { ...comment, commit_id });
    return { id: ++this.count, author, body, commit_id };
  }

  addComment(author, comment) {
    this.comments.push({ ...comment, id: this.#nextId++, author });
    return this.comments.at(-1);
  }

  reply(author, comment) {
    return this.addComment(author, { ...comment, body: 'Why?', in_reply_to_id: comment.id });
  }

  delete(id) {
    const index = this.comments.findIndex((comment) => comment.id === id);
    return index >= 0 && this.comments.splice(index, 1);
  }

  /** A comment follows its line into the newest head, and has none once that line has changed. */
  placedComments() {
    return this.comments.map((comment) => {
      const text = this.#lines(comment.commit_id, comment.path)[comment.line - 1];
      const line = this.#lines(this.api.pullRequest.head.sha, comment.path).indexOf(text) + 1;
      return { ...comment, line: line || undefined };
    });
  }

  /** The file as "Commit suggestion" would leave it. */
  applied({ commit_id, path, body, line, start_line: first = line }) {
    const [, , code] = /^(`{3,})suggestion\n([^]*)\n\1$/m.exec(body);
    const lines = this.#lines(commit_id, path).toSpliced(first - 1, line - first + 1, code);
    return { [path]: lines.join('\n') };
  }

  #lines(commit, path) {
    const name = `${commit}:${path}`;
    if (!this.#texts.has(name)) {
      const exists = this.#git('ls-tree', commit, '--', path) !== '';
      this.#texts.set(name, exists ? this.#git('show', name).split('\n') : []);
    }
    return this.#texts.get(name);
  }

  #git(...args) {
    const env = { ...process.env, ...GIT_ENVIRONMENT, GIT_DIR: this.api.server.gitFolder };
    return execFileSync('git', args, { env, encoding: 'utf8' });
  }
}
