/** The files of an installed package with the namespace `Acme`, and Composer's maps of it. */
export function installed(files) {
  const map = (entry) => `<?php\nreturn array(\n    ${entry},\n);\n`;
  return {
    'vendor/composer/autoload_psr4.php': map(`'Acme\\\\' => array($vendorDir . '/acme/desk')`),
    'vendor/composer/autoload_files.php': map(`'a1' => $vendorDir . '/acme/desk/functions.php'`),
    ...Object.fromEntries(
      Object.entries(files).map(([file, code]) => [`vendor/acme/desk/${file}`, code]),
    ),
  };
}
