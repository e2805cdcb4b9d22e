// The words that PHP applications and their developers use for one thing. A word may stand in
// several rows. Its regular forms need no entry, because the stemmer finds them.

export const SYNONYMS = [
  // Reading and writing records
  'create, add, store, new, make, made, insert, generate, register',
  'save, store, persist, write, written, put',
  'update, edit, change, modify, set, alter',
  'delete, destroy, remove, purge, erase, drop, discard',
  'clean, clean up, prune, purge, clear, flush, wipe',
  'list, index, browse, overview',
  'show, shown, view, display, see, render, visible',
  'get, fetch, retrieve, load, read, find',
  'find, found, search, look up, query, locate',
  'copy, duplicate, clone, replicate',
  'move, transfer, migrate, relocate',
  'restore, recover, revert, undo, roll back, undelete',
  'sort, order, reorder, rank',
  'merge, combine, join',
  'attach, link, assign, associate, connect',
  'detach, unlink, unassign, disconnect',
  'trash, recycle bin',
  'revision, version, history',
  // Doing work
  'run, ran, execute, process, perform, invoke',
  'send, sent, dispatch, deliver, fire, emit, trigger, notify',
  'build, built, generate, make, made, create',
  'rebuild, regenerate, refresh, recalculate, reindex',
  'calculate, compute, count, total, sum',
  'convert, transform, format, serialize',
  'parse, extract, detect',
  'validate, verify, check, confirm, ensure',
  'sanitize, strip, clean, filter, escape, purify',
  'sync, synchronize',
  'start, begin, initiate, launch',
  'stop, cancel, abort, terminate, halt',
  'enable, activate, turn on, switch on, toggle',
  'disable, deactivate, turn off, switch off, toggle',
  'switch, toggle, change',
  'install, set up',
  'approve, accept',
  'reject, deny, decline, refuse',
  'reply, answer, respond',
  'schedule, cron, recurring',
  'job, task',
  'compress, zip, archive',
  'decompress, unzip, extract, unpack',
  'export, download, dump',
  'resize, scale, thumbnail, thumb',
  'suspend, suspension',
  'subscribe, subscription, follow, watch',
  // Accounts and access
  'login, log in, log on, sign in, authenticate, auth',
  'logout, log out, log off, sign out',
  'register, registration, sign up',
  'authorize, permission, policy, voter, access, allow, permit, who can, who may',
  'two factor, multi factor, 2fa, mfa, totp',
  'throttle, rate limit, limit',
  'ban, block, suspend',
  'impersonate, switch user',
  'revoke, invalidate',
  'invite, add',
  'forgot, forgotten, reset',
  'user, account, member',
  'admin, administrator',
  'key, token',
  // Things
  'email, mail',
  'notification, notify, alert',
  'image, picture, photo',
  'folder, directory, dir',
  'setting, preference, configuration, config, option',
  'language, locale, lang, translation',
  'statistics, stats, metrics',
  'error, exception, failure',
  'favorite, favourite, star',
  'payment, pay, paid, charge',
  'database, db',
  'repository, repo',
  'application, app',
  'information, info, details',
  'organization, organisation',
  'url, link',
  'tag, label, hashtag',
].map((row) => row.split(', '));

/** In a question these say little: "where is the upload handled". */
export const FILLERS = 'handle happen implement define code logic work done use take place'.split(
  ' ',
);

/** In a name these say how it is called, not what it does. */
export const PLUMBING = (
  'controller api service manager handler repository repo action command job ' +
  'handle invoke execute run process'
).split(' ');

/** A class whose name ends in one of these does the work. */
export const WORKERS = (
  'controller service manager handler action command job ' + 'voter policy authenticator'
).split(' ');

/** A class whose name or folder is one of these only carries data, or supports the work. */
export const SUPPORTERS = (
  'exception request response dto event message interface contract test factory fixture seeder ' +
  'migration transformer resource type form'
).split(' ');
