"use strict";exports.id=76;exports.ids=[76];exports.modules={1076:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{define:()=>doctest_define,run:()=>run});var external_node_fs_=__webpack_require__(3024);var external_node_os_=__webpack_require__(8161);var external_node_path_=__webpack_require__(6760);var esm=__webpack_require__(
8179);var collections=__webpack_require__(6955);var config_text=__webpack_require__(1614);var namespace_readmes=__webpack_require__(9201);var symbols=__webpack_require__(7245);var docblock=__webpack_require__(
4122);var tree=__webpack_require__(6408);var markdown_it=__webpack_require__(5251);var spelling=__webpack_require__(6934);;const SECTION=/^(?:examples|exceptions):?$/i;const LANGUAGE=/^php(?=$|[\s,{])/i;
const DECORATION=/\w+=(?:"[^"]*"|'[^']*'|[^\s,]*)|\{[^}]*\}/g;const MARKER=/[^\s,(]*\([^)]*\)|[^\s,]+/g;const MUST_THROW=/^must_throw(?:\(\s*([\w\\\u0080-\uffff]+)\s*\))?$/;const parser=(0,markdown_it.
A)({html:true});function blocksIn(markdown){const tokens=parser.parse(markdown,{});const blocks=[];let sectionLevel;for(const[index,token]of tokens.entries()){const{type,tag,map,content}=token;if(type===
"heading_open"&&(sectionLevel===void 0||tag<=sectionLevel)){sectionLevel=SECTION.test(titleOf(tokens[index+1]))?tag:void 0}const info=token.info.trim();if(type==="fence"&&sectionLevel&&map&&LANGUAGE.test(
info)){const expectation=expectationOf(info.replace(LANGUAGE,""));blocks.push({offset:map[0],code:content,expectation})}}return blocks}function titleOf(inline){const pieces=(inline?.children??[]).filter(
({type})=>type==="text");return pieces.map(({content})=>content).join("").trim()}function expectationOf(info){const markers=info.replace(DECORATION,"").match(MARKER)??[];if(markers.includes("ignore"))
return{kind:"ignore"};const unknown=markers.find(marker2=>!MUST_THROW.test(marker2));if(unknown!==void 0){const fix=(0,spelling.Y)(unknown,["ignore","must_throw","must_throw(Class)"]);return{kind:"inv\
alid",problem:`\`${unknown}\` is not a marker. ${fix}`}}const[marker,second]=markers;if(second)return{kind:"invalid",problem:"A block can have only one `must_throw`."};return marker?{kind:"throw",exception:MUST_THROW.
exec(marker)?.[1]}:{kind:"succeed"}};const FENCE=/(?:```|~~~)\s*php/i;const MARKDOWN=/\.(?:md|markdown)$/i;function findExamples(codebase,paths=[""]){const isChosen=file=>paths.some(path=>(0,tree.UO)(
file,path));const others=paths.filter(path=>path!==""&&!codebase.files.some(file=>(0,tree.UO)(file,path))).flatMap(path=>codebase.snapshot.list(path)).filter(file=>codebase.snapshot.isFile(file));const code=[
...codebase.filesThatMayMatter(FENCE).filter(isChosen),...others.filter(file=>file.endsWith(".php")&&codebase.content(file).mayMatter(FENCE))];const pages=[...(0,namespace_readmes.P)(codebase).filter(
({file})=>isChosen(file)),...others.filter(file=>MARKDOWN.test(file)).map(file=>pageAt(codebase,file))];const found=[...code.flatMap(file=>examplesIn(codebase,file)),...pages.flatMap(examplesOnPage)];
const examples=(0,collections.pD)(found,({file,line})=>`${file}:${line}`);return(0,collections.VW)(examples,({file})=>file,({line})=>line)}function pageAt({snapshot},file){return{namespace:"",file,text:(0,
config_text.g)(snapshot.read(file)??Buffer.of(),file)}}function examplesOnPage({namespace,file,text}){return blocksIn(text).map(({offset,...block})=>({...block,symbol:namespace||file,file,line:offset+
1,names:{namespace,line:1,imports:[]}}))}function examplesIn(codebase,file){const of=({doc},symbol,{names})=>(doc?blocksInDocblock(doc):[]).map(block=>({...block,symbol,file,names}));const globals=[...codebase.
functionsIn(file),...codebase.constantsIn(file)];return[...globals.flatMap(declaration=>of(declaration,declaration.name,declaration)),...codebase.classesIn(file).flatMap(phpClass=>{const{name,constants,
properties,methods}=phpClass;const ofMember=(member,prefix="")=>of(member,(0,symbols.zW)(name,prefix+member.name),phpClass);return[...of(phpClass,name,phpClass),...[...constants,...methods].flatMap(member=>ofMember(
member)),...properties.flatMap(property=>ofMember(property,"$"))]})]}function blocksInDocblock(doc){const parsed=(0,docblock.p5)(doc);const lines=doc.text.split("\n");return[parsed,...parsed.tags].flatMap(
({description,line})=>blocksIn(description).map(({offset,...block})=>{const earliest=line+offset;const lower=lines.slice(earliest-doc.line).findIndex(text=>FENCE.test(text));return{...block,line:earliest+
Math.max(0,lower)}}))};class Node{value;next;constructor(value){this.value=value}}class Queue{#head;#tail;#size;constructor(){this.clear()}enqueue(value){const node=new Node(value);if(this.#head){this.#tail.
next=node;this.#tail=node}else{this.#head=node;this.#tail=node}this.#size++}dequeue(){const current=this.#head;if(!current){return}this.#head=this.#head.next;this.#size--;if(!this.#head){this.#tail=void 0}
return current.value}peek(){if(!this.#head){return}return this.#head.value}clear(){this.#head=void 0;this.#tail=void 0;this.#size=0}get size(){return this.#size}*[Symbol.iterator](){let current=this.#head;
while(current){yield current.value;current=current.next}}*drain(){while(this.#head){yield this.dequeue()}}};function pLimit(concurrency){let rejectOnClear=false;if(typeof concurrency==="object"){({concurrency,
rejectOnClear=false}=concurrency)}validateConcurrency(concurrency);if(typeof rejectOnClear!=="boolean"){throw new TypeError("Expected `rejectOnClear` to be a boolean")}const queue=new Queue;let activeCount=0;
const resumeNext=()=>{if(activeCount<concurrency&&queue.size>0){activeCount++;queue.dequeue().run()}};const next=()=>{activeCount--;resumeNext()};const run2=async(function_,resolve,arguments_)=>{const result=(async()=>function_(
...arguments_))();resolve(result);try{await result}catch{}next()};const enqueue=(function_,resolve,reject,arguments_)=>{const queueItem={reject};new Promise(internalResolve=>{queueItem.run=internalResolve;
queue.enqueue(queueItem)}).then(run2.bind(void 0,function_,resolve,arguments_));if(activeCount<concurrency){resumeNext()}};const generator=(function_,...arguments_)=>new Promise((resolve,reject)=>{enqueue(
function_,resolve,reject,arguments_)});Object.defineProperties(generator,{activeCount:{get:()=>activeCount},pendingCount:{get:()=>queue.size},clearQueue:{value(){if(!rejectOnClear){queue.clear();return}
const abortError=AbortSignal.abort().reason;while(queue.size>0){queue.dequeue().reject(abortError)}}},concurrency:{get:()=>concurrency,set(newConcurrency){validateConcurrency(newConcurrency);concurrency=
newConcurrency;queueMicrotask(()=>{while(activeCount<concurrency&&queue.size>0){resumeNext()}})}},map:{async value(iterable,function_){const promises=[];try{Array.from(iterable,(value,index)=>{const promise=generator(
function_,value,index);promises.push(promise);return promise})}catch(error){for(const promise of promises){promise.catch(()=>{})}throw error}return Promise.all(promises)}}});return generator}function limitFunction(function_,options){
const limit=pLimit(options);const limitedFunction=(...arguments_)=>limit(()=>function_(...arguments_));Object.defineProperty(limitedFunction,"clearQueue",{value:limit.clearQueue});return limitedFunction}
function validateConcurrency(concurrency){if(!((Number.isInteger(concurrency)||concurrency===Number.POSITIVE_INFINITY)&&concurrency>0)){throw new TypeError("Expected `concurrency` to be a number from \
1 and up")}}var composer=__webpack_require__(3267);var errors=__webpack_require__(2027);;const PHP_SETTINGS=["zend.assertions=1","assert.active=1","assert.exception=1","error_reporting=-1","display_er\
rors=0","log_errors=0","html_errors=0"].flatMap(setting=>["-d",setting]);const HARNESS=String.raw`<?php
namespace SignalGate\Doctest;

final class Harness
{
    public static $job;
    public static $seen = [
        'started' => false, 'finished' => false,
        'thrown' => null, 'warning' => null, 'fatal' => null,
    ];

    public static function prepare(string $jobFile): void
    {
        self::$job = json_decode(file_get_contents($jobFile));
        register_shutdown_function(function () { self::report(); });
    }

    public static function start(): void
    {
        set_error_handler(function ($level, $message, $file, $line) {
            $isHeeded = $level & error_reporting() & (E_WARNING | E_NOTICE | E_USER_WARNING | E_USER_NOTICE);
            if ($isHeeded && self::$seen['warning'] === null) {
                $trace = debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS);
                self::$seen['warning'] = self::incident($message, $file, $line, $trace);
            }
            return false;
        });
        self::$seen['started'] = true;
    }

    public static function caught(\Throwable $thrown): void
    {
        $expected = null;
        // Asked only now, since the example may have declared the class.
        foreach (self::$job->expectedNames as $name) {
            if (class_exists($name) || interface_exists($name)) {
                $expected = $name;
                break;
            }
        }
        self::$seen['thrown'] = [
            'class' => explode("\0", get_class($thrown))[0],
            'expected' => $expected,
            'isExpected' => $expected !== null && $thrown instanceof $expected,
        ] + self::incident($thrown->getMessage(), $thrown->getFile(), $thrown->getLine(), $thrown->getTrace());
    }

    private static function incident(string $message, string $file, int $line, array $trace): array
    {
        $exampleLine = null;
        foreach (array_merge([['file' => $file, 'line' => $line]], $trace) as $frame) {
            if (($frame['file'] ?? '') === self::$job->example) {
                $exampleLine = $frame['line'];
                break;
            }
        }
        $message = substr($message, 0, 4000);
        return compact('message', 'file', 'line', 'exampleLine');
    }

    private static function report(): void
    {
        ini_set('memory_limit', '-1');
        $error = error_get_last();
        if ($error && $error['type'] & (E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR)) {
            self::$seen['fatal'] = self::incident($error['message'], $error['file'], $error['line'], []);
        }
        file_put_contents(self::$job->report, json_encode(self::$seen, JSON_INVALID_UTF8_SUBSTITUTE));
        // Destructors and other shutdown functions are still to come.
        ini_set('display_errors', 'stderr');
    }
}

Harness::prepare($argv[1]);
try {
    foreach (Harness::$job->prelude as $signalGatePrelude) {
        require_once $signalGatePrelude;
    }
    Harness::start();
    require Harness::$job->example;
    Harness::$seen['finished'] = true;
} catch (\Throwable $signalGateThrown) {
    Harness::caught($signalGateThrown);
}
`;var external_node_child_process_=__webpack_require__(1421);;const MAX_OUTPUT_MIB=16;const KEPT_OUTPUT_BYTES=2e3;const DRAIN_MS=500;class Processes{constructor(cwd,timeoutMs){this.cwd=cwd;this.timeoutMs=
timeoutMs;this.running=new Set}run(program,args){const child=(0,external_node_child_process_.spawn)(program,args,{cwd:this.cwd,stdio:["ignore","pipe","pipe"],detached:process.platform!=="win32"});this.
running.add(child);let exceeded;const stop=limit=>{exceeded??=limit;killTree(child)};let timer=setTimeout(()=>stop("time"),this.timeoutMs);let printed=0;let tail=Buffer.alloc(0);const streams=[child.stdout,
child.stderr];for(const stream of streams){stream.on("data",chunk=>{printed+=chunk.length;tail=Buffer.concat([tail,chunk]).subarray(-KEPT_OUTPUT_BYTES);if(printed>MAX_OUTPUT_MIB<<20)stop("output")})}child.
on("exit",()=>{killTree(child);clearTimeout(timer);timer=setTimeout(()=>streams.forEach(stream=>stream.destroy()),DRAIN_MS)});return new Promise((resolve,reject)=>{child.on("error",reject);child.on("c\
lose",(code,signal)=>{const output=(printed>tail.length?"\u2026":"")+tail.toString();resolve({code,signal,exceeded,output})})}).finally(()=>{clearTimeout(timer);this.running.delete(child)})}killAll(){
this.running.forEach(killTree)}}function killTree({pid,exitCode}){if(pid===void 0)return;if(process.platform==="win32"){if(exitCode===null)(0,external_node_child_process_.spawnSync)("taskkill",["/pid",
String(pid),"/t","/f"]);return}try{process.kill(-pid,"SIGKILL")}catch{}}var php_names=__webpack_require__(3869);var read=__webpack_require__(2049);;const OPENING_TAG=/^((?:[ \t]*(?:(?:\/\/|#).*)?\n)*[ \t]*)<\?php\b/i;
function scriptOf({code}){const bare=code.replace(OPENING_TAG,"$1");return bare===code&&code.trimStart().startsWith("<")?code:`<?php ${bare}`}function expectedNames(example){const{expectation,names}=example;
const written=expectation.kind==="throw"?expectation.exception:void 0;if(written===void 0)return[];const{scopes}=(0,read.TG)(scriptOf(example),"declarations");return(0,collections.Am)([...scopes.map(scope=>(0,
php_names.Sj)(written,scope)),(0,php_names.Tl)(written),(0,php_names.Sj)(written,names)])};const UNKNOWN_NAME=/^(?:Call to undefined |Undefined (?:class )?constant |\w+ .+ not found$)/;function problemOf({
expectation},{exit,seen},timeout){if(exit.exceeded==="time")return{message:`It did not end within ${timeout} s.`};if(exit.exceeded==="output")return{message:`It printed more than ${MAX_OUTPUT_MIB} MiB\
.`};if(seen?.fatal)return{message:`Fatal error: ${seen.fatal.message}`,incident:seen.fatal};if(!seen)return endedEarly(exit);const{thrown,warning,started,finished}=seen;const mustThrow=started&&expectation.
kind==="throw";const unmet=mustThrow?throwProblem(expectation.exception,seen):void 0;if(unmet)return unmet;if(thrown&&!mustThrow)return{message:thrownText(thrown),incident:thrown};if(warning)return{message:`\
Warning: ${warning.message}`,incident:warning};if(exit.code===0&&started)return void 0;return finished||thrown?{message:`PHP ${endOf(exit)} after its end.`}:endedEarly(exit)}function throwProblem(exception,seen){
const{thrown,finished}=seen;const demand=`It must throw${exception?` ${exception}`:""}`;if(!thrown)return{message:`${demand}, but ${finished?"threw nothing":"exited"}.`};const{expected}=thrown;if(exception&&
!expected&&!isSlip(thrown)){return{message:`${demand}, but there is no such class. It threw ${thrown.class}.`}}const isMet=isSlip(thrown)?(0,php_names.q)(thrown.class,expected??""):!expected||thrown.isExpected;
return isMet?void 0:{message:`${demand}, but failed with ${thrownText(thrown)}`,incident:thrown}}function isSlip({class:name,message}){if(name==="Error")return UNKNOWN_NAME.test(message);return["Asser\
tionError","ParseError","CompileError"].includes(name)}function thrownText({class:name,message}){return message===""?name:`${name}: ${message}`}function endedEarly(exit){return{message:`PHP ${endOf(exit)}\
.`}}function endOf({code,signal}){return signal?`was ended by ${signal}`:`exited with status ${code}`};const LINE_AFTER_FILE=/(?<=^(?::|\(| on line ))\d+/;const LINE_OF_BRACKET=/(?<=Unclosed '.' on line )\d+/;
const INSTALL_ADVICE="Install the PHP command line (`apt install php-cli`, `brew install php`, or `shivammathur/setup-php` in GitHub Actions), or name yours with --php.";class Runner{constructor(options){
this.options=options;this.scratch=(0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(),"signal-gate-doctest-")));this.harness=
(0,external_node_path_.join)(this.scratch,"harness.php");this.jobs=0;this.processes=new Processes(options.folder,options.timeout*1e3);(0,external_node_fs_.writeFileSync)(this.harness,HARNESS)}async run(example,prelude){
const base=(0,external_node_path_.join)(this.scratch,String(++this.jobs));const job={prelude,example:`${base}.php`,expectedNames:expectedNames(example),report:`${base}.report`};(0,external_node_fs_.writeFileSync)(
job.example,scriptOf(example));(0,external_node_fs_.writeFileSync)(`${base}.job`,JSON.stringify(job));const run2=await this.start(`${base}.job`,job.report);const problem=problemOf(example,run2,this.options.
timeout);if(!problem)return void 0;const{message,incident}=problem;const lastLine=example.code.trimEnd().split("\n").length;const localize=text=>this.localize(text,job.example,example);const isElsewhere=incident&&
incident.file!==job.example;return{line:example.line+Math.min(incident?.exampleLine??0,lastLine),message:localize(isElsewhere?message:message.replace(LINE_OF_BRACKET,below(example.line))),origin:isElsewhere?
localize(`${incident.file}:${incident.line}`):void 0,output:localize(run2.exit.output)}}close(){this.processes.killAll();(0,external_node_fs_.rmSync)(this.scratch,{recursive:true,force:true})}async start(jobFile,report){
const{php}=this.options;const exit=await this.processes.run(php,[...PHP_SETTINGS,this.harness,jobFile]).catch(error=>{const cause=error.code==="ENOENT"?"was not found":`failed: ${(0,errors.b)(error)}`;
throw new errors.u(`doctest needs PHP, and \`${php}\` ${cause}. ${INSTALL_ADVICE}`)});const written=!exit.exceeded&&(0,external_node_fs_.existsSync)(report)?(0,external_node_fs_.readFileSync)(report,"\
utf8"):"";return{exit,seen:written?JSON.parse(written):void 0}}localize(text,script,{file,line}){const[first="",...rest]=text.split(script);return[first,...rest.map(after=>after.replace(LINE_AFTER_FILE,
below(line)))].join(file).replaceAll(this.scratch+external_node_path_.sep,"").replaceAll(this.options.folder+external_node_path_.sep,"")}}function below(fenceLine){return number=>String(fenceLine+Number(
number))};const INTERRUPTIONS=["SIGINT","SIGTERM","SIGHUP"];const NOT_LOADED=/Call to undefined function (\S+)\(\)|(?:Class|Interface|Trait) ["'](\S+)["'] not found/;const EMPTY_EXAMPLE={symbol:"",file:"",
line:0,code:"",expectation:{kind:"succeed"},names:{namespace:"",line:1,imports:[]}};async function runExamples(examples,options){const runner=new Runner(options);const limit=pLimit(options.jobs);const interrupt=signal=>{
runner.close();process.kill(process.pid,signal)};for(const signal of INTERRUPTIONS)process.once(signal,interrupt);try{await requireWorking(runner,[],`\`${options.php}\` does not work as a PHP command l\
ine.`);if(examples.length===0)return[];const prelude=preludeOf(options);await requireWorking(runner,prelude,"The autoloader or the bootstrap file fails.");const outcomes=await limit.map(examples,example=>outcomeOf(
example,runner,prelude));return outcomes.map(outcome=>withLoadingAdvice(outcome,prelude,options))}finally{for(const signal of INTERRUPTIONS)process.off(signal,interrupt);limit.clearQueue();runner.close()}}
async function requireWorking(runner,prelude,problem){const failure=await runner.run(EMPTY_EXAMPLE,prelude);if(!failure)return;const{message,origin,output}=failure;const lines=[`${problem} ${message}`,
origin&&`at ${origin}`,output.trim()];throw new errors.u(lines.filter(Boolean).join("\n"))}function preludeOf({folder,vendorFolder,bootstrap}){const autoloader=(0,external_node_path_.join)(folder,vendorFolder,
"autoload.php");const isInstalled=(0,external_node_fs_.existsSync)(autoloader);if(!isInstalled&&bootstrap===void 0&&(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder,composer.OT))){
throw new errors.u(`${vendorFolder}/autoload.php does not exist. Run \`composer install\`, or name a file that loads the code with --bootstrap.`)}return[...isInstalled?[autoloader]:[],...bootstrap===void 0?
[]:[bootstrap]]}function withLoadingAdvice(outcome,prelude,options){const{failure}=outcome;const[,functionName,className]=NOT_LOADED.exec(failure?.message??"")??[];const name=functionName??className;const file=name&&
options.fileDeclaring(name);if(!failure||!file)return outcome;if(prelude.length===0){throw new errors.u(`There is no autoloader, so the examples cannot load \`${name}\` from ${file}. Add a ${composer.
OT} and run \`composer install\`, or name a file that loads the code with --bootstrap.`)}const advice=`${file} declares it, but is not loaded. Check \`autoload\` in ${composer.OT}.`;return{...outcome,
failure:{...failure,message:`${failure.message}. ${advice}`}}}async function outcomeOf(example,runner,prelude){const{symbol,file,line,expectation}=example;if(expectation.kind==="ignore")return{symbol,
file,line,status:"ignored"};const failure=expectation.kind==="invalid"?{line,message:expectation.problem,output:""}:await runner.run(example,prelude);return{symbol,file,line,status:failure?"failed":"p\
assed",failure}}var project_project=__webpack_require__(8965);var queries=__webpack_require__(514);var report_escape=__webpack_require__(630);var core=__webpack_require__(3223);;const{element:xml_element,
xmlDocument}=core.report_xml_js;;const RENDERERS={text:asText,junit:asJunit};const DOCTEST_FORMATS=Object.keys(RENDERERS);function renderDoctests(format,outcomes){return RENDERERS[format](outcomes)}function howMany(outcomes,wanted){
return outcomes.filter(({status})=>status===wanted).length}function asText(outcomes){const failures=outcomes.flatMap(({symbol,file,failure})=>{if(!failure)return[];const{line,message,origin,output}=failure;
const printed=output.trim()===""?[]:output.trimEnd().split(/\r?\n/);const details=[...message.split(/\r?\n/),...origin?[`at ${origin}`]:[],...printed.map(text=>`| ${text}`)];return[`${file}:${line}: ${symbol}`,
...details.map(text=>`  ${text}`),""]});const totals=["passed","failed","ignored"].map(status=>`${howMany(outcomes,status)} ${status}`);return(0,report_escape.T6)([...failures,`${(0,spelling.LS)(outcomes.
length,"example")}: ${totals.join(", ")}`])}function asJunit(outcomes){const totals=(name,some)=>({name,tests:some.length,failures:howMany(some,"failed"),errors:0,skipped:howMany(some,"ignored")});const suites=[
...(0,collections.$z)(outcomes,({file})=>file)].flatMap(([file,some])=>xml_element("testsuite",totals(file,some),some.flatMap(testCase)));return xmlDocument(xml_element("testsuites",totals("signal-gat\
e doctest",outcomes),suites))}function testCase({symbol,file,line,status,failure}){const name=`${symbol} (${file}:${line})`;const attributes={name,classname:symbol,file,line:failure?.line??line};if(!failure)
return xml_element("testcase",attributes,status==="ignored"?xml_element("skipped",{}):[]);const{message,origin,output}=failure;const details=`${file}:${failure.line}: ${message}${origin?` (at ${origin}\
)`:""}`;return xml_element("testcase",attributes,[...xml_element("failure",{message},details),...output===""?[]:xml_element("system-out",{},output)])}var write=__webpack_require__(6013);var cli_command=__webpack_require__(
7296);var seconds=__webpack_require__(6058);var terminal=__webpack_require__(4051);;const DEFAULT_SECONDS=10;const MOST_DEFAULT_JOBS=8;const NONE_FOUND="No examples were found. They are `php` blocks u\
nder a heading `Examples` or `Exceptions`, in a docblock or in a namespace's README.md.";function doctest_define(command){command.argument("[paths...]","PHP files, Markdown files or folders (default: \
the inputs)").option("--php <program>","the PHP command line","php").option("--timeout <seconds>","the time that one example may take",seconds.Y,DEFAULT_SECONDS).option("-j, --jobs <count>","how many \
run at once (default: one a core, up to 8)",jobCount).option("--bootstrap <file>","a file to load after the autoloader").option("--filter <text>","only the examples whose symbol or file has this text");
(0,cli_command.FU)(command,DOCTEST_FORMATS)}async function run(command){const{php,timeout,jobs,bootstrap,filter,format,output}=command.opts();if(bootstrap!==void 0&&!(0,external_node_fs_.existsSync)(bootstrap)){
throw new errors.u(`The bootstrap file ${bootstrap} does not exist. Correct the path.`)}const project=new project_project.M({...(0,cli_command.Mh)(command),cache:false});const codebase=project.codebase();
const paths=command.args.map(path=>projectPath(path,project,codebase));const found=findExamples(codebase,paths.length>0?paths:void 0);(0,queries.CM)({codebase});const examples=found.map(example=>({...example,
file:project.reportedPath(example.file)})).filter(({symbol,file})=>[symbol,file].some(text=>text.includes(filter??"")));if(filter!==void 0&&examples.length===0){throw new errors.u(`No example has \`${filter}\
\` in its symbol or file. Correct --filter.`)}const outcomes=await runExamples(examples,{folder:project.folder,vendorFolder:codebase.composer.vendorFolder,php:(0,external_node_path_.basename)(php)===php?
php:(0,external_node_path_.resolve)(php),bootstrap:bootstrap&&(0,external_node_path_.resolve)(bootstrap),timeout,fileDeclaring(name){const found2=codebase.findClass(name)??codebase.findFunction(name);
return found2&&project.reportedPath(found2.file)},jobs:jobs??Math.min((0,external_node_os_.availableParallelism)(),MOST_DEFAULT_JOBS)});(0,terminal.VW)([...project.warnings,...examples.length===0?[NONE_FOUND]:
[]]);(0,terminal.Y_)(renderDoctests(format,outcomes),output);return outcomes.some(({status})=>status==="failed")?cli_command.dc.failed:cli_command.dc.passed}function projectPath(given,{folder},{snapshot}){
if(!(0,external_node_fs_.existsSync)(given))throw new errors.u(`${given} does not exist. Correct the path.`);if(!(0,write.FK)((0,external_node_path_.resolve)(given),folder)){throw new errors.u(`${given}\
 lies outside the project. Name that project's file with --config.`)}const path=(0,external_node_path_.relative)((0,write.Ye)(folder),(0,write.Ye)((0,external_node_path_.resolve)(given))).replaceAll(external_node_path_.
sep,"/");if(snapshot.list(path).length>0)return path;throw new errors.u(`${given} is empty, or git ignores it.`)}function jobCount(text){const value=Number(text);if(Number.isInteger(value)&&value>0)return value;
throw new esm.Di("Give a whole number above 0.")}}),6058:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Y:()=>seconds});var commander__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
8179);const MOST_SECONDS=86400;function seconds(text){const value=Number(text);if(value>0&&value<=MOST_SECONDS)return value;throw new commander__WEBPACK_IMPORTED_MODULE_0__.Di(`Give a number above 0, \
and at most ${MOST_SECONDS}.`)}}),6955:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$z:()=>groupBy,Am:()=>unique,Bj:()=>memoize,
Ic:()=>getOrCreate,Oo:()=>once,VW:()=>sortedBy,pD:()=>uniqueBy,u4:()=>isRecord});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{countBelow,getOrCreate,groupBy,isRecord,memoize,
once,remember,sortedBy,unique,uniqueBy,without}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.collections_js}),3267:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{J$:()=>parseComposerManifest,OT:()=>COMPOSER_FILE,jp:()=>parseComposerLock});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{COMPOSER_FILE,cleanPath,parseComposerLock,
parseComposerManifest}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.config_composer_js}),1614:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{g:()=>decodeText});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{decodeText}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.config_text_js}),9201:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{P:()=>namespaceReadmes});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(6760);var _collections_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
6955);var _config_text_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(1614);const README=/(^|\/)readme\.md$/i;const NAMESPACE_PART=/^[a-z_\u0080-\uffff][\w\u0080-\uffff]*$/i;function namespaceReadmes(codebase){
const{snapshot,composer}=codebase;const withCode=foldersAbove(codebase.files);const files=(0,_collections_js__WEBPACK_IMPORTED_MODULE_1__.Am)(composer.psr4.flatMap(({folder})=>snapshot.list(folder))).
filter(file=>README.test(file)&&withCode.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file))).sort();snapshot.preload(files);return files.flatMap(file=>{const namespace=namespaceIn(node_path__WEBPACK_IMPORTED_MODULE_0__.
posix.dirname(file),codebase);const bytes=snapshot.read(file);if(namespace===void 0||!bytes)return[];return[{namespace,file,text:(0,_config_text_js__WEBPACK_IMPORTED_MODULE_2__.g)(bytes,file)}]})}function foldersAbove(files){
const folders=new Set(files.map(file=>node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)));for(const folder of folders)folders.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder));
return folders}function namespaceIn(folder,{composer}){const candidates=composer.psr4.map(({prefix,folder:root})=>({prefix:prefix.split("\\").filter(Boolean),rest:node_path__WEBPACK_IMPORTED_MODULE_0__.
posix.relative(`/${root}`,`/${folder}`).split("/").filter(Boolean)})).filter(({rest})=>rest.every(part=>NAMESPACE_PART.test(part)));const[nearest]=(0,_collections_js__WEBPACK_IMPORTED_MODULE_1__.VW)(candidates,
({rest})=>rest.length);return nearest&&[...nearest.prefix,...nearest.rest].join("\\")}}),7245:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{bK:()=>splitSymbol,z$:()=>shortSymbol,zW:()=>memberSymbol});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{memberSymbol,nameMatcher,shortSymbol,splitSymbol}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.
model_symbols_js}),4122:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{GJ:()=>onOneLine,p5:()=>parseDocblock,zH:()=>tagsNamed});
var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{isTemplateTag,onOneLine,parseDocblock,tagsNamed}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.php_docblock_js}),3869:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{EU:()=>shortName,N6:()=>namespaceOf,SP:()=>foldCase,Sj:()=>resolveClassName,Ss:()=>qualify,Tl:()=>withoutLeadingBackslash,my:()=>isRelativeClassName,q:()=>sameName});
var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{foldCase,isRelativeClassName,namespaceOf,qualify,resolveClassName,sameName,shortName,withoutLeadingBackslash}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.
php_names_js}),2049:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{TG:()=>readPhp});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
3223);const{readBody,readPhp,unreadable}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.php_read_js}),8965:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{M:()=>Project});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{Project}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.project_project_js}),514:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Bn:()=>listRoutes,CM:()=>requireReadable,G_:()=>diffDocumentation});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{diffDocumentation,
listRoutes,requireReadable}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.queries_js}),6408:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{UO:()=>isWithin});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{SUBMODULE_MODE,isWithin,kindOfMode,pathsWithin}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.source_tree_js})};;
