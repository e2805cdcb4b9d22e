// Replies with every field that GitHub's OpenAPI description requires.

const TIME = '2026-01-01T00:00:00Z';

function fields(names, valueOf) {
  return Object.fromEntries(names.match(/\w+/g).map((name) => [name, valueOf(name)]));
}

function addresses(root, names) {
  const named = names.replace(/\w+/g, '$&_url');
  return { url: root, ...fields(named, (name) => `${root}/${name.slice(0, -'_url'.length)}`) };
}

function identity(id) {
  return { id, node_id: `node-${id}`, created_at: TIME, updated_at: TIME };
}

export function errorReply(message) {
  return { message, documentation_url: 'https://docs.github.com/rest' };
}

export function userReply(api, login) {
  return {
    ...identity(1),
    ...addresses(
      `${api}/users/${encodeURIComponent(login)}`,
      `avatar events followers following gists html organizations received_events repos starred
       subscriptions`,
    ),
    ...fields('gravatar_id bio blog company email hireable location name', () => null),
    ...fields('followers following public_gists public_repos', () => 0),
    login,
    type: login.endsWith('[bot]') ? 'Bot' : 'User',
    site_admin: false,
  };
}

export function commentReply(api, pullRequestUrl, { id, body, author }) {
  return {
    ...identity(id),
    ...addresses(`${api}/issues/comments/${id}`, 'issue'),
    html_url: `${pullRequestUrl}#issuecomment-${id}`,
    body,
    user: author === null ? null : userReply(api, author),
  };
}

export function fileReply(api, { filename, patch }) {
  const { url, ...links } = addresses(`${api}/files`, 'blob contents raw');
  const counts = fields('additions changes deletions', () => 0);
  return { ...links, ...counts, sha: '1'.repeat(40), status: 'modified', filename, patch };
}

function reviewPart(api, { id, author, body, commit_id }) {
  const url = `${api}/reviews/${id}`;
  return {
    ...identity(id),
    ...addresses(url, 'html pull_request'),
    _links: fields('self html pull_request', (name) => ({ href: `${url}/${name}` })),
    user: userReply(api, author),
    author_association: 'NONE',
    body,
    commit_id,
  };
}

export function reviewReply(api, review) {
  return { ...reviewPart(api, review), state: 'COMMENTED' };
}

export function reviewCommentReply(api, comment) {
  const { path, line, commit_id, in_reply_to_id } = comment;
  return {
    ...reviewPart(api, comment),
    pull_request_review_id: 1,
    diff_hunk: '',
    original_commit_id: commit_id,
    path,
    line,
    in_reply_to_id,
  };
}

export function statusReply(api, id, { state, context, description, target_url }, author) {
  return {
    ...identity(id),
    ...addresses(`${api}/statuses/${id}`, 'avatar'),
    state,
    context,
    description: description ?? null,
    target_url: target_url ?? null,
    creator: userReply(api, author),
  };
}

export function pullRequestReply(api, fullName, { number, head, base }) {
  const url = `${api}/repos/${fullName}/pulls/${number}`;
  const user = userReply(api, 'contributor');
  const side = ({ ref, sha }) => ({ ref, sha, label: ref, user, repo: repository(api, fullName) });
  return {
    ...identity(number),
    ...addresses(url, 'comments commits diff html issue patch review_comment review_comments'),
    ...fields('assignee body closed_at merge_commit_sha merged_at merged_by', () => null),
    ...fields('milestone auto_merge mergeable', () => null),
    ...fields('additions changed_files comments commits deletions review_comments', () => 0),
    ...fields('locked merged maintainer_can_modify', () => false),
    _links: fields(
      'comments commits statuses html issue review_comments review_comment self',
      (name) => ({ href: `${url}/${name}` }),
    ),
    statuses_url: `${url}/statuses`,
    number,
    title: 'Change',
    state: 'open',
    mergeable_state: 'unknown',
    author_association: 'CONTRIBUTOR',
    labels: [],
    user,
    head: side(head),
    base: side(base),
  };
}

function repository(api, fullName) {
  const [owner, name] = fullName.split('/');
  return {
    ...identity(1),
    ...addresses(
      `${api}/repos/${fullName}`,
      `archive assignees blobs branches clone collaborators comments commits compare contents
       contributors deployments downloads events forks git git_commits git_refs git_tags hooks html
       issue_comment issue_events issues keys labels languages merges milestones notifications pulls
       releases ssh stargazers statuses subscribers subscription svn tags teams trees`,
    ),
    ...fields('description homepage language license mirror_url pushed_at', () => null),
    ...fields('forks forks_count open_issues open_issues_count size', () => 0),
    ...fields('stargazers_count watchers watchers_count', () => 0),
    ...fields('archived disabled fork has_downloads has_pages has_projects has_wiki', () => false),
    ...fields('has_issues private', () => true),
    name,
    full_name: fullName,
    owner: userReply(api, owner),
    default_branch: 'main',
  };
}
