// Minifies the behaviours' script. The results are committed, so that building needs no Node.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { minify } from 'terser';

export const folder = fileURLToPath(new URL('../../../svg-runtime/src/script/', import.meta.url));

async function minified(...sources) {
  const { code } = await minify(sources.join('\n').replaceAll(/\bconst /g, 'let '), {
    ecma: 2021, module: true, compress: { passes: 3, unsafe_arrows: true, conditionals: false, comparisons: false, lhs_constants: false }, format: { quote_style: 1 },
  });
  return code.replace(/;$/, '');
}

/** The text of each generated file, by its name. */
export async function generated() {
  const [operate, page] = ['operate.js', 'page.js'].map(name => fs.readFileSync(folder + name, 'utf8'));
  const handler = (await minified(operate, 'operate(this)'))
    .replace(/[&<"]/g, mark => ({ '&': '&amp;', '<': '&lt;', '"': '&quot;' })[mark]);
  return {
    // Of all ways to start a script, only this one survives `innerHTML` in every browser.
    // WebKit begins a `set` only if it names an attribute that its parent can have.
    'inline.min.svg': `<defs><set attributeName="fill" onbegin="${handler}"/></defs>`,
    'page.min.js': `(()=>{${await minified(operate, page)}})();\n`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(await generated())) fs.writeFileSync(folder + name, text);
}
