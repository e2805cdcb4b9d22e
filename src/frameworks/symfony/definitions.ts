import type { AttributeDefinition, AttributeParameter } from '../adapter.js';

export const SENSIO = 'Sensio\\Bundle\\FrameworkExtraBundle\\Configuration';
const SECURITY = 'Symfony\\Component\\Security\\Http\\Attribute';

function define(name: string, parameters: string, repeatable = true): AttributeDefinition {
  const parameterFor = (written: string): AttributeParameter => ({
    name: written.replace('!', ''),
    ...(written.endsWith('!') && { required: true }),
    ...(written === 'methods' && { verbs: true }),
  });
  return {
    name,
    targets: ['class', 'method', 'function'],
    repeatable,
    parameters: parameters.split(' ').map(parameterFor),
  };
}

const ROUTE_PARAMETERS =
  'path name requirements options defaults host methods schemes condition priority locale ' +
  'format utf8 stateless env alias';

export const ROUTES = ['Attribute', 'Annotation'].map((folder): AttributeDefinition => ({
  ...define(`Symfony\\Component\\Routing\\${folder}\\Route`, ROUTE_PARAMETERS),
  targets: ['class', 'method'],
}));

export const IS_GRANTED = define(
  `${SECURITY}\\IsGranted`,
  'attribute! subject message statusCode exceptionCode methods',
);
export const IS_SIGNATURE_VALID = define(
  'Symfony\\Component\\HttpKernel\\Attribute\\IsSignatureValid',
  'methods',
);
export const SENSIO_IS_GRANTED = define(`${SENSIO}\\IsGranted`, 'data subject message statusCode');
export const SENSIO_SECURITY = define(`${SENSIO}\\Security`, 'data message statusCode');

export const GUARDS = [IS_GRANTED, IS_SIGNATURE_VALID, SENSIO_IS_GRANTED, SENSIO_SECURITY];

export const CURRENT_USER = `${SECURITY}\\CurrentUser`;

export const DEFINITIONS: AttributeDefinition[] = [
  ...ROUTES,
  ...GUARDS,
  define(`${SECURITY}\\IsCsrfTokenValid`, 'id! tokenKey methods tokenSource'),
];
