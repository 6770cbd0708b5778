import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../core/errors.js';
import { chooseByName } from '../../core/names.js';
import { type Implementation, methodsOf, slipsIn } from '../../tasks/implementation.js';
import { METHODS } from '../../tasks/index.js';

type Exported = Implementation & { __esModule?: boolean; default: Implementation };

/** `source` is the absolute path of a module, or the name of a built-in. */
export async function loadImplementation(source: string): Promise<Implementation> {
  if (!isAbsolute(source)) {
    const { BUILT_INS } = await import('../../tasks/built-ins.js');
    return chooseByName('built-in', source, BUILT_INS);
  }
  const transpiled = async (): Promise<Exported> =>
    (await import('jiti')).createJiti(source, { fsCache: false }).import(source, { default: true });
  const exported = /\.[cm]?tsx?$/.test(source)
    ? await transpiled()
    : await import(pathToFileURL(source).href).then(
        (module): Exported => module.default,
        // Packages that are written for bundlers leave the extensions out of their imports.
        (error) =>
          error?.code === 'ERR_MODULE_NOT_FOUND'
            ? transpiled().catch(() => Promise.reject(error))
            : Promise.reject(error),
      );
  // A module compiled to CommonJS has its default export one level further down.
  const implementation = exported?.__esModule ? exported.default : exported;
  if (methodsOf(implementation).length === 0) {
    const wanted = `the default export must be an object with a name and at least one of the functions ${METHODS.join(', ')}`;
    throw new InputError([wanted, ...(implementation ? slipsIn(implementation) : [])].join('\n'));
  }
  return implementation;
}
