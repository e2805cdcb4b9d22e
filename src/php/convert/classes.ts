import type * as Facts from '../facts.js';
import type * as Nodes from '../grammar/nodes.js';
import { sameName } from '../names.js';
import type { Context } from './context.js';
import {
  attributesOf,
  convertBody,
  convertCallable,
  convertInitializer,
  convertParameter,
  convertType,
  isPromoted,
  setDocblock,
} from './signatures.js';

const VISIBILITIES: Facts.Visibility[] = ['public', 'protected', 'private'];

export function convertClass(node: Nodes.ClassNode, context: Context): Facts.ClassFacts {
  const { preamble, name } = node;
  const nameToken = name?.token ?? node.token;
  const fullName = name ? context.qualify(name.name) : '';

  const facts: Facts.ClassFacts = {
    name: fullName,
    line: nameToken.line,
    attributes: attributesOf(preamble, context),
    kind: node.kind,
    startLine: preamble.first.line,
    endLine: node.last.line,
    scope: context.scopeIndex,
    interfaces: (node.interfaces ?? []).map((item) => context.className(item)),
    traits: [],
    traitRules: [],
    constants: [],
    properties: [],
    methods: [],
  };
  setDocblock(facts, preamble.first, nameToken);
  setFlags(facts, preamble, ['abstract', 'final', 'readonly']);
  if (node.kind === 'class' && node.parent) facts.parent = context.className(node.parent);
  if (node.kind === 'enum' && node.valueType) {
    facts.backingType = sameName(node.valueType.name, 'int') ? 'int' : 'string';
  }
  for (const member of node.body) addMember(facts, member, context);
  return facts;
}

function addMember(owner: Facts.ClassFacts, member: Nodes.ClassMemberNode, context: Context): void {
  switch (member.kind) {
    case 'traituse':
      for (const trait of member.traits) owner.traits.push(context.className(trait));
      for (const rule of member.adaptations ?? [])
        owner.traitRules.push(convertRule(rule, context));
      return;
    case 'classconstant':
    case 'enumcase':
      for (const constant of member.constants) {
        const facts = convertConstant(constant, member, context);
        if (member.kind === 'enumcase') facts.enumCase = true;
        if (member.type) facts.type = convertType(member.type, member.nullable, context);
        owner.constants.push(facts);
      }
      return;
    case 'propertystatement':
      for (const slot of member.properties) {
        const isFirst = slot === member.properties[0];
        const facts = convertProperty(slot, member, isFirst, context);
        if (slot.value) facts.initializer = convertInitializer(slot.value, context);
        owner.properties.push(facts);
      }
      return;
    default:
      owner.methods.push(convertMethod(member, owner, context));
      for (const parameter of member.parameters.filter(isPromoted)) {
        const facts = convertProperty(parameter, parameter, true, context);
        facts.promoted = true;
        // PHP keeps this attribute of its own to the parameter.
        facts.attributes = facts.attributes.filter(
          ({ name }) => !sameName(name, 'SensitiveParameter'),
        );
        owner.properties.push(facts);
      }
  }
}

function convertRule(rule: Nodes.TraitRuleNode, context: Context): Facts.TraitRule {
  const { method } = rule;
  if (rule.kind === 'traitprecedence') {
    const excluded = rule.instead.map(({ name }) => context.resolveClass(name));
    return { kind: 'insteadof', trait: context.resolveClass(rule.trait.name), method, excluded };
  }
  const visibility = VISIBILITIES.find((word) => rule.modifiers.includes(word));
  return {
    kind: 'alias',
    ...(rule.trait && { trait: context.resolveClass(rule.trait.name) }),
    method,
    ...(rule.as !== null && { alias: rule.as }),
    ...(visibility && { visibility }),
    ...(rule.modifiers.includes('final') && { final: true }),
  };
}

export function convertConstant(
  node: Nodes.ConstantNode,
  { preamble, constants }: { preamble: Nodes.Preamble; constants: Nodes.ConstantNode[] },
  context: Context,
): Facts.ConstantFacts {
  const { name, token } = node.name;
  const facts: Facts.ConstantFacts = {
    name,
    line: token.line,
    attributes: attributesOf(preamble, context),
    visibility: visibilityOf(preamble),
  };
  setDocblock(facts, node === constants[0] ? preamble.first : token, token);
  setFlags(facts, preamble, ['final']);
  if (node.value) facts.initializer = convertInitializer(node.value, context);
  return facts;
}

function convertProperty(
  { variable, hooks }: Nodes.SlotNode,
  { preamble, type, nullable }: Nodes.Typed,
  isFirst: boolean,
  context: Context,
): Facts.PropertyFacts {
  const facts: Facts.PropertyFacts = {
    name: variable.text.slice(1),
    line: variable.line,
    attributes: attributesOf(preamble, context),
    visibility: visibilityOf(preamble),
  };
  setDocblock(facts, isFirst ? preamble.first : variable, variable);
  const setter = preamble.modifiers.find((modifier) => modifier.endsWith('(set)'));
  if (setter) facts.setVisibility = VISIBILITIES.find((word) => setter.startsWith(word));
  setFlags(facts, preamble, ['static', 'readonly', 'final', 'abstract']);
  if (type) facts.type = convertType(type, nullable, context);
  if (hooks) facts.hooks = hooks.map((hook) => convertHook(hook, context));
  return facts;
}

function convertHook(
  { name, parameters, body }: Nodes.HookNode,
  context: Context,
): NonNullable<Facts.PropertyFacts['hooks']>[number] {
  return {
    name: name === 'set' ? 'set' : 'get',
    parameters: parameters.map((parameter) => convertParameter(parameter, context)),
    ...(body && context.readsBodies && { body: convertBody(body, context) }),
  };
}

function convertMethod(
  node: Nodes.FunctionNode,
  owner: Facts.ClassFacts,
  context: Context,
): Facts.MethodFacts {
  const callable = convertCallable(node.name.name, node.name.token, node, context);
  const facts: Facts.MethodFacts = Object.assign(callable, {
    visibility: visibilityOf(node.preamble),
  });
  setFlags(facts, node.preamble, ['static', 'abstract', 'final']);
  if (owner.kind === 'interface') facts.abstract = true;
  if (!node.body) return facts;
  if (context.readsBodies) facts.body = convertBody(node.body, context);
  else facts.bodyStart = context.bodyStartAt(node.body.token);
  return facts;
}

function visibilityOf({ modifiers }: Nodes.Preamble): Facts.Visibility {
  if (modifiers.includes('private')) return 'private';
  return modifiers.includes('protected') ? 'protected' : 'public';
}

function setFlags<Flag extends string>(
  facts: Partial<Record<NoInfer<Flag>, true>>,
  { modifiers }: Nodes.Preamble,
  flags: Flag[],
): void {
  for (const flag of flags) if (modifiers.includes(flag)) facts[flag] = true;
}
