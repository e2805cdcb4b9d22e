import { SearchIndex } from '../../search/search-index.js';
import { nameParts } from '../../search/searchable.js';
import type { SearchData, SearchTarget } from '../search-target.js';

declare global {
  interface Window {
    signalGateSearch?: string;
  }
}

const MAX_RESULTS = 30;

export function setUpSearch(box: HTMLElement): void {
  const input = box.querySelector('input');
  const panel = box.querySelector<HTMLElement>('.results');
  const list = box.querySelector('[role=listbox]');
  const status = box.querySelector('[role=status]');
  if (!input || !panel || !list || !status) return;

  const indexUrl = new URL(box.dataset.index ?? '', location.href);
  let loading: Promise<SearchIndex<SearchTarget> | undefined> | undefined;
  const index = () => (loading ??= loadIndex(indexUrl));
  let options: HTMLAnchorElement[] = [];
  let selected = 0;

  const show = (isOpen: boolean) => {
    panel.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
  };
  const select = (position: number) => {
    selected = options.length > 0 ? (position + options.length) % options.length : 0;
    options.forEach((option, at) => option.setAttribute('aria-selected', String(at === selected)));
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
    options[selected]?.scrollIntoView({ block: 'nearest' });
  };
  const update = async () => {
    const loaded = await index();
    const query = input.value.trim();
    const found = loaded?.find(query) ?? [];
    options = found.slice(0, MAX_RESULTS).map((target, at) => optionFor(target, at, indexUrl));
    list.replaceChildren(...options);
    status.textContent = loaded
      ? statusText(found.length)
      : 'The search index could not be loaded.';
    show(query !== '' && document.activeElement === input);
    select(0);
  };

  input.addEventListener('focus', () => void update());
  input.addEventListener('input', () => void update());
  input.addEventListener('blur', () => show(false));
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    // A quick typist is done before the index has loaded.
    else if (event.key === 'Enter') void index().then(() => options[selected]?.click());
    else if (event.key === 'Escape') input.blur();
    else return;
    event.preventDefault();
  });
  // Without this, a click would take the focus, and so close the list, before it lands.
  panel.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', () => input.blur());
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !(target instanceof HTMLInputElement);
}

function loadIndex(url: URL): Promise<SearchIndex<SearchTarget> | undefined> {
  return new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = url.href;
    script.onload = script.onerror = () => {
      const text = window.signalGateSearch;
      const data = text === undefined ? undefined : (JSON.parse(text) as SearchData);
      resolve(data && new SearchIndex(data.targets, data.index));
    };
    document.head.append(script);
  });
}

function statusText(total: number): string {
  if (total === 0) return 'Nothing was found.';
  if (total > MAX_RESULTS) return `The best ${MAX_RESULTS} of ${total} results`;
  return total === 1 ? '1 result' : `${total} results`;
}

function optionFor(target: SearchTarget, position: number, base: URL): HTMLAnchorElement {
  const { name, owner, namespace } = nameParts(target);
  const part = (tag: string, className: string, textContent: string) =>
    Object.assign(document.createElement(tag), { className, textContent });
  const option = document.createElement('a');
  Object.assign(option, {
    id: `result-${position}`,
    href: new URL(target.href, base).href,
    tabIndex: -1,
  });
  option.setAttribute('role', 'option');
  option.append(
    part('code', 'name', owner ? `${owner}::${name}` : name),
    part('span', `badge ${target.kind}`, target.kind),
    part('span', 'context', [namespace, target.summary].filter(Boolean).join(' · ')),
  );
  return option;
}
