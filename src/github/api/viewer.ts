import type { Client } from './client.js';

const WORKFLOW_BOT = 'github-actions[bot]';
const logins = new WeakMap<Client, Promise<string>>();

/** Those that the token's account wrote. A marker alone can be copied by anyone. */
export async function writtenByUs<Comment extends { user: { login: string } | null }>(
  client: Client,
  comments: Comment[],
): Promise<Comment[]> {
  if (comments.length === 0) return [];
  if (!logins.has(client)) logins.set(client, whoAreWe(client));
  const author = await logins.get(client);
  // GraphQL may leave out the suffix that REST gives to an app's name.
  return comments.filter(({ user }) => user?.login === author || user?.login === `${author}[bot]`);
}

/** `GET /user` is closed to an app's token, and some servers have no GraphQL. */
async function whoAreWe(client: Client): Promise<string> {
  const login = await client
    .graphql<{ viewer: { login: string } }>('query { viewer { login } }')
    .then(({ viewer }) => viewer.login)
    .catch(async () => (await client.rest.users.getAuthenticated()).data.login)
    .catch(() => undefined);
  return login ?? WORKFLOW_BOT;
}
