export const id = 675;
export const ids = [675];
export const modules = {

/***/ 675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSite: () => (/* binding */ renderSite)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/index.js
var inferred = __webpack_require__(1460);
;// CONCATENATED MODULE: ./build/js/docs/site/classes.js



/**
 * The classes that have a page: those of the inputs. Installed packages are never asked, so that
 * the site is the same before and after `composer install`.
 */
class Classes {
    constructor(revision) {
        this.all = (0,collections/* sortedBy */.VW)(revision.codebase.allClasses(), ({ name }) => (0,php_names/* foldCase */.SP)(name), ({ name }) => name);
        this.byName = (0,collections/* groupBy */.$z)(this.all, ({ name }) => (0,php_names/* foldCase */.SP)(name));
        this.byShortName = (0,collections/* groupBy */.$z)(this.all, ({ name }) => (0,php_names/* shortName */.EU)(name));
        this.components = (0,collections/* groupBy */.$z)((0,inferred/* documentationOf */.yM)(revision).components, ({ name }) => name);
    }
    named(name) {
        const found = this.byName.get((0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(name)));
        return found?.find((candidate) => candidate.name === name) ?? found?.[0];
    }
    /** The class that a string in an attribute or a docblock means, where names are often short. */
    meantBy(text, scope) {
        const inScope = scope && (0,php_names/* resolveClassName */.Sj)(text, scope);
        const isImported = scope?.imports.some(({ alias }) => alias === text);
        const alike = isImported ? undefined : this.byShortName.get(text);
        return (this.named(inScope ?? text) ??
            this.named(text) ??
            (alike?.length === 1 ? alike[0] : undefined));
    }
    componentOf({ name, file }) {
        return this.components.get(name)?.find((component) => component.file === file);
    }
    /** Its traits, parents and interfaces in the project, at any distance, nearest first. */
    sourcesOf(phpClass) {
        const found = new Set([phpClass]);
        for (const { traits, parent, interfaces } of found) {
            for (const { name } of [...traits, ...(parent ? [parent] : []), ...interfaces]) {
                const source = this.named(name);
                if (source)
                    found.add(source);
            }
        }
        return [...found].slice(1);
    }
}

// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/types.js
var types = __webpack_require__(1577);
;// CONCATENATED MODULE: ./build/js/docs/site/dependencies.js




class Dependencies {
    constructor(classes) {
        this.all = classes.all.flatMap((phpClass) => readDependencies(phpClass, classes));
        this.outgoing = (0,collections/* groupBy */.$z)(this.all, ({ from }) => from);
        this.incoming = (0,collections/* groupBy */.$z)(this.all, ({ to }) => to);
    }
    of(phpClass) {
        return this.outgoing.get(phpClass) ?? [];
    }
    on(phpClass) {
        return this.incoming.get(phpClass) ?? [];
    }
}
function readDependencies(from, classes) {
    const found = new Map();
    const add = (written, to) => {
        const name = to?.name ?? (0,php_names/* withoutLeadingBackslash */.Tl)(written);
        const blank = { from, name, to, isDeclared: false, isInjected: false, description: '' };
        return (0,collections/* getOrCreate */.Ic)(found, (0,php_names/* foldCase */.SP)(name), () => blank);
    };
    for (const { class: name, description } of classes.componentOf(from)?.notes.depends_on ?? []) {
        Object.assign(add(name, classes.meantBy(name, from.names)), { isDeclared: true, description });
    }
    for (const name of injectedNames(from, classes))
        add(name, classes.named(name)).isInjected = true;
    return [...found.values()].filter(({ name, to }) => name !== '' && to !== from);
}
/** The classes in the types of the constructor, which may be inherited. */
function injectedNames(phpClass, classes) {
    for (const owner of [phpClass, ...classes.sourcesOf(phpClass)]) {
        const constructor = owner.methods.find(({ name }) => (0,php_names/* sameName */.q)(name, '__construct'));
        if (!constructor)
            continue;
        return constructor.parameters.flatMap((parameter) => {
            const { type } = (0,types/* parameterTypeOf */.j7)(parameter, constructor, (0,model_site/* classSite */.on)(owner));
            return type ? classNamesIn(type) : [];
        });
    }
    return [];
}
function classNamesIn(type) {
    if ('types' in type)
        return type.types.flatMap(classNamesIn);
    const inner = 'arguments' in type ? type.arguments.flatMap(classNamesIn) : [];
    return type.kind === 'class' ? [type.name, ...inner] : inner;
}

// EXTERNAL MODULE: ./build/js/frameworks/events/index.js
var events = __webpack_require__(626);
;// CONCATENATED MODULE: ./build/js/docs/site/events.js



function eventFlows(revision, classes) {
    const flows = new Map();
    const flowOf = (name, phpClass) => (0,collections/* getOrCreate */.Ic)(flows, phpClass?.name ?? name, () => ({
        name: phpClass?.name ?? name,
        class: phpClass,
        emitters: [],
        listeners: [],
    }));
    for (const phpClass of classes.all) {
        if (classes.componentOf(phpClass)?.notes.type === 'event')
            flowOf(phpClass.name, phpClass);
    }
    const wiring = (0,events/* readEventWiring */.j)(revision);
    for (const role of ['emitters', 'listeners']) {
        for (const { event, class: name, method, description } of wiring[role]) {
            const party = { name, class: classes.named(name), method, description };
            addParty(flowOf(event, classes.meantBy(event, party.class?.names))[role], party);
        }
    }
    // Inference knows some kinds of subscriber that the adapters do not.
    for (const phpClass of classes.all) {
        const notes = classes.componentOf(phpClass)?.notes;
        for (const { event } of notes?.inferred ? notes.listens_to : []) {
            const flow = flowOf(event, classes.meantBy(event, phpClass.names));
            addParty(flow.listeners, { name: phpClass.name, class: phpClass });
        }
    }
    return (0,collections/* sortedBy */.VW)(flows.values(), ({ name }) => (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name)), ({ name }) => name);
}
/** An attribute and the framework may both tell of one listener, and only one name its method. */
function addParty(parties, party) {
    const known = parties.find(({ name, method }) => name === party.name && (method === party.method || !method || !party.method));
    if (!known) {
        parties.push(party);
        return;
    }
    known.method ??= party.method;
    known.description ||= party.description;
}

// EXTERNAL MODULE: ./build/js/config/text.js
var config_text = __webpack_require__(1614);
;// CONCATENATED MODULE: ./build/js/docs/site/html.js
/** Markup. Everything else that goes into a page is text, and is escaped. */
class Html {
    constructor(markup) {
        this.markup = markup;
    }
}
const WORD_BREAK = new Html('<wbr>');
const VOID_TAGS = new Set(['br', 'img', 'input', 'link', 'meta']);
/** A line break after these changes nothing on screen, and keeps the diffs of a site small. */
const BLOCK_TAG = /^(?:article|aside|body|dd|details|div|figure|footer|g|h\d|head|header|li|link|main|meta|nav|p|path|pre|script|section|table|title|tr|ul)$/;
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function render(content) {
    if (content instanceof Html)
        return content.markup;
    if (typeof content === 'string')
        return escapeHtml(content);
    return content ? content.map(render).join('') : '';
}
/** An element. As in CSS, `span.badge.open` gives it classes. */
function el(selector, ...parts) {
    const [tag = '', ...classes] = selector.split('.');
    const [first] = parts;
    const given = isAttributes(first) ? first : undefined;
    const all = { class: classes.join(' ') || undefined, ...given };
    const attributes = Object.entries(all)
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${render(String(value))}"`));
    const children = parts.slice(given ? 1 : 0);
    const rest = VOID_TAGS.has(tag) ? '' : `${render(children)}</${tag}>`;
    return new Html(`<${tag}${attributes.join('')}>${rest}${BLOCK_TAG.test(tag) ? '\n' : ''}`);
}
function isAttributes(part) {
    return part instanceof Object && !(part instanceof Html) && !Array.isArray(part);
}
function isEmpty(content) {
    if (content instanceof Html)
        return content.markup === '';
    return typeof content === 'object' && content !== null ? content.every(isEmpty) : !content;
}
/** Leaves out the items that are empty. */
function joined(items, separator) {
    return items
        .filter((item) => !isEmpty(item))
        .map((item, index) => [index > 0 && separator, item]);
}
/** Lets a long name or path break where a reader would break it. */
function breakable(text) {
    return joined(text.split(/(?<=.[\\/]|::)/), WORD_BREAK);
}
/** For a name that stands alone in a narrow place: it may also break between its words. */
function breakableName(name) {
    return joined(name.split(/(?<=[a-z]{3})(?=[A-Z])/), WORD_BREAK);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/js/docs/site/paths.js

/** Only the front page lies in the output folder itself, which may hold the user's files too. */
const FOLDER = 'site';
const PATHS = {
    home: 'index.html',
    endpoints: `${FOLDER}/endpoints.html`,
    dependencies: `${FOLDER}/dependencies.html`,
    events: `${FOLDER}/events.html`,
    stylesheet: `${FOLDER}/site.css`,
    script: `${FOLDER}/site.js`,
    searchIndex: `${FOLDER}/search-index.js`,
    manifest: `${FOLDER}/signal-gate-files.txt`,
};
const MAX_NAME_LENGTH = 120;
function digestOf(content) {
    return (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex').slice(0, 12);
}
/**
 * Gives pages their files. Names are lower-case ASCII behind a prefix, so that no file system takes
 * two of them for one, or one for a device, and so that GitHub Pages hides none.
 */
class PageNamer {
    constructor() {
        this.taken = new Set();
    }
    name(kind, title) {
        const words = title.replace(/\W+/g, '-').toLowerCase();
        const stem = `${kind}-${words}`.slice(0, MAX_NAME_LENGTH).replace(/-$/, '');
        const isFaithful = stem.length < MAX_NAME_LENGTH && /^[ -~]*$/.test(title);
        let name = isFaithful ? stem : `${stem}-${digestOf(title)}`;
        while (this.taken.has(name))
            name = `${stem}-${digestOf(name + title)}`;
        this.taken.add(name);
        return `${FOLDER}/${name}.html`;
    }
}
/** The link from one file of the site to another, which may end in a fragment. */
function linkBetween(from, to) {
    if (from === PATHS.home)
        return to;
    return to.startsWith(`${FOLDER}/`) ? to.slice(FOLDER.length + 1) : `../${to}`;
}

;// CONCATENATED MODULE: ./build/js/docs/site/ownership.js
// The manifest says where to look for the files of an earlier run, but anyone can edit it. So only
// a file's own content decides whether it may be replaced or removed.


/** Stands near the start of every text file of the site. */
const MARK = 'Written by signal-gate generate, which will replace or remove this file.';
const MARK_WINDOW = 200;
const SITE_FILE = new RegExp(String.raw `^${FOLDER}/[a-z][\w-]*\.[a-z]+$`);
const MAX_LISTED_CLASHES = 5;
/** An image has no room for the mark, and is named after its content instead. */
function imagePath(content, extension) {
    return `${FOLDER}/image-${digestOf(content)}${extension}`;
}
/** Adds the manifest and names the files that are left over. Throws if a file is in the way. */
function claimFiles(files, existing) {
    const manifest = [`# ${MARK}`, ...[...files.keys()].sort(), ''].join('\n');
    // It is written first, so that it lists the new files of a run that is cut short.
    const all = new Map([[PATHS.manifest, manifest], ...files]);
    const isForeign = (path) => {
        const content = existing(path);
        return content !== undefined && !isOurs(path, content);
    };
    const clashes = existing(FOLDER) ? [FOLDER] : [...all.keys()].filter(isForeign);
    if (clashes.length > 0)
        throw clashError(clashes);
    const listed = new Set(existing(PATHS.manifest)?.toString().split(/\r?\n/));
    const obsolete = [...listed].filter((path) => SITE_FILE.test(path) && !all.has(path) && !isForeign(path));
    return { files: all, obsolete };
}
function isOurs(path, content) {
    return (content.subarray(0, MARK_WINDOW).includes(MARK) ||
        path === imagePath(content, path.slice(path.lastIndexOf('.'))));
}
function clashError(paths) {
    const rest = paths.length - MAX_LISTED_CLASHES;
    const names = paths.slice(0, MAX_LISTED_CLASHES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
    return new errors/* GateError */.u(`The site would replace ${names} in the output folder, which signal-gate did not write. ` +
        'Move what is in the way, or choose another folder with `output.path` or --output.');
}

;// CONCATENATED MODULE: ./build/js/docs/site/images.js





const IMAGE_TYPES = ['.avif', '.gif', '.ico', '.jpeg', '.jpg', '.png', '.svg', '.webp'];
/** The size that browsers give to an image that names none. */
const DEFAULT_SIZE = { width: 300, height: 150 };
/** The project's images that the site shows, and so has to carry. */
class Images {
    constructor(snapshot) {
        this.snapshot = snapshot;
        this.files = new Map();
        this.copies = new Map();
    }
    /** Where the site keeps its copy, unless the project has no such image. */
    copy(file) {
        return (0,collections/* getOrCreate */.Ic)(this.copies, file, () => {
            const extension = external_node_path_.posix.extname(file).toLowerCase();
            const bytes = IMAGE_TYPES.includes(extension) ? this.snapshot.read(file) : undefined;
            if (!bytes)
                return undefined;
            const content = extension === '.svg' ? inertSvg((0,config_text/* decodeText */.g)(bytes, file)) : bytes;
            const path = imagePath(content, extension);
            this.files.set(path, content);
            return path;
        });
    }
}
/** An SVG that is opened by itself runs its scripts. One that is an image within another cannot. */
function inertSvg(svg) {
    const { width, height } = sizeOf(svg);
    const data = Buffer.from(svg.replace(/^\s*<\?xml[^>]*>/, '')).toString('base64');
    const frame = el('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` }, el('image', { width, height, href: `data:image/svg+xml;base64,${data}` }));
    return `<!-- ${MARK} -->\n${render(frame)}\n`;
}
function sizeOf(svg) {
    const root = /<svg\s[^>]*/.exec(svg)?.[0] ?? '';
    const attribute = (name) => new RegExp(String.raw `\s${name}\s*=\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
    const declared = ['width', 'height'].map((name) => Number(attribute(name).replace(/px$/, '')));
    const drawn = attribute('viewBox').split(/[\s,]+/);
    const [width, height] = declared.every(Boolean) ? declared : drawn.slice(2).map(Number);
    return width && height ? { width, height } : DEFAULT_SIZE;
}

// EXTERNAL MODULE: ./build/js/model/namespace-readmes.js
var namespace_readmes = __webpack_require__(9201);
;// CONCATENATED MODULE: ./build/js/docs/site/namespaces.js



/** The share of the classes that makes a namespace stand for the whole project. */
const MAIN_SHARE = 0.8;
class Namespaces {
    constructor(codebase, classes) {
        this.byName = new Map();
        this.root = this.add('');
        const around = ({ name }) => this.add((0,php_names/* namespaceOf */.N6)(name));
        const declared = (inFile) => (0,collections/* sortedBy */.VW)(codebase.files.flatMap(inFile), ({ name }) => (0,php_names/* foldCase */.SP)(name));
        for (const found of classes) {
            around(found).classes.push(found);
            for (const namespace of lineOf(around(found)))
                namespace.size++;
        }
        for (const found of declared((file) => codebase.functionsIn(file))) {
            around(found).functions.push(found);
        }
        for (const found of declared((file) => codebase.constantsIn(file))) {
            around(found).constants.push(found);
        }
        for (const readme of (0,namespace_readmes/* namespaceReadmes */.P)(codebase))
            this.add(readme.namespace).readmes.push(readme);
        for (const namespace of this.byName.values()) {
            namespace.children = (0,collections/* sortedBy */.VW)(namespace.children, ({ name }) => (0,php_names/* foldCase */.SP)(name));
        }
    }
    /** The root is among them only if something is declared in it. */
    get all() {
        return [...this.byName.values()].filter((found) => found.parent ?? hasContent(found));
    }
    /** The namespace below which most of the project lies, such as `App` or `Acme\Shop`. */
    get main() {
        let main = this.root;
        for (;;) {
            const next = main.children.find(({ size }) => size >= this.root.size * MAIN_SHARE);
            if (!next || (main.parent && hasContent(main)))
                return main;
            main = next;
        }
    }
    /** The namespace that a class, function or constant is declared in. */
    around({ name }) {
        return this.byName.get((0,php_names/* foldCase */.SP)((0,php_names/* namespaceOf */.N6)(name))) ?? this.root;
    }
    add(name) {
        return (0,collections/* getOrCreate */.Ic)(this.byName, (0,php_names/* foldCase */.SP)(name), () => {
            const parent = name === '' ? undefined : this.add((0,php_names/* namespaceOf */.N6)(name));
            const namespace = {
                name: (0,php_names/* qualify */.Ss)(parent?.name ?? '', (0,php_names/* shortName */.EU)(name)),
                parent,
                children: [],
                classes: [],
                functions: [],
                constants: [],
                readmes: [],
                size: 0,
            };
            parent?.children.push(namespace);
            return namespace;
        });
    }
}
/** From the root down to the namespace itself. */
function lineOf(namespace) {
    return [...(namespace.parent ? lineOf(namespace.parent) : []), namespace];
}
function hasContent({ classes, functions, constants, readmes }) {
    return [classes, functions, constants, readmes].some(({ length }) => length > 0);
}
function titleOf({ name }) {
    return name || 'Global namespace';
}

;// CONCATENATED MODULE: ./build/js/docs/site/sources.js



/** Where links to the source lead: to the repository if it is known, else to pages of the site. */
class Sources {
    /** `remoteUrl` is the template that the git remote suggests. */
    constructor({ codebase, config }, remoteUrl) {
        /** The path of the page of each file that has been linked to. */
        this.pages = new Map();
        this.namer = new PageNamer();
        this.codebase = codebase;
        this.template = config.site.sourceUrl ?? remoteUrl;
        if (this.template && !isUsableTemplate(this.template)) {
            throw new errors/* GateError */.u(`\`site.sourceUrl\` is \`${this.template}\`, but must be a URL with {file} in it, such as ` +
                'https://git.example.com/shop/blob/main/{file}#L{line}.');
        }
    }
    url(file, line = 1) {
        if (!this.codebase.snapshot.isFile(file))
            return undefined;
        const path = external_node_path_.posix.normalize(file).split('/').map(encodeURIComponent).join('/');
        return this.template?.replaceAll('{file}', path).replaceAll('{line}', String(line));
    }
    /** Only the inputs get a page. Other files, such as a framework's settings, may hold secrets. */
    page(file) {
        if (this.template || !this.codebase.isInput(file))
            return undefined;
        const path = this.pages.get(file) ?? this.namer.name('source', file.replace(/\.php$/i, ''));
        this.pages.set(file, path);
        return path;
    }
}
/** Any scheme will do, so that an editor's can be used, except those that run script. */
function isUsableTemplate(template) {
    if (!template.includes('{file}') || !URL.canParse(template))
        return false;
    return !['javascript:', 'vbscript:', 'data:'].includes(new URL(template).protocol);
}

;// CONCATENATED MODULE: ./build/js/docs/site/contents.js











/** Everything that the site shows, and where each thing's page is. */
class Contents {
    constructor(revision, remoteUrl) {
        this.revision = revision;
        this.warnings = new Set();
        this.paths = new Map();
        const { codebase, catalogue, config } = revision;
        this.classes = new Classes(revision);
        this.namespaces = new Namespaces(codebase, this.classes.all);
        this.dependencies = new Dependencies(this.classes);
        this.events = eventFlows(revision, this.classes);
        this.images = new Images(codebase.snapshot);
        this.sources = new Sources(revision, remoteUrl);
        this.name =
            config.site.name ?? codebase.composer.name ?? (this.namespaces.main.name || 'Documentation');
        this.logo = config.site.logo && this.copyLogo(config.site.logo);
        this.endpointsByClass = (0,collections/* groupBy */.$z)(catalogue.endpoints, ({ handler }) => (0,php_names/* foldCase */.SP)((0,symbols/* splitSymbol */.bK)(handler)[0]));
        this.heirs = (0,collections/* groupBy */.$z)(this.classes.all.flatMap((heir) => this.classes.sourcesOf(heir).map((source) => ({ heir, source }))), ({ source }) => source);
        const namer = new PageNamer();
        for (const found of this.classes.all)
            this.paths.set(found, namer.name('class', found.name));
        for (const found of this.namespaces.all) {
            this.paths.set(found, namer.name('namespace', found.name));
        }
    }
    /** An empty global namespace has no page, and the front page stands for it. */
    pathOf(subject) {
        return this.paths.get(subject) ?? PATHS.home;
    }
    endpointsIn({ name }) {
        return this.endpointsByClass.get((0,php_names/* foldCase */.SP)(name)) ?? [];
    }
    /** The events that it is, emits or listens to. */
    eventsAround(phpClass) {
        return this.events.filter((flow) => [flow, ...flow.emitters, ...flow.listeners].some((part) => part.class === phpClass));
    }
    /** The classes that extend, implement or use it, at any distance. */
    heirsOf(phpClass) {
        return (this.heirs.get(phpClass) ?? []).map(({ heir }) => heir);
    }
    copyLogo(file) {
        const copy = this.images.copy(file);
        if (copy)
            return copy;
        throw new errors/* GateError */.u(`\`site.logo\` names ${file}, which is not an image of the project. It must be a file ` +
            `(${IMAGE_TYPES.join(', ')}) that git does not ignore, and neither a link nor a URL.`);
    }
}

;// CONCATENATED MODULE: ./build/js/docs/site/menu.js




/** Every page repeats the menu, so a huge namespace lists its contents on its own page only. */
const MAX_MENU_ITEMS = 60;
/** The overviews, and the namespaces unfolded down to the one that the page belongs to. */
function menu(page, current) {
    const { revision, dependencies, events, namespaces } = page.contents;
    const { root } = namespaces;
    const rootPath = page.contents.pathOf(root);
    return el('nav.menu', { id: 'menu', 'aria-label': 'Site' }, el('ul', item(page, PATHS.home, 'Overview'), revision.catalogue.endpoints.length > 0 && item(page, PATHS.endpoints, 'Endpoints'), dependencies.all.length > 0 && item(page, PATHS.dependencies, 'Dependencies'), events.length > 0 && item(page, PATHS.events, 'Events')), el('p', 'Namespaces'), rootPath !== PATHS.home && el('ul', item(page, rootPath, titleOf(root))), branch(page, root, current));
}
function branch(page, namespace, current) {
    const { contents } = page;
    const unfolded = lineOf(current ?? contents.namespaces.main);
    const list = (selector, subjects, itemOf) => {
        const isOnTheWay = (subject) => unfolded.some((step) => step === subject) || contents.pathOf(subject) === page.path;
        const shown = subjects.length > MAX_MENU_ITEMS ? subjects.filter(isOnTheWay) : subjects;
        const rest = subjects.length - shown.length;
        const more = rest > 0 && el('li', page.link(contents.pathOf(namespace), el('span', `${rest} more…`)));
        return subjects.length > 0 && el(selector, shown.map(itemOf), more);
    };
    return [
        list('ul', namespace.children, (child) => {
            const label = [breakableName((0,php_names/* shortName */.EU)(child.name)), el('span', '\\')];
            const below = unfolded.includes(child) && branch(page, child, current);
            return item(page, contents.pathOf(child), label, below);
        }),
        namespace === current &&
            list('ul.classes', namespace.classes, (found) => item(page, contents.pathOf(found), breakableName((0,php_names/* shortName */.EU)(found.name)))),
    ];
}
function item(page, path, label, below) {
    const attributes = { href: page.href(path), 'aria-current': path === page.path && 'page' };
    return el('li', el('a', attributes, label), below);
}

;// CONCATENATED MODULE: ./build/js/docs/site/layout.js
// What surrounds the content of every page.






/** A second line of defence behind the escaping. Not every browser takes `file:` for `'self'`. */
const SECURITY_POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; " +
    "img-src 'self' file: data:; base-uri 'none'; form-action 'none'";
function renderPage(page, { title, body, namespace }) {
    const { name, logo } = page.contents;
    const head = el('head', el('meta', { charset: 'utf-8' }), el('meta', { 'http-equiv': 'Content-Security-Policy', content: SECURITY_POLICY }), el('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }), el('title', title === name ? name : `${title} · ${name}`), el('link', { rel: 'icon', href: logo ? page.href(logo) : 'data:,' }), el('link', { rel: 'stylesheet', href: page.href(PATHS.stylesheet) }), 
    // Not deferred: it sets the colour scheme before anything is painted.
    el('script', { src: page.href(PATHS.script) }));
    const content = el('body', el('a.skip', { href: '#content' }, 'Skip to the content'), header(page), el('div.columns', menu(page, namespace), el('main', { id: 'content' }, body)));
    return `<!doctype html>\n<!-- ${MARK} -->\n${render(el('html', { lang: 'en' }, head, content))}\n`;
}
function breadcrumbs(page, namespace) {
    const steps = lineOf(namespace)
        .filter((step) => step.parent ?? step === namespace)
        .map((step) => page.link(page.contents.pathOf(step), (0,php_names/* shortName */.EU)(titleOf(step))));
    return el('nav.breadcrumbs', { 'aria-label': 'Namespace' }, joined(steps, el('span', ' \\ ')));
}
function header(page) {
    const { name, logo } = page.contents;
    const input = el('input', {
        type: 'search',
        placeholder: 'Search',
        autocomplete: 'off',
        autocapitalize: 'off',
        spellcheck: 'false',
        role: 'combobox',
        'aria-label': 'Search',
        'aria-autocomplete': 'list',
        'aria-expanded': 'false',
        'aria-controls': 'search-results',
        'aria-keyshortcuts': '/ Control+K Meta+K',
    });
    const results = el('div.results', { hidden: true }, el('div', { id: 'search-results', role: 'listbox', 'aria-label': 'Results' }), el('p', { role: 'status' }));
    return el('header.top', el('button.menu', {
        type: 'button',
        'aria-label': 'Menu',
        'aria-expanded': 'false',
        'aria-controls': 'menu',
    }), el('a.brand', { href: page.href(PATHS.home) }, logo && el('img', { src: page.href(logo), alt: '' }), el('span', name)), el('div.search', { role: 'search', 'data-index': page.href(PATHS.searchIndex) }, input, el('kbd', '/'), results), el('button.theme', { type: 'button', 'aria-label': 'Switch between light and dark' }));
}

// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var frameworks_endpoints = __webpack_require__(9028);
;// CONCATENATED MODULE: ./build/js/docs/site/page.js





function anchorOf(kind, name) {
    return `${kind}-${name.replace(/[\s\\]/g, '-')}`;
}
function withAnchor(path, anchor) {
    return `${path}#${encodeURIComponent(anchor)}`;
}
/** A page that is being written. Its links are relative, so that the site works from anywhere. */
class Page {
    constructor(contents, path) {
        this.contents = contents;
        this.path = path;
    }
    href(path) {
        return linkBetween(this.path, path);
    }
    link(path, label) {
        return el('a', { href: this.href(path) }, label);
    }
    /** Leads to the member where it is declared, or to the class if it has no such member. */
    hrefOf(phpClass, member) {
        const { classes } = this.contents;
        for (const owner of member ? [phpClass, ...classes.sourcesOf(phpClass)] : []) {
            const anchor = memberAnchor(owner, member ?? '');
            if (anchor)
                return this.href(withAnchor(this.contents.pathOf(owner), anchor));
        }
        return this.href(this.contents.pathOf(phpClass));
    }
    classLink(phpClass, method) {
        const label = (0,php_names/* shortName */.EU)(phpClass.name) + (method ? `::${method}` : '');
        const attributes = { href: this.hrefOf(phpClass, method), title: phpClass.name };
        return el('a', attributes, el('code', breakable(label)));
    }
    /** A class name or a label from an attribute, as a link if it means a class of the project. */
    nameLink(name, scope) {
        const { classes } = this.contents;
        const found = scope ? classes.meantBy(name, scope) : classes.named(name);
        return found ? this.classLink(found) : el('code', breakable(name));
    }
    handlerLink(handler) {
        if ((0,frameworks_endpoints/* isInlineHandler */.CI)(handler))
            return undefined;
        const [name, method] = (0,symbols/* splitSymbol */.bK)(handler);
        const found = this.contents.classes.named(name);
        return found ? this.classLink(found, method) : el('code', breakable(handler));
    }
    sourceHref(file, line) {
        const { sources } = this.contents;
        const page = sources.page(file);
        return page ? this.href(withAnchor(page, `L${line}`)) : sources.url(file, line);
    }
    sourceLink(file, line, label = 'Source') {
        const href = this.sourceHref(file, line);
        const place = `${file}:${line}`;
        return href
            ? el('a.source', { href, title: place }, label)
            : el('span.source', breakable(place));
    }
}
/** `member` is written as in a docblock: `renew`, `renew()`, `$due` or `LIMIT`. */
function memberAnchor({ methods, properties, constants }, member) {
    const name = member.replace(/^\$|\(.*\)$/g, '');
    const candidates = {
        constant: constants.find((found) => found.name === member),
        method: methods.find((found) => !member.startsWith('$') && (0,php_names/* sameName */.q)(found.name, name)),
        property: properties.find((found) => found.name === name),
    };
    for (const kind of ['constant', 'method', 'property']) {
        const found = candidates[kind];
        if (found && found.visibility !== 'private')
            return anchorOf(kind, found.name);
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/model/signature.js
var model_signature = __webpack_require__(714);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/docs/site/code.js
// Signatures, types and attributes as they are printed from the model, coloured and linked.



const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\$?[\w\\\u0080-\uffff]+|::|#\[|, |[^]/gs;
const KEYWORDS = new Set(('abstract case class const enum extends final fn function implements interface new private ' +
    'protected public readonly static trait').split(' '));
const DECLARING = new Set(['case', 'class', 'const', 'enum', 'function', 'interface', 'trait']);
const MAX_SIGNATURE_LENGTH = 88;
const MAX_ATTRIBUTE_LENGTH = 112;
/** A constant can hold a whole table of data, which is better read in the source. */
const MAX_TOKENS = 600;
function signatureBlock(page, signature, attributes) {
    const lines = [...attributes.map(attributeText), signature].map((line, index) => [
        index > 0 && '\n',
        colour(page, wrap(tokensOf(line))),
    ]);
    return el('pre.signature', el('code', lines));
}
function inlineCode(page, text) {
    return el('code', colour(page, tokensOf(text)));
}
function attributeText({ name, arguments: given }) {
    const list = given.map((one) => (one.name ? `${one.name}: ` : '') + (0,print/* printExpression */.W)(one.value));
    return `#[${name}${list.length > 0 ? `(${list.join(', ')})` : ''}]`;
}
function tokensOf(text) {
    const tokens = text.match(TOKEN) ?? [];
    return tokens.length > MAX_TOKENS ? [...tokens.slice(0, MAX_TOKENS), ' …'] : tokens;
}
function isName(token) {
    return /^[a-z_\\\u0080-\uffff]/i.test(token);
}
/** Gives each item of the outermost list a line of its own, if one line would be too long. */
function wrap(tokens) {
    const shown = tokens.map((token) => (isName(token) ? (0,php_names/* shortName */.EU)(token) : token));
    const limit = tokens[0] === '#[' ? MAX_ATTRIBUTE_LENGTH : MAX_SIGNATURE_LENGTH;
    if (shown.join('').length <= limit)
        return tokens;
    let depth = 0;
    let isOpen = false;
    return tokens.flatMap((token, index) => {
        if (token === '(' || token === '[') {
            const isList = tokens[index + 1] !== ')' && (token === '[' || isName(tokens[index - 1] ?? ''));
            if (depth++ > 0 || !isList || tokens[index + 1] === 'set')
                return token;
            isOpen = true;
            return [token, '\n    '];
        }
        if (token === ')' || token === ']') {
            if (--depth > 0 || !isOpen)
                return token;
            isOpen = false;
            return ['\n', token];
        }
        return token === ', ' && isOpen && depth === 1 ? ',\n    ' : token;
    });
}
function colour(page, tokens) {
    return tokens.map((token, index) => {
        if (/^['"]/.test(token))
            return el('span.hljs-string', token);
        if (/^\d/.test(token))
            return el('span.hljs-number', token);
        if (/^\$./.test(token))
            return el('span.hljs-variable', token);
        if (!isName(token) || tokens[index - 1] === '::')
            return token;
        const isDeclared = tokens[index - 1] === ' ' && DECLARING.has(tokens[index - 2] ?? '');
        if (isDeclared)
            return el('span.hljs-title', token);
        const isArgumentName = tokens[index + 1] === ':' && tokens[index + 2] === ' ';
        if (isArgumentName)
            return token;
        if (KEYWORDS.has(token))
            return el('span.hljs-keyword', token);
        const found = page.contents.classes.named(token);
        const title = token.includes('\\') && token;
        if (found)
            return el('a', { href: page.hrefOf(found), title }, (0,php_names/* shortName */.EU)(token));
        return el('span.hljs-type', { title }, (0,php_names/* shortName */.EU)(token));
    });
}

// EXTERNAL MODULE: ./node_modules/@dagrejs/dagre/dist/dagre.esm.js
var dagre_esm = __webpack_require__(2440);
;// CONCATENATED MODULE: ./build/js/docs/site/pictures/layout.js


const { /* Graph */ "TS": Graph, /* layout */ "Zp": layout } = dagre_esm;
const MARGIN = 4;
const SETTINGS = { rankdir: 'LR', nodesep: 12, edgesep: 12, ranksep: 64, marginx: MARGIN };
/** The distance between the links that meet one side of a box. */
const PORT_SPACING = 8;
/** Places boxes in columns, so that most links lead from left to right. */
function layOut(sizes, links) {
    const graph = new Graph();
    graph.setGraph({ ...SETTINGS });
    for (const [id, size] of sizes)
        graph.setNode(id, size);
    // Where it has a free choice, dagre puts what came last on top.
    for (const { from, to, weight } of links.toReversed())
        graph.setEdge(from, to, { weight });
    layout(graph);
    const routes = links.map((link) => routeOf(graph, link));
    spreadEnds(graph, links, routes);
    // The height that dagre gives leaves out the links that pass above or below every box.
    const boxes = [...sizes.keys()].map((id) => graph.node(id));
    const extremes = [
        ...boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]),
        ...routes.flat().map(({ y }) => y),
    ];
    const top = Math.min(...extremes) - MARGIN;
    for (const point of [...boxes, ...routes.flat()])
        point.y -= top;
    const height = Math.ceil(Math.max(...extremes) + MARGIN - top);
    return {
        size: { width: Math.ceil(graph.graph().width), height },
        centres: new Map([...sizes.keys()].map((id) => [id, graph.node(id)])),
        routes,
    };
}
function routeOf(graph, link) {
    const [from, to] = [graph.node(link.from), graph.node(link.to)];
    const half = Math.sign(to.x - from.x) / 2;
    const through = ({ x, y }) => {
        const reach = half * columnWidthAt(graph, x);
        return { y, entry: x - reach, exit: x + reach };
    };
    // Of the points between the ends, every other one lies in a column.
    const between = graph.edge(link.from, link.to).points.slice(1, -1);
    return [
        { ...through(from), entry: from.x + half * from.width },
        ...between.filter((_, index) => index % 2 === 1).map(through),
        { ...through(to), exit: to.x - half * to.width },
    ];
}
function columnWidthAt(graph, x) {
    const boxes = graph.nodes().map((id) => graph.node(id));
    return Math.max(0, ...boxes.filter((box) => Math.abs(box.x - x) < 1).map(({ width }) => width));
}
/** Gives each link its own place on the side of a box, or no one could tell whose head is whose. */
function spreadEnds(graph, links, routes) {
    const ends = links.flatMap(({ from, to }, index) => {
        const route = routes[index] ?? [];
        return [endOf(from, route), endOf(to, route.toReversed())].flat();
    });
    const sides = (0,collections/* groupBy */.$z)(ends, ({ id, next }) => `${id} ${next.entry > graph.node(id).x}`);
    for (const side of sides.values()) {
        for (const [index, { id, own }] of (0,collections/* sortedBy */.VW)(side, ({ next }) => next.y).entries()) {
            const spacing = Math.min(PORT_SPACING, graph.node(id).height / (side.length + 1));
            own.y += (index - (side.length - 1) / 2) * spacing;
        }
    }
}
function endOf(id, [own, next]) {
    return own && next ? [{ id, own, next }] : [];
}

;// CONCATENATED MODULE: ./build/js/docs/site/pictures/diagram.js


// Labels are set in a monospaced font, so that their width is known without a browser.
const LABEL_ADVANCE = 7.9;
const NOTE_ADVANCE = 6.7;
const PADDING = 22;
const MAX_LABEL_LENGTH = 36;
const HEAD = { length: 8, halfWidth: 4 };
/** Up to this width, a picture can shrink to a desktop's column and still be read. */
const MAX_SHRUNK_WIDTH = 1350;
/** Callers keep the number of arrows small. */
function diagram(description, given, caption) {
    const arrows = joinOpposites(given);
    const boxes = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
    const idOf = (box) => `n${boxes.indexOf(box)}`;
    const { size, centres, routes } = layOut(new Map(boxes.map((box) => [idOf(box), diagram_sizeOf(box, arrows)])), arrows.map(({ from, to, weight }) => ({ from: idOf(from), to: idOf(to), weight })));
    const { width, height } = size;
    const picture = el(width <= MAX_SHRUNK_WIDTH ? 'svg.shrinks' : 'svg', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': description }, arrows.map((arrow, index) => {
        const ends = { 'data-from': idOf(arrow.from), 'data-to': idOf(arrow.to) };
        return el('g.arrow', ends, drawArrow(arrow, routes[index] ?? []));
    }), boxes.map((box) => {
        const centre = centres.get(idOf(box));
        return (centre &&
            el(`g.box.${box.look}`, { 'data-box': idOf(box) }, drawBox(box, centre, diagram_sizeOf(box, arrows))));
    }));
    return el('figure.picture', el('div.scrolls', picture), caption && el('figcaption', caption));
}
/** Two boxes that lead to each other share one line, with a head at each end. */
function joinOpposites(arrows) {
    const lines = [];
    for (const { from, to, weight = 1 } of arrows) {
        const opposite = lines.find((line) => line.from === to && line.to === from);
        if (opposite)
            Object.assign(opposite, { weight: opposite.weight + weight, isMutual: true });
        else
            lines.push({ from, to, weight, isMutual: false });
    }
    return lines;
}
function shortened(text) {
    const characters = [...text];
    if (characters.length <= MAX_LABEL_LENGTH)
        return text;
    const half = MAX_LABEL_LENGTH / 2;
    return `${characters.slice(0, half - 1).join('')}…${characters.slice(-half).join('')}`;
}
/** In a monospaced font, East Asian characters take two columns. */
function columnsOf(text) {
    return shortened(text).replace(/[\u2e80-\ud7af]/g, '..').length;
}
/** A box grows to give each of its arrows a place. */
function diagram_sizeOf(box, arrows) {
    const { label, note = '' } = box;
    const widest = Math.max(columnsOf(label) * LABEL_ADVANCE, columnsOf(note) * NOTE_ADVANCE);
    const busiestSide = Math.max(arrows.filter(({ from }) => from === box).length, arrows.filter(({ to }) => to === box).length);
    return {
        width: 2 * Math.ceil((widest + PADDING) / 2),
        height: Math.max(note ? 44 : 30, (busiestSide + 1) * PORT_SPACING),
    };
}
function drawBox(box, { x, y }, { width, height }) {
    const at = (offset) => ({ x: Math.round(x), y: Math.round(y + offset) });
    const corner = { x: Math.round(x - width / 2), y: Math.round(y - height / 2) };
    const shape = [
        el('title', box.title ?? box.label),
        el('rect', { ...corner, width, height, rx: 6 }),
        el('text', at(box.note ? -3 : 4), shortened(box.label)),
        box.note && el('text.note', at(13), shortened(box.note)),
    ];
    return box.href ? el('a', { href: box.href }, shape) : shape;
}
/** Runs level through each column and bends only between them, so that it crosses no box. */
function drawArrow({ from, to, weight, isMutual }, route) {
    const [first, last] = [route[0], route.at(-1)];
    if (!first || !last)
        return undefined;
    const headLength = Math.sign(last.exit - first.entry) * HEAD.length;
    const bends = route.flatMap((next, index) => {
        const previous = route[index - 1];
        if (!previous)
            return [];
        const [start, end] = [previous.exit + headLength, next.entry - headLength];
        const middle = (start + end) / 2;
        const curve = [point(middle, previous.y), point(middle, next.y), point(end, next.y)];
        return `H${Math.round(start)}C${curve.join(' ')}`;
    });
    const start = point(first.entry + (isMutual ? headLength : 0), first.y);
    return [
        el('title', `${from.label} ${isMutual ? '↔' : '→'} ${to.label}${weight > 1 ? ` (${weight})` : ''}`),
        el('path.line', {
            d: `M${start}${bends.join('')}H${Math.round(last.exit - headLength)}`,
            'stroke-width': Math.min(1.25 + Math.floor(Math.log2(weight)) / 2, 3.5),
        }),
        drawHead({ x: last.exit, y: last.y }, headLength),
        isMutual && drawHead({ x: first.entry, y: first.y }, -headLength),
    ];
}
function drawHead({ x, y }, length) {
    const corners = [
        point(x, y),
        point(x - length, y - HEAD.halfWidth),
        point(x - length, y + HEAD.halfWidth),
    ];
    return el('path.head', { d: `M${corners.join('L')}Z` });
}
function point(x, y) {
    return `${Math.round(x)} ${Math.round(y)}`;
}

;// CONCATENATED MODULE: ./build/js/docs/site/pictures/neighbours.js
// Pictures of one class or one event, with what leads to it on the left and from it on the right.



const MAX_BOXES_A_SIDE = 9;
const MIN_NAMESPACES = 3;
function dependencyPicture(page, phpClass) {
    const { dependencies } = page.contents;
    const users = dependencies.on(phpClass).map(({ from }) => classBox(page, from));
    const used = dependencies
        .of(phpClass)
        .map(({ name, to }) => (to ? classBox(page, to) : foreignBox(name)));
    const focus = { label: (0,php_names/* shortName */.EU)(phpClass.name), title: phpClass.name, look: 'focus' };
    return star(`The dependencies of ${focus.label}`, users, focus, used);
}
function eventPicture(page, flow) {
    const partyBox = ({ name, class: phpClass, method }) => ({
        ...(phpClass ? classBox(page, phpClass) : foreignBox(name)),
        note: method && `${method}()`,
        href: phpClass && page.hrefOf(phpClass, method),
    });
    const href = flow.class && page.hrefOf(flow.class);
    const focus = { label: (0,php_names/* shortName */.EU)(flow.name), title: flow.name, href, look: 'focus' };
    const description = `The emitters and listeners of ${focus.label}`;
    return star(description, flow.emitters.map(partyBox), focus, flow.listeners.map(partyBox));
}
function isCrowd(side) {
    return side.length > MAX_BOXES_A_SIDE;
}
function classBox(page, phpClass) {
    return { ...foreignBox(phpClass.name), href: page.hrefOf(phpClass), look: 'class' };
}
function foreignBox(name) {
    return { label: (0,php_names/* shortName */.EU)(name), note: (0,php_names/* namespaceOf */.N6)(name), title: name, look: 'outside' };
}
function star(description, before, focus, after) {
    const arrows = [
        ...fewer(before).map((from) => ({ from, to: focus })),
        ...fewer(after).map((to) => ({ from: focus, to })),
    ];
    return arrows.length > 0 && diagram(description, arrows);
}
/** A crowd from all over the project is shown by its namespaces. What does not fit is counted. */
function fewer(boxes) {
    if (!isCrowd(boxes))
        return boxes;
    const byNamespace = (0,collections/* groupBy */.$z)(boxes, ({ title = '' }) => (0,php_names/* namespaceOf */.N6)(title));
    const groups = byNamespace.size >= MIN_NAMESPACES && boxes.length > 2 * MAX_BOXES_A_SIDE
        ? (0,collections/* sortedBy */.VW)(byNamespace.values(), ({ length }) => -length)
        : boxes.map((box) => [box]);
    const shown = isCrowd(groups) ? groups.slice(0, MAX_BOXES_A_SIDE - 1) : groups;
    const rest = boxes.length - shown.flat().length;
    const more = rest > 0 ? [{ label: `${rest} more`, look: 'outside' }] : [];
    return [...shown.flatMap((group) => (group.length > 1 ? groupBox(group) : group)), ...more];
}
function groupBox(group) {
    const label = `${(0,php_names/* namespaceOf */.N6)(group[0]?.title ?? '')}\\`;
    return { label, note: `${group.length} in this namespace`, look: 'namespace' };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/core.js
var core = __webpack_require__(9692);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/bash.js
var bash = __webpack_require__(1157);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/diff.js
var diff = __webpack_require__(4208);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/ini.js
var ini = __webpack_require__(5537);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/javascript.js
var javascript = __webpack_require__(4820);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/json.js
var json = __webpack_require__(8129);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/php.js
var php = __webpack_require__(8771);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/sql.js
var sql = __webpack_require__(2879);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/xml.js
var xml = __webpack_require__(9870);
// EXTERNAL MODULE: ./node_modules/highlight.js/es/languages/yaml.js
var yaml = __webpack_require__(7144);
;// CONCATENATED MODULE: ./build/js/docs/site/highlight.js











const LANGUAGES = { bash: bash/* default */.A, diff: diff/* default */.A, ini: ini/* default */.A, javascript: javascript/* default */.A, json: json/* default */.A, php: php/* default */.A, sql: sql/* default */.A, xml: xml/* default */.A, yaml: yaml/* default */.A };
/** Beyond this, a text is generated data, and colouring it would take seconds. */
const MAX_HIGHLIGHTED_LENGTH = 200_000;
for (const [name, grammar] of Object.entries(LANGUAGES)) {
    core/* default */.A.registerLanguage(name, grammar);
}
/** Code in a language that is not known stays plain text. */
function highlight(code, language) {
    if (code.length > MAX_HIGHLIGHTED_LENGTH || !core/* default */.A.getLanguage(language))
        return code;
    return new Html(core/* default */.A.highlight(code, { language, ignoreIllegals: true }).value);
}

;// CONCATENATED MODULE: ./build/js/docs/site/markdown.js



const HEADING_PREFIX = 'section-';
const INLINE_TAG = /\{@(?:see|link)\s+([^\s{}]+)([^{}]*)\}/iy;
const DEEPEST_HEADING = 6;
const parser = (0,markdown_it/* default */.A)({ html: false, linkify: true });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.inline.ruler.push('reference', readReference);
function renderMarkdown(text, around, placement) {
    const tokens = parser.parse(text, {});
    placeHeadings(tokens, placement);
    for (const token of tokens) {
        if (token.children)
            resolveInline(token.children, around);
        else
            adaptBlock(token);
    }
    return new Html(parser.renderer.render(tokens, parser.options, {}));
}
/** The text of the first paragraph that has any, without marks. */
function plainSummary(text) {
    const tokens = parser.parse(text, {});
    const paragraphs = tokens.filter((_, index) => tokens[index - 1]?.type === 'paragraph_open');
    return paragraphs.map(plainText).find(Boolean) ?? '';
}
function plainText({ children }) {
    const pieces = (children ?? []).map(({ type, content, info }) => {
        if (type === 'reference')
            return info || content;
        if (type.endsWith('break'))
            return ' ';
        return type === 'image' ? '' : content;
    });
    return pieces.join('').trim();
}
function readReference(state, isProbe) {
    INLINE_TAG.lastIndex = state.pos;
    const [whole, target = '', label = ''] = INLINE_TAG.exec(state.src) ?? [];
    if (!whole || state.pos + whole.length > state.posMax)
        return false;
    if (!isProbe)
        Object.assign(state.push('reference', '', 0), { content: target, info: label.trim() });
    state.pos += whole.length;
    return true;
}
function placeHeadings(tokens, { below, slugger }) {
    const levelOf = ({ tag }) => Number(tag.slice(1));
    const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
    const highest = headings.reduce((level, token) => Math.min(level, levelOf(token)), Infinity);
    for (const heading of headings) {
        heading.tag = `h${Math.min(levelOf(heading) - highest + below + 1, DEEPEST_HEADING)}`;
    }
    if (!slugger)
        return;
    for (const [index, token] of tokens.entries()) {
        const title = token.type === 'heading_open' && tokens[index + 1];
        if (title)
            token.attrSet('id', HEADING_PREFIX + slugger.slug(plainText(title)));
    }
}
function adaptBlock(token) {
    if (token.type === 'fence') {
        // The doctest markers follow the language: `php,must_throw`.
        const [language = ''] = token.info.trim().split(/[\s,]/);
        replace(token, el('pre', el('code', highlight(token.content, language))));
    }
    else if (token.tag === 'th' || token.tag === 'td') {
        // The pages' security policy forbids `style`.
        const alignment = String(token.attrGet('style') ?? '').split(':')[1];
        token.attrs = alignment ? [['class', `align-${alignment}`]] : null;
    }
}
function resolveInline(tokens, around) {
    let link;
    for (const token of tokens) {
        if (token.type === 'link_open') {
            const href = around.link(String(token.attrGet('href')));
            link = { isKept: href !== undefined };
            if (href === undefined)
                replace(token, '');
            else
                token.attrSet('href', href);
        }
        else if (token.type === 'link_close') {
            if (!link?.isKept)
                replace(token, '');
            link = undefined;
        }
        else if (token.type === 'image') {
            replace(token, imageOf(token, around, link?.isKept ?? false));
        }
        else if (token.type === 'reference') {
            replace(token, link ? token.info || token.content : around.reference(token.content, token.info));
        }
    }
}
/** An image on the web is never loaded: it becomes a link. */
function imageOf(token, around, isInLink) {
    const target = String(token.attrGet('src'));
    const alt = plainText(token);
    const src = around.image(target);
    if (src !== undefined)
        return el('img', { src, alt });
    const href = isInLink ? undefined : around.link(target);
    const label = alt || 'image';
    return href === undefined ? label : el('a', { href }, label);
}
function replace(token, content) {
    Object.assign(token, { type: 'html_inline', content: render(content), children: null });
}

;// CONCATENATED MODULE: ./build/js/docs/site/prose.js
// The project's Markdown on a page: what its links, images and references lead to.








const WEB_LINK = /^(?:https?:\/\/|mailto:)/i;
const NOT_A_PATH = /^(?:[a-z][\w+.-]*:|\/\/)/i;
const EMBEDDED_IMAGE = /^data:image\/(?:gif|jpeg|png|webp);/i;
/** `below` is the level of the heading that the text stands under. */
function prose(page, text, origin, below) {
    if (text.trim() === '')
        return undefined;
    return el('div.prose', renderMarkdown(text, surroundings(page, origin), { below }));
}
function introduction(page, { name, readmes }) {
    const placement = { below: 1, slugger: new github_slugger/* default */.A() };
    const titles = [name, (0,php_names/* shortName */.EU)(name)];
    return readmes.map(({ file, text }) => {
        warnOfEncoding(page.contents, file);
        // The page has this title already.
        const body = text.replace(/^# +(.*)/, (line, title) => titles.includes(title.trim()) ? '' : line);
        return el('div.prose', renderMarkdown(body, surroundings(page, { file }), placement));
    });
}
/** A file does not say which legacy code page it is in. UTF-16 is known by its zero bytes. */
function warnOfEncoding({ revision, warnings }, file) {
    const bytes = revision.codebase.snapshot.read(file);
    if (!bytes || (0,external_node_buffer_.isUtf8)(bytes) || bytes.includes(0))
        return;
    warnings.add(`${file} is not valid UTF-8, and was read as Windows-1252. Save it as UTF-8.`);
}
/** The target of `@see`: a URL, a class, or a member of a class or of the one around it. */
function reference(page, target, label, origin) {
    if (WEB_LINK.test(target))
        return el('a', { href: target }, label || breakable(target));
    const text = label || el('code', breakable(target));
    const href = referenceHref(page, target, origin);
    return href ? el('a', { href }, text) : text;
}
function referenceHref(page, target, { names, self }) {
    const [name, member] = (0,symbols/* splitSymbol */.bK)(target);
    const isOwn = (0,php_names/* isRelativeClassName */.my)(name) || name === '';
    const found = isOwn ? self : page.contents.classes.meantBy(name, names);
    if (found)
        return page.hrefOf(found, member);
    const own = member === undefined && self ? page.hrefOf(self, name) : undefined;
    return own?.includes('#') ? own : undefined;
}
function surroundings(page, origin) {
    return {
        link: (target) => linkHref(page, target, origin.file),
        image: (target) => imageSource(page, target, origin.file),
        reference: (target, label) => reference(page, target, label, origin),
    };
}
function linkHref(page, target, from) {
    if (WEB_LINK.test(target))
        return target;
    if (target.startsWith('//'))
        return `https:${target}`;
    if (NOT_A_PATH.test(target))
        return undefined;
    const { contents } = page;
    const [, fragment] = target.split('#');
    const section = fragment ? `#${HEADING_PREFIX}${fragment}` : '';
    if (target.startsWith('#'))
        return section || undefined;
    const file = fileAt(target, from);
    const namespace = namespacesByReadme(contents).get(file);
    if (namespace)
        return page.href(contents.pathOf(namespace)) + section;
    const { codebase } = contents.revision;
    const line = /^L(\d+)/.exec(fragment ?? '')?.[1];
    const [declared] = codebase.isInput(file) && !line ? codebase.classesIn(file) : [];
    return declared ? page.hrefOf(declared) : page.sourceHref(file, Number(line ?? 1));
}
function imageSource(page, target, from) {
    if (NOT_A_PATH.test(target))
        return EMBEDDED_IMAGE.test(target) ? target : undefined;
    const file = fileAt(target, from);
    const copy = page.contents.images.copy(file);
    if (!copy)
        page.contents.warnings.add(`${from} shows ${file}, which is not an image of the project.`);
    return copy && page.href(copy);
}
/** As on GitHub, a leading slash stands for the top of the project. */
function fileAt(target, from) {
    const path = percentDecoded(target.replace(/[?#].*/, ''));
    return external_node_path_.posix.join(path.startsWith('/') ? '.' : external_node_path_.posix.dirname(from), path).replace(/\/$/, '');
}
function percentDecoded(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
/** By the README's path, and by that of its folder. */
const namespacesByReadme = (0,collections/* memoize */.Bj)(({ namespaces }) => {
    const entries = namespaces.all.flatMap((namespace) => namespace.readmes.flatMap(({ file }) => [file, external_node_path_.posix.dirname(file)].map((path) => [path, namespace])));
    return new Map(entries);
});

;// CONCATENATED MODULE: ./build/js/docs/site/widgets.js
// Small pieces that several pages share.

/** Nothing, if the content is empty. */
function section(title, ...content) {
    if (isEmpty(content))
        return undefined;
    const id = title.toLowerCase().replaceAll(' ', '-');
    return el('section', el('h2', { id }, title), content);
}
/** Columns that are empty are left out. On a phone, each row becomes a block. */
function table(headers, rows) {
    if (rows.length === 0)
        return undefined;
    const all = rows.map((row) => (Array.isArray(row) ? { cells: row } : row));
    const isUsed = headers.map((_, column) => all.some(({ cells }) => !isEmpty(cells[column])));
    const used = (items) => items.filter((_, column) => isUsed[column]);
    return el('table.listing', el('thead', el('tr', used(headers).map((header) => el('th', { scope: 'col' }, header)))), el('tbody', all.map(({ cells, filter }) => el('tr', filter ? filterable(filter) : {}, used(cells).map((cell) => el('td', cell))))));
}
function filterable({ words = '', facets = {} }) {
    const values = Object.entries(facets).map(([name, value]) => [`data-${name}`, value]);
    return { 'data-words': words, ...Object.fromEntries(values) };
}
/** Hidden until the script, which alone can make it work, has loaded. */
function filterForm(label, ...choices) {
    const input = {
        type: 'search',
        name: 'q',
        placeholder: label,
        'aria-label': label,
        autocomplete: 'off',
    };
    return el('form.filter', { hidden: true }, el('input', input), choices, el('output'));
}
function facetChoice(name, label, options) {
    return el('select', { name, 'aria-label': label }, el('option', { value: '' }, `${label}: all`), options.map(([value, text]) => el('option', { value }, text)));
}
/** Terms with a list of items each. Those without items are left out. */
function facts(terms) {
    const entries = Object.entries(terms).filter(([, items]) => !isEmpty(items));
    if (entries.length === 0)
        return undefined;
    const values = (items) => items.map((item) => !isEmpty(item) && el('div', item));
    return el('dl.facts', entries.map(([term, items]) => [el('dt', term), el('dd', values(items))]));
}
/** A thing and what is said of it. */
function described(subject, description) {
    return [subject, !isEmpty(description) && [' ', el('div.remark', description)]];
}
function badge(text, look) {
    return el(look ? `span.badge.${look}` : 'span.badge', text);
}
function tagList(tags) {
    return joined(tags.map((tag) => badge(tag)), ' ');
}
const MAX_UNFOLDED_ITEMS = 12;
/** Items on one line, of which a long list shows the first few. */
function commaList(items) {
    if (items.length <= MAX_UNFOLDED_ITEMS + 1)
        return joined(items, ', ');
    const rest = items.slice(MAX_UNFOLDED_ITEMS);
    return [
        joined(items.slice(0, MAX_UNFOLDED_ITEMS), ', '),
        folded(`${rest.length} more`, joined(rest, ', ')),
    ];
}
function folded(summary, content) {
    return el('details', el('summary', summary), content);
}

// EXTERNAL MODULE: ./build/js/model/markers.js
var markers = __webpack_require__(4527);
;// CONCATENATED MODULE: ./build/js/docs/site/pages/declaration.js
// What any declaration has: markers, a signature and a docblock.








const INHERIT_DOC = /\{@inheritdoc\}/gi;
/** The tags that are shown as they are written. Others have a place of their own, or serve tools. */
const PLAIN_TAGS = {
    since: 'Since',
    version: 'Version',
    author: 'Author',
    example: 'Example',
    todo: 'To do',
    method: 'Magic methods',
};
function markerBadges(declaration, site) {
    return [
        (0,markers/* deprecationOf */.c5)(declaration, site) && [' ', badge('deprecated', 'warning')],
        (0,markers/* internalOf */.Px)(declaration, site) && [' ', badge('internal')],
    ];
}
function markerNotices(page, declaration, site) {
    const deprecation = (0,markers/* deprecationOf */.c5)(declaration, site, { keepLinks: true });
    const internality = (0,markers/* internalOf */.Px)(declaration, site);
    return [
        deprecation &&
            el('aside.notice.warning', el('strong', deprecation.since ? `Deprecated since ${deprecation.since}` : 'Deprecated'), remark(page, deprecation.reason, site), deprecation.replacement &&
                el('p', 'Write ', el('code', deprecation.replacement), ' instead.')),
        internality &&
            el('aside.notice', el('strong', 'Internal'), remark(page, internality.reason, site)),
    ];
}
/** Markdown that stands beside something else, such as the description of a parameter. */
function remark(page, text, site) {
    // The further lines of a tag are indented to line up, and would otherwise be taken for code.
    const [first = '', ...rest] = text.split('\n');
    const margin = Math.min(...rest.map((line) => line.search(/\S/)).filter((column) => column >= 0));
    return prose(page, [first, ...rest.map((line) => line.slice(margin))].join('\n'), site, 4);
}
function tagType(page, { type }, site, doc) {
    const resolved = type && (0,types/* resolveDocType */.Le)(type, site, doc);
    return type && inlineCode(page, resolved ? (0,model_signature/* typeText */.wQ)(resolved) : type);
}
/** The entries that the docblock's tags add to a list of facts. */
function tagFacts(page, doc, site) {
    const tags = (pattern) => (0,docblock/* parseDocblock */.p5)(doc).tags.filter(({ name }) => pattern.test(name));
    const typed = (prefix, link) => (tag) => described(joined([tag.variable && el('code', prefix + tag.variable), tagType(page, tag, site, doc)], link), remark(page, tag.description, site));
    const seeAlso = ({ description }) => {
        const [, target = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(description) ?? [];
        return described(reference(page, target, '', site), remark(page, rest, site));
    };
    const plain = Object.entries(PLAIN_TAGS).map(([name, term]) => [
        term,
        (0,docblock/* tagsNamed */.zH)(doc, name).map(({ description }) => name === 'method' ? inlineCode(page, description) : remark(page, description, site)),
    ]);
    return {
        Templates: tags(/^template(?:-co\w+)?$/).map(typed('', ' of ')),
        'Type arguments': tags(/^(?:template-)?(?:extends|implements)$/).map(typed('', '')),
        'Magic properties': tags(/^property(?:-read|-write)?$/).map(typed('$', ' ')),
        ...Object.fromEntries(plain),
        'See also': tags(/^(?:see|link|uses)$/).map(seeAlso),
    };
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/endpoints.js






const MEANINGS = {
    open: 'No guard was found.',
    unknown: 'The source alone does not tell.',
    public: 'Declared open on purpose.',
    authenticated: 'Any user who is signed in.',
    authorized: 'A role or an ability is checked.',
};
function endpointAnchor(endpoint) {
    return anchorOf('endpoint', (0,frameworks_endpoints/* routeLabel */.qA)(endpoint));
}
function endpointsPage(page) {
    const { endpoints, warnings } = page.contents.revision.catalogue;
    const levels = Object.keys(MEANINGS).flatMap((level) => {
        const { length } = endpoints.filter(({ access }) => access === level);
        return length > 0 ? [[level, `${level} (${length})`]] : [];
    });
    const verbs = (0,collections/* unique */.Am)(endpoints.flatMap(({ methods }) => methods)).sort();
    const legend = Object.entries(MEANINGS).map(([level, meaning]) => el('div', described(badge(level, level), meaning)));
    const body = [
        el('h1', 'Endpoints'),
        folded('What the access levels mean', el('div.legend', legend)),
        warnings.length > 0 &&
            folded('What could not be read', el('ul', warnings.map((warning) => el('li', withCodeSpans(warning))))),
        filterForm('Filter by path, handler or guard', facetChoice('access', 'Access', levels), facetChoice('method', 'Method', verbs.map((verb) => [verb, verb]))),
        endpointTable(page, endpoints),
    ];
    return { title: 'Endpoints', body };
}
function endpointTable(page, endpoints) {
    const anchors = new Set();
    const rows = endpoints.map((endpoint) => {
        const { methods, path, name, handler, access, guards, constraints, file, line } = endpoint;
        const id = anchors.has(endpointAnchor(endpoint)) ? undefined : endpointAnchor(endpoint);
        anchors.add(endpointAnchor(endpoint));
        const cells = [
            el('span.verbs', { id }, methods.join(' ')),
            [
                el('code.path', breakable(path)),
                endpoint.deprecated && [' ', badge('deprecated', 'warning')],
                constraints.map((constraint) => el('small', constraint)),
            ],
            accessBadge(access),
            guards.map((guard) => el('div.guard', guardText(page, guard))),
            page.handlerLink(handler) ?? page.sourceLink(file, line),
        ];
        const facets = { access, method: methods.includes(frameworks_endpoints/* ANY_VERB */.N5) ? '*' : methods.join(' ') };
        const filter = { words: [name, handler].join(' ').trim(), facets };
        return { cells, filter: page.path === PATHS.endpoints ? filter : undefined };
    });
    return table(['Method', 'Path', 'Access', 'Guards', 'Handler'], rows);
}
function endpointFacts(endpoints) {
    const line = ({ methods, path, access }) => joined([el('span.verbs', methods.join(' ')), el('code', breakable(path)), accessBadge(access)], ' ');
    return { Endpoint: endpoints.map(line) };
}
function accessBadge(access) {
    return el(`span.badge.${access}`, { title: MEANINGS[access] }, access);
}
function guardText(page, { source, ability, cause, file, line }) {
    const href = page.sourceHref(file, line);
    const origin = el(href ? 'a.source' : 'span.source', { href, title: `${file}:${line}` }, breakable(source));
    const isSaid = ability === null || source.endsWith(ability);
    return [
        joined([!isSaid && el('code', breakable(ability)), origin], ' '),
        cause && el('small', withCodeSpans(cause)),
    ];
}
/** The adapters' messages put code between backticks, and are plain text otherwise. */
function withCodeSpans(message) {
    return message
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 === 1 ? el('code', breakable(part)) : part));
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/notes.js
// What Signal's attributes say or would say, as entries in a list of facts. Their descriptions are plain text.



function inferredBadge({ inferred, inferred_notes: added } = {}) {
    return inferred ? badge('inferred') : added && badge(`inferred: ${added.join(', ')}`);
}
/** An inferred description is mostly the docblock's summary, which the page shows anyway. */
function isOwnDescription(notes, doc) {
    if (!notes?.description)
        return false;
    return (!(notes.inferred ?? notes.inferred_notes) || notes.description !== (0,docblock/* parseDocblock */.p5)(doc).summary);
}
function classNoteFacts(page, notes, site) {
    return {
        Tags: [tagList(notes.tags)],
        Priority: [notes.priority !== null && el('code', String(notes.priority))],
        Queue: [notes.queue && el('code', notes.queue)],
        Signature: [notes.signature && el('code', notes.signature)],
        Schedule: (notes.schedule ?? []).map((timing) => el('code', timing)),
        Handles: (notes.handles ?? []).map((message) => page.nameLink(message.class)),
        'Listens to': notes.listens_to.map((note) => eventText(page, note, site)),
    };
}
function methodNoteFacts(page, notes, site) {
    const { validates, emits, dispatches = [] } = notes;
    return {
        Tags: [tagList(notes.route?.tags ?? [])],
        Requires: notes.authorize.map(({ ability, description }) => described(el('code', ability), description)),
        Validates: validates.map(({ field, rules, description }) => described(joined([el('code', field), rules && el('code', rules)], ': '), description)),
        Cached: [notes.cached && cacheText(notes.cached)],
        Emits: emits.map((note) => eventText(page, note, site)),
        Dispatches: dispatches.map(({ class: job, queue }) => [
            page.nameLink(job),
            queue && [' on queue ', el('code', queue)],
        ]),
        'Side effects': notes.side_effects.map(({ description, tags }) => joined([description, tagList(tags)], ' ')),
        Origin: [validates.length + emits.length + dispatches.length > 0 && inferredBadge(notes)],
    };
}
/** For a record that has no declaration on the page: a closure, or a method that is inherited. */
function recordEntry(name, description, terms) {
    return el('article.member', el('header', el('h3', el('code', name))), description && el('p', description), facts(terms));
}
function thrownByNotes(page, { throws }, { names }) {
    return throws.map(({ exception, description }) => described(page.nameLink(exception, names), description));
}
function eventText(page, { event, description, tags }, { names }) {
    return joined([described(page.nameLink(event, names), description), tagList(tags)], ' ');
}
function cacheText({ ttl, key, description }) {
    const lifetime = typeof ttl === 'number' ? `${ttl} s` : el('code', ttl);
    return described(['for ', lifetime, key && [' under ', el('code', key)]], description);
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/members.js
// The entry of one method, property, constant or function.














function methodEntry(page, owner, method) {
    const { classes, revision } = page.contents;
    const site = (0,model_site/* classSite */.on)(owner);
    const symbol = (0,symbols/* memberSymbol */.zW)(owner.name, method.name);
    const notes = classes.componentOf(owner)?.methods.find(({ name }) => name === method.name)?.notes;
    const overridden = overriddenBy(page, owner, method);
    const offered = revision.catalogue.capabilities.filter(({ handler }) => handler === symbol);
    return entry(page, {
        kind: 'method',
        declaration: method,
        site,
        signature: (0,model_signature/* methodSignature */.Eq)({ ...method, facts: method, declaredIn: owner }),
        description: [
            notes?.route?.description && !notes.description && el('p', notes.route.description),
            methodDescription(page, [{ owner, method }, ...overridden]),
        ],
        terms: {
            ...endpointFacts(page.contents.endpointsIn(owner).filter(({ handler }) => (0,php_names/* sameName */.q)(handler, symbol))),
            'Offered over MCP': offered.map(capabilityText),
            ...callableFacts(page, method, site, notes),
            ...(notes && methodNoteFacts(page, notes, site)),
            [overridden[0]?.method.abstract ? 'Implements' : 'Overrides']: overridden
                .slice(0, 1)
                .map((source) => page.classLink(source.owner, source.method.name)),
        },
    });
}
function propertyEntry(page, owner, property) {
    const site = (0,model_site/* classSite */.on)(owner);
    const said = (0,types/* propertyTagOf */.tS)(property, site)?.description ?? '';
    return entry(page, {
        kind: 'property',
        declaration: property,
        site,
        signature: (0,model_signature/* propertySignature */.Qs)({ ...property, facts: property, declaredIn: owner }),
        description: [ownDescription(page, property, site), remark(page, said, site)],
        terms: { Type: [documentedType(page, (0,types/* propertyTypeOf */.V_)(property, site))] },
    });
}
function constantEntry(page, owner, constant) {
    const signature = (0,model_signature/* constantSignature */.rr)({ facts: constant });
    return entry(page, {
        kind: 'constant',
        declaration: constant,
        site: (0,model_site/* classSite */.on)(owner),
        signature,
    });
}
function functionEntry(page, found) {
    const signature = (0,model_signature/* functionSignature */.jh)(found);
    const terms = callableFacts(page, found, found);
    return entry(page, { kind: 'function', declaration: found, site: found, signature, terms });
}
function globalConstantEntry(page, found) {
    const signature = (0,model_signature/* globalConstantSignature */.O6)(found);
    return entry(page, { kind: 'constant', declaration: found, site: found, signature });
}
function memberLabel(kind, name) {
    if (kind === 'property')
        return `$${name}`;
    return kind === 'constant' ? name : `${name}()`;
}
function entry(page, { kind, declaration, site, signature, description, terms }) {
    const name = (0,php_names/* shortName */.EU)(declaration.name);
    const id = anchorOf(kind, name);
    const title = el('a', { href: withAnchor('', id) }, breakable(memberLabel(kind, name)));
    return el('article.member', { id }, el('header', el('h3', title, markerBadges(declaration, site)), page.sourceLink(site.file, declaration.line)), signatureBlock(page, signature, declaration.attributes), markerNotices(page, declaration, site), description ?? ownDescription(page, declaration, site), facts({ ...terms, ...tagFacts(page, declaration.doc, site) }));
}
function ownDescription(page, { doc }, site) {
    return prose(page, (0,docblock/* parseDocblock */.p5)(doc).description.replace(INHERIT_DOC, ''), site, 3);
}
function overriddenBy(page, phpClass, { name }) {
    if ((0,php_names/* sameName */.q)(name, '__construct'))
        return [];
    return page.contents.classes
        .sourcesOf(phpClass)
        .flatMap((owner) => owner.methods
        .filter((method) => (0,php_names/* sameName */.q)(method.name, name) && method.visibility !== 'private')
        .map((method) => ({ owner, method })));
}
/** A method that says nothing, or `{@inheritDoc}`, has the description of the one it overrides. */
function methodDescription(page, [nearest, ...overridden]) {
    if (!nearest)
        return undefined;
    const { description } = (0,docblock/* parseDocblock */.p5)(nearest.method.doc);
    const inherits = description === '' || description.search(INHERIT_DOC) >= 0;
    return [
        inherits && methodDescription(page, overridden),
        ownDescription(page, nearest.method, (0,model_site/* classSite */.on)(nearest.owner)),
    ];
}
/** Only what the signature does not say already. */
function callableFacts(page, callable, site, notes) {
    const { doc } = callable;
    const said = (name, variable) => {
        const tag = (0,docblock/* tagsNamed */.zH)(doc, name).find((one) => one.description && one.variable === variable);
        return remark(page, tag?.description ?? '', site);
    };
    const parameters = callable.parameters.map((parameter) => {
        const type = documentedType(page, (0,types/* parameterTypeOf */.j7)(parameter, callable, site));
        const attributes = parameter.attributes.map((found) => inlineCode(page, attributeText(found)));
        const description = said('param', parameter.name);
        if (isEmpty([type, attributes, description]))
            return undefined;
        return described(joined([...attributes, type, inlineCode(page, `$${parameter.name}`)], ' '), description);
    });
    const thrown = (0,docblock/* tagsNamed */.zH)(doc, 'throws').map((tag) => described(tagType(page, tag, site, doc), remark(page, tag.description, site)));
    return {
        Parameters: parameters,
        Returns: [described(documentedType(page, (0,types/* returnTypeOf */.GD)(callable, site)), said('return'))],
        Throws: [...(notes ? thrownByNotes(page, notes, site) : []), ...thrown],
    };
}
function documentedType(page, { native, documented }) {
    const text = documented && (0,model_signature/* typeText */.wQ)(documented);
    return text !== undefined && text !== (native && (0,model_signature/* typeText */.wQ)(native)) && inlineCode(page, text);
}
function capabilityText({ kind, name, uri, description }) {
    return described([`${kind} `, el('code', uri ?? name)], description);
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/class.js

















/** With fewer members, a list of them would only say the page again. */
const MIN_LISTED_MEMBERS = 4;
const MEMBER_KINDS = ['constant', 'property', 'method'];
function classPage(page, phpClass) {
    const { contents } = page;
    const { name, kind, file, line, doc } = phpClass;
    const site = (0,model_site/* classSite */.on)(phpClass);
    const namespace = contents.namespaces.around(phpClass);
    const component = contents.classes.componentOf(phpClass);
    const notes = component?.notes;
    // Signal documents a method whatever its visibility.
    const methods = phpClass.methods.filter((method) => method.visibility !== 'private' || component?.methods.some((one) => one.name === method.name));
    const role = notes?.type === 'unknown' ? undefined : notes?.type.replace('_', ' ');
    const constants = shown(phpClass.constants);
    const constantEntries = (isCase) => constants
        .filter(({ enumCase = false }) => enumCase === isCase)
        .map((found) => constantEntry(page, phpClass, found));
    const validated = (0,inferred/* documentationOf */.yM)(contents.revision).validatedClasses.find((one) => one.name === name);
    const members = membersOf(phpClass);
    const inheritedHandlers = (component?.methods ?? [])
        .filter((one) => one.notes.inferred && !methods.some((own) => own.name === one.name))
        .map((one) => recordEntry(`${one.name}()`, one.notes.description, methodNoteFacts(page, one.notes, site)));
    const body = [
        breadcrumbs(page, namespace),
        el('h1', breakableName((0,php_names/* shortName */.EU)(name))),
        el('p.subtitle', joined([badge(kind, kind), role && badge(role, 'role'), inferredBadge(notes)], ' '), markerBadges(phpClass, site), ' ', page.sourceLink(file, line, breakable(file))),
        isOwnDescription(notes, doc) && el('p.lead', notes?.description),
        signatureBlock(page, (0,model_signature/* classSignature */.PW)(phpClass), phpClass.attributes),
        markerNotices(page, phpClass, site),
        prose(page, (0,docblock/* parseDocblock */.p5)(doc).description.replace(INHERIT_DOC, ''), site, 1),
        facts({
            ...(validated && methodNoteFacts(page, validated.notes, site)),
            ...(notes && classNoteFacts(page, notes, site)),
            ...relativeFacts(page, phpClass),
            ...tagFacts(page, doc, site),
            Members: [members.length >= MIN_LISTED_MEMBERS && el('div.index', memberLinks('', members))],
        }),
        section('Endpoints', endpointTable(page, contents.endpointsIn(phpClass))),
        section('Cases', constantEntries(true)),
        section('Constants', constantEntries(false)),
        section('Properties', shown(phpClass.properties).map((found) => propertyEntry(page, phpClass, found))),
        section('Methods', methods.map((found) => methodEntry(page, phpClass, found))),
        section('Inherited handlers', inheritedHandlers),
        section('Inherited', inheritedMembers(page, phpClass)),
        section('Events', contents.eventsAround(phpClass).map((flow) => eventPicture(page, flow))),
        section('Dependencies', dependencyPicture(page, phpClass), dependencyFacts(page, phpClass)),
    ];
    return { title: name, body, namespace };
}
function shown(members) {
    return members.filter(({ visibility }) => visibility !== 'private');
}
function membersOf({ constants, properties, methods }) {
    const listed = (kind, members) => members.map(({ name }) => ({ kind, name }));
    return [
        ...listed('constant', shown(constants)),
        ...listed('property', shown(properties)),
        ...listed('method', shown(methods)),
    ];
}
function memberLinks(href, members) {
    return (0,collections/* sortedBy */.VW)(members, ({ kind }) => MEMBER_KINDS.indexOf(kind), ({ name }) => (0,php_names/* foldCase */.SP)(name)).map(({ kind, name }) => el('a', { href: withAnchor(href, anchorOf(kind, name)) }, el('code', breakableName(memberLabel(kind, name)))));
}
function relativeFacts(page, phpClass) {
    const heirs = page.contents.heirsOf(phpClass).map((heir) => page.classLink(heir));
    const terms = { class: 'Extended by', enum: '', interface: 'Implemented by', trait: 'Used by' };
    return {
        Traits: [commaList(phpClass.traits.map(({ name }) => page.nameLink(name)))],
        [terms[phpClass.kind]]: [commaList(heirs)],
    };
}
function inheritedMembers(page, phpClass) {
    const keyOf = ({ kind, name }) => anchorOf(kind, kind === 'method' ? (0,php_names/* foldCase */.SP)(name) : name);
    const seen = new Set(membersOf(phpClass).map(keyOf));
    return page.contents.classes.sourcesOf(phpClass).map((source) => {
        const members = membersOf(source).filter((member) => !seen.has(keyOf(member)));
        for (const member of members)
            seen.add(keyOf(member));
        const links = memberLinks(page.hrefOf(source), members);
        return links.length > 0 && [el('h3', 'From ', page.classLink(source)), el('div.index', links)];
    });
}
function dependencyFacts(page, phpClass) {
    const { dependencies } = page.contents;
    const used = dependencies.of(phpClass);
    const explained = ({ name, isDeclared, isInjected, description }) => {
        const origins = [isDeclared && badge('DependsOn'), isInjected && badge('constructor')];
        return described(joined([page.nameLink(name), ...origins], ' '), description);
    };
    const users = dependencies.on(phpClass).map(({ from }) => page.classLink(from));
    return facts({
        'Depends on': used.some(({ isDeclared }) => isDeclared)
            ? used.map(explained)
            : [commaList(used.map(({ name }) => page.nameLink(name)))],
        'Needed by': [commaList(users)],
    });
}

;// CONCATENATED MODULE: ./build/js/docs/site/pictures/namespace-map.js
// The dependencies of a namespace one level deep: each namespace in it, and each beside it, is a box.








const MAX_BOXES = 16;
const MAX_ARROWS = 22;
function namespaceMap(page, namespace) {
    const all = connectionsOf(page, namespace);
    if (all.length === 0)
        return undefined;
    const shown = strongest(all);
    const isPartial = shown.length < all.length;
    const caption = [
        'An arrow leads to what is depended on, and is thicker for more dependencies. ',
        shown.some(leavesNamespace) && 'Dashed boxes lie outside this namespace. ',
        isPartial && `The picture has room for ${shown.length} of ${all.length} connections.`,
    ];
    const end = ({ label, title = label, href }) => el('a', { href }, el('code', breakable(title)));
    const rows = all.map(({ from, to, weight }) => [end(from), end(to), String(weight)]);
    return [
        diagram(`The dependencies of ${titleOf(namespace)}`, shown, caption),
        folded(`${(0,spelling/* plural */.LS)(all.length, 'connection')} as a table`, table(['From', 'To', 'Dependencies'], rows)),
    ];
}
function leavesNamespace({ from, to }) {
    return from.look === 'outside' || to.look === 'outside';
}
/** Those within the namespace come first, and then the strongest. */
function connectionsOf(page, namespace) {
    const { dependencies, namespaces } = page.contents;
    const line = lineOf(namespace);
    const boxes = new Map();
    const boxOf = (phpClass) => {
        const own = lineOf(namespaces.around(phpClass));
        const unit = own.find((step, depth) => step !== line[depth]) ?? phpClass;
        return (0,collections/* getOrCreate */.Ic)(boxes, unit, () => unitBox(page, unit, own.includes(namespace)));
    };
    const pairs = classesBelow(namespace).flatMap((phpClass) => [
        ...dependencies.of(phpClass),
        ...dependencies.on(phpClass),
    ]);
    const arrows = [...new Set(pairs)]
        .flatMap(({ from, to }) => (to ? [{ from: boxOf(from), to: boxOf(to) }] : []))
        .filter(({ from, to }) => from !== to);
    const bundles = (0,collections/* groupBy */.$z)(arrows, ({ from, to }) => `${from.href} ${to.href}`);
    const connections = [...bundles.values()].flatMap(([first, ...others]) => first ? [{ ...first, weight: others.length + 1 }] : []);
    return (0,collections/* sortedBy */.VW)(connections, (connection) => Number(leavesNamespace(connection)), ({ weight }) => -weight);
}
function classesBelow({ classes, children }) {
    return [...classes, ...children.flatMap(classesBelow)];
}
function unitBox(page, unit, isInside) {
    const href = page.href(withAnchor(page.contents.pathOf(unit), 'dependencies'));
    const place = { title: unit.name, href };
    if ('kind' in unit) {
        return { ...place, label: (0,php_names/* shortName */.EU)(unit.name), look: isInside ? 'class' : 'outside' };
    }
    if (!isInside)
        return { ...place, label: `${unit.name}\\`, look: 'outside' };
    const note = (0,spelling/* plural */.LS)(unit.size, 'class', 'classes');
    return { ...place, label: `${(0,php_names/* shortName */.EU)(unit.name)}\\`, note, look: 'namespace' };
}
function strongest(connections) {
    const boxes = new Set();
    const chosen = [];
    for (const connection of connections) {
        const added = [connection.from, connection.to].filter((box) => !boxes.has(box));
        if (chosen.length === MAX_ARROWS || boxes.size + added.length > MAX_BOXES)
            continue;
        for (const box of added)
            boxes.add(box);
        chosen.push(connection);
    }
    return chosen;
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/dependencies.js







const MOST_NEEDED_CLASSES = 20;
function dependenciesPage(page) {
    const { contents } = page;
    const { namespaces, classes, dependencies } = contents;
    const needed = classes.all
        .map((found) => ({ found, users: dependencies.on(found).length }))
        .filter(({ users }) => users > 0);
    const rows = (0,collections/* sortedBy */.VW)(needed, ({ users }) => -users)
        .slice(0, MOST_NEEDED_CLASSES)
        .map(({ found, users }) => [
        page.link(withAnchor(contents.pathOf(found), 'dependencies'), el('code', breakable(found.name))),
        el('span.count', (0,spelling/* plural */.LS)(users, 'class', 'classes')),
    ]);
    const body = [
        el('h1', 'Dependencies'),
        el('p.lead', 'What classes take in their constructors or declare with ', el('code', '#[DependsOn]'), '. Choose a box to go one level deeper.'),
        section(titleOf(namespaces.main), namespaceMap(page, namespaces.main)),
        section('Most needed classes', table(['Class', 'Needed by'], rows)) ??
            el('p', 'No class of the project depends on another. The page of each class names the packages’ classes that it takes.'),
    ];
    return { title: 'Dependencies', body };
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/events.js




function eventsPage(page) {
    const body = [
        el('h1', 'Events'),
        el('p.lead', 'Each event, with what emits it on the left and what it reaches on the right.'),
        filterForm('Filter by event, emitter or listener'),
        page.contents.events.map((flow) => eventEntry(page, flow)),
    ];
    return { title: 'Events', body };
}
function eventEntry(page, flow) {
    const { name, emitters, listeners } = flow;
    const title = flow.class
        ? page.classLink(flow.class)
        : el('code', { title: name }, breakable((0,php_names/* shortName */.EU)(name)));
    const description = flow.class && page.contents.classes.componentOf(flow.class)?.notes.description;
    // A list stands below the picture only where it says more.
    const listed = (parties) => isCrowd(parties) || parties.some((party) => party.description)
        ? parties.map((party) => partyText(page, party))
        : [];
    return el('article.member', filterable({ words: [flow, ...emitters, ...listeners].map((one) => one.name).join(' ') }), el('header', el('h2', title, listeners.length === 0 && [' ', badge('no listener found')])), description && el('p', description), eventPicture(page, flow), facts({ 'Emitted by': listed(emitters), Reaches: listed(listeners) }));
}
function partyText(page, { name, class: phpClass, method, description }) {
    return described(phpClass ? page.classLink(phpClass, method) : page.nameLink(name), description);
}

// EXTERNAL MODULE: ./build/js/docs/sections.js
var sections = __webpack_require__(1118);
;// CONCATENATED MODULE: ./build/js/docs/site/pages/namespace.js













const KINDS = { interface: 'Interfaces', class: 'Classes', enum: 'Enums', trait: 'Traits' };
function namespacePage(page, namespace) {
    const { parent, children, classes, functions, constants } = namespace;
    const body = [
        parent?.parent && breadcrumbs(page, parent),
        el('h1', breakableName((0,php_names/* shortName */.EU)(titleOf(namespace)))),
        introduction(page, namespace),
        section('Namespaces', namespaceTable(page, children, php_names/* shortName */.EU)),
        Object.entries(KINDS).map(([kind, title]) => section(title, classTable(page, classes.filter((found) => found.kind === kind)))),
        section('Functions', functions.map((found) => functionEntry(page, found))),
        section('Constants', constants.map((found) => globalConstantEntry(page, found))),
        section('Dependencies', namespaceMap(page, namespace)),
    ];
    return { title: titleOf(namespace), body, namespace };
}
function namespaceTable(page, namespaces, label = (name) => name) {
    const rows = namespaces.map((namespace) => {
        // What a row of its own counts is not counted again above it.
        const isUnfolded = namespaces.some(({ parent }) => parent === namespace) || !namespace.parent;
        const size = isUnfolded ? namespace.classes.length : namespace.size;
        return [
            page.link(page.contents.pathOf(namespace), el('code', breakable(label(titleOf(namespace))))),
            namespaceSummary(namespace),
            size > 0 && el('span.count', (0,spelling/* plural */.LS)(size, 'class', 'classes')),
        ];
    });
    return table(['Namespace', 'Summary', 'Size'], rows);
}
function namespaceSummary({ readmes }) {
    return plainSummary(readmes[0]?.text ?? '');
}
function classTable(page, classes) {
    const rows = classes.map((found) => [
        [page.classLink(found), markerBadges(found, (0,model_site/* classSite */.on)(found))],
        page.contents.classes.componentOf(found)?.notes.description ||
            plainSummary((0,docblock/* parseDocblock */.p5)(found.doc).summary.replace(INHERIT_DOC, '')),
    ]);
    return table(['Name', 'Summary'], rows);
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/home.js











function homePage(page) {
    const { name, revision, namespaces, classes, dependencies, events } = page.contents;
    const { main } = namespaces;
    const { description } = revision.codebase.composer;
    const way = lineOf(main);
    const listed = way.flatMap((step) => [
        ...(hasContent(step) ? [step] : []),
        ...step.children.filter((child) => !way.includes(child)),
    ]);
    const { components, closures } = (0,inferred/* documentationOf */.yM)(revision);
    const commands = components.filter((component) => !classes.named(component.name));
    const tile = (href, total, one, many = `${one}s`) => total > 0 && el('a', { href }, el('strong', String(total)), ` ${total === 1 ? one : many}`);
    const body = [
        el('h1', name),
        description && el('p.lead', description),
        el('div.tiles', tile('#namespaces', classes.all.length, 'class', 'classes'), tile(page.href(PATHS.endpoints), revision.catalogue.endpoints.length, 'endpoint'), tile(page.href(PATHS.dependencies), dependencies.all.length, 'dependency', 'dependencies'), tile(page.href(PATHS.events), events.length, 'event')),
        introduction(page, main),
        section('Namespaces', namespaceTable(page, (0,collections/* sortedBy */.VW)(listed, (one) => (0,php_names/* foldCase */.SP)(one.name)))) ?? el('p', 'The inputs declare nothing yet.'),
        section('Components', componentFacts(page)),
        section('Commands without a class', commands.map(({ name, notes }) => recordEntry(name, notes.description, classNoteFacts(page, notes, {})))),
        section('Routes to closures', closures.map(({ name, notes }) => recordEntry(name, undefined, methodNoteFacts(page, notes, {})))),
    ];
    return { title: name, body };
}
function componentFacts(page) {
    const described = (0,inferred/* documentationOf */.yM)(page.contents.revision).components.filter(({ notes }) => notes.type !== 'unknown');
    const terms = (0,sections/* sectionsOf */.K)(described).map(({ title, components }) => [
        title,
        [commaList(components.map(({ name }) => page.nameLink(name)))],
    ]);
    return facts(Object.fromEntries(terms));
}

;// CONCATENATED MODULE: ./build/js/docs/site/pages/source.js




function sourcePage(page, file) {
    const { codebase } = page.contents.revision;
    const text = (0,config_text/* decodeText */.g)(codebase.snapshot.read(file) ?? Buffer.alloc(0), file).replace(/\n$/, '');
    const numbers = text
        .split('\n')
        .map((_, index) => el('a', { id: `L${index + 1}`, href: `#L${index + 1}`, tabindex: -1 }, String(index + 1)));
    const body = [
        el('h1.file', breakable(file)),
        facts({
            Declares: [commaList(codebase.classesIn(file).map((found) => page.classLink(found)))],
        }),
        el('div.file', el('div.numbers', { 'aria-hidden': 'true' }, numbers), el('pre', el('code', highlight(text, 'php')))),
    ];
    return { title: file, body };
}

// EXTERNAL MODULE: ./build/js/docs/search/search-index.js + 1 modules
var search_index = __webpack_require__(4485);
// EXTERNAL MODULE: ./build/js/docs/search/entries.js
var entries = __webpack_require__(3453);
;// CONCATENATED MODULE: ./build/js/docs/site/search-data.js










const MAX_SUMMARY_LENGTH = 140;
/** A script rather than JSON, because a page from `file://` may load nothing else. */
function searchScript(contents) {
    const page = new Page(contents, PATHS.searchIndex);
    const namespaces = contents.namespaces.all.filter(({ parent }) => parent);
    const targets = [
        ...namespaces.map((namespace) => ({
            kind: 'namespace',
            symbol: namespace.name,
            summary: namespaceSummary(namespace),
            keywords: namespace.readmes.map(({ text }) => text).join(' '),
            href: page.href(contents.pathOf(namespace)),
        })),
        ...(0,entries/* projectEntries */.i)(contents.revision).map((entry) => ({
            ...entry,
            summary: entry.kind === 'endpoint'
                ? entry.summary
                : plainSummary(entry.summary.replace(INHERIT_DOC, '')),
            href: hrefOf(page, entry),
        })),
    ];
    const data = {
        targets: targets.map(({ kind, symbol, summary, isEntryPoint, href }) => ({
            kind,
            symbol,
            summary: clipped(summary),
            isEntryPoint,
            href,
        })),
        index: new search_index/* SearchIndex */.d(targets).serialize(),
    };
    // As a string it is parsed faster than as a literal, and no key in it can mean `__proto__`.
    return `// ${MARK}\nwindow.signalGateSearch = ${JSON.stringify(JSON.stringify(data))};\n`;
}
function clipped(text) {
    return text.length > MAX_SUMMARY_LENGTH ? `${text.slice(0, MAX_SUMMARY_LENGTH)}…` : text;
}
function hrefOf(page, { kind, symbol, file }) {
    const { contents } = page;
    if (kind === 'endpoint')
        return page.href(withAnchor(PATHS.endpoints, anchorOf(kind, symbol)));
    const [name, member] = (0,symbols/* splitSymbol */.bK)(symbol);
    if (kind === 'function' || (kind === 'constant' && member === undefined)) {
        const path = contents.pathOf(contents.namespaces.around({ name }));
        return page.href(withAnchor(path, anchorOf(kind, (0,php_names/* shortName */.EU)(name))));
    }
    const owner = contents.revision.codebase.classesIn(file).find((found) => found.name === name);
    return owner
        ? page.hrefOf(owner, kind === 'method' ? `${member}()` : member)
        : page.href(PATHS.home);
}

;// CONCATENATED MODULE: ./build/js/docs/site/index.js


















function renderSite({ revision, sourceUrl, existing }) {
    const contents = new Contents(revision, sourceUrl);
    const pages = renderPages(contents);
    const files = new Map([
        ...pages,
        ...contents.images.files,
        [PATHS.searchIndex, searchScript(contents)],
        [PATHS.script, bundledAsset(PATHS.script)],
        [PATHS.stylesheet, bundledAsset(PATHS.stylesheet)],
    ]);
    const { size } = contents.sources.pages;
    if (size > 0) {
        contents.warnings.add(`The site contains the source of ${(0,spelling/* plural */.LS)(size, 'file')}, because no repository is known to ` +
            'link to. Set `site.sourceUrl` in signal.json to publish links in its place.');
    }
    return { ...claimFiles(files, existing), warnings: [...contents.warnings] };
}
function renderPages(contents) {
    const pages = new Map();
    const add = (path, write) => {
        const page = new Page(contents, path);
        pages.set(path, renderPage(page, write(page)));
    };
    add(PATHS.home, homePage);
    if (contents.revision.catalogue.endpoints.length > 0)
        add(PATHS.endpoints, endpointsPage);
    if (contents.dependencies.all.length > 0)
        add(PATHS.dependencies, dependenciesPage);
    if (contents.events.length > 0)
        add(PATHS.events, eventsPage);
    for (const found of contents.namespaces.all) {
        add(contents.pathOf(found), (page) => namespacePage(page, found));
    }
    for (const found of contents.classes.all) {
        add(contents.pathOf(found), (page) => classPage(page, found));
    }
    // Last, because the pages above decide which are needed.
    for (const [file, path] of contents.sources.pages)
        add(path, (page) => sourcePage(page, file));
    return pages;
}
/** What scripts/site-assets.js made of the folder `browser`. */
function bundledAsset(path) {
    const name = external_node_path_.posix.basename(path);
    const file = (0,js_package/* bundleFile */.px)(`site/${name}`);
    if (!file)
        throw new errors/* GateError */.u(`This installation of signal-gate lacks site/${name}. Install it again.`);
    return `/* ${MARK} */\n${(0,external_node_fs_.readFileSync)(file, 'utf8').replaceAll('\r\n', '\n')}`;
}


/***/ }),

/***/ 9201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ namespaceReadmes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);



const README = /(^|\/)readme\.md$/i;
const NAMESPACE_PART = /^[a-z_\u0080-\uffff][\w\u0080-\uffff]*$/i;
/**
 * The README.md files in the folders that Composer's PSR-4 map gives to namespaces, sorted by file.
 * A folder counts only if an input lies in or below it. A namespace with two folders may have two.
 */
function namespaceReadmes(codebase) {
    const { snapshot, composer } = codebase;
    const withCode = foldersAbove(codebase.files);
    const files = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(composer.psr4.flatMap(({ folder }) => snapshot.list(folder)))
        .filter((file) => README.test(file) && withCode.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)))
        .sort();
    snapshot.preload(files);
    return files.flatMap((file) => {
        const namespace = namespaceIn(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), codebase);
        const bytes = snapshot.read(file);
        if (namespace === undefined || !bytes)
            return [];
        return [{ namespace, file, text: (0,_config_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file) }];
    });
}
function foldersAbove(files) {
    const folders = new Set(files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)));
    for (const folder of folders)
        folders.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder));
    return folders;
}
/** Where one mapped folder lies within another, the nearer decides. */
function namespaceIn(folder, { composer }) {
    const candidates = composer.psr4
        .map(({ prefix, folder: root }) => ({
        prefix: prefix.split('\\').filter(Boolean),
        rest: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${root}`, `/${folder}`).split('/').filter(Boolean),
    }))
        .filter(({ rest }) => rest.every((part) => NAMESPACE_PART.test(part)));
    const [nearest] = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(candidates, ({ rest }) => rest.length);
    return nearest && [...nearest.prefix, ...nearest.rest].join('\\');
}


/***/ }),

/***/ 714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ methodSignature),
/* harmony export */   O6: () => (/* binding */ globalConstantSignature),
/* harmony export */   PW: () => (/* binding */ classSignature),
/* harmony export */   Qs: () => (/* binding */ propertySignature),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   jh: () => (/* binding */ functionSignature),
/* harmony export */   rr: () => (/* binding */ constantSignature),
/* harmony export */   wQ: () => (/* binding */ typeText)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7642);
// Declarations as one line of PHP, the same whatever the source's formatting and import aliases.


function classSignature(facts, style = {}) {
    const { kind, parent, backingType } = facts;
    const interfaces = facts.interfaces.map((name) => nativeText(name, style)).join(', ');
    return words(facts.abstract && kind === 'class' && 'abstract', facts.final && kind === 'class' && 'final', facts.readonly && 'readonly', kind, (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(facts.name) + (backingType ? `: ${backingType}` : ''), parent && `extends ${nativeText(parent, style)}`, interfaces && `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces}`);
}
function methodSignature(method, style = {}) {
    const { facts, declaredIn } = method;
    return words(facts.abstract && declaredIn.kind !== 'interface' && 'abstract', facts.final && 'final', method.visibility, facts.static && 'static', callableText(method.name, facts, style));
}
function functionSignature(facts, style = {}) {
    return callableText((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(facts.name), facts, style);
}
function propertySignature({ facts, declaredIn }, style = {}) {
    return words(facts.abstract && declaredIn.kind !== 'interface' && 'abstract', facts.final && 'final', facts.visibility, facts.setVisibility && `${facts.setVisibility}(set)`, facts.static && 'static', facts.readonly && 'readonly', facts.type && nativeText(facts.type, style), `$${facts.name}`, defaultText(facts.initializer), facts.hooks && `{ ${facts.hooks.map(({ name }) => `${name};`).join(' ')} }`);
}
/** A class's constant or an enum's case. */
function constantSignature({ facts }, style = {}) {
    return words(facts.final && 'final', facts.enumCase ? 'case' : `${facts.visibility} const`, facts.type && nativeText(facts.type, style), facts.name, defaultText(facts.initializer));
}
function globalConstantSignature({ name, initializer }) {
    return words('const', (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name), defaultText(initializer));
}
/** A resolved type in PHPDoc's notation. */
function typeText(type, style = {}) {
    const list = (types) => types.map((inner) => typeText(inner, style)).join(', ');
    const operand = (inner) => 'types' in inner ? `(${typeText(inner, style)})` : typeText(inner, style);
    switch (type.kind) {
        case 'literal':
            return type.text;
        case 'template':
            return type.name;
        case 'union':
        case 'intersection':
            return type.types.map(operand).join(type.kind === 'union' ? '|' : '&');
        case 'callable':
            return `${type.name}(${list(type.parameters)})${type.returns ? `: ${operand(type.returns)}` : ''}`;
        case 'shape': {
            const fields = type.fields.map(({ key, optional, type: value }) => words(key && `${key}${optional ? '?' : ''}:`, typeText(value, style)));
            return `${type.name}{${fields.join(', ')}}`;
        }
        default: {
            const name = style.shortNames ? (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(type.name) : type.name;
            return type.arguments.length > 0 ? `${name}<${list(type.arguments)}>` : name;
        }
    }
}
function callableText(name, facts, style) {
    const parameters = facts.parameters.map((parameter) => parameterText(parameter, style));
    const returned = facts.returnType ? `: ${nativeText(facts.returnType, style)}` : '';
    return `function ${facts.returnsReference ? '&' : ''}${name}(${parameters.join(', ')})${returned}`;
}
function parameterText(parameter, style) {
    return words(parameter.type && nativeText(parameter.type, style), `${parameter.byReference ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`, defaultText(parameter.initializer));
}
function nativeText(type, { shortNames }) {
    const text = (0,_php_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printType */ .O)(type);
    return shortNames ? text.replace(/[^?|&()]+/g, _php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU) : text;
}
function defaultText(initializer) {
    return initializer && `= ${(0,_php_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printExpression */ .W)(initializer.value)}`;
}
/** Joins the parts that are present with spaces. */
function words(...parts) {
    return parts.filter(Boolean).join(' ');
}


/***/ })

};
