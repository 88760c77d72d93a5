import type { Ajv, SchemaObject, ValidateFunction } from 'ajv';
import { createRequire } from 'node:module';
import { findPrebuilt } from './prebuilt';

const load = createRequire(__filename);
const validators = new Map<SchemaObject, ValidateFunction>();

/** Loading ajv and compiling a schema take longer than a small run does, so the build stores what ajv generates. */
export function createAjv({ keepsSource = false, allErrors = true } = {}): Ajv {
  const options = {
    allErrors,
    verbose: true,
    useDefaults: true,
    strict: false,
    validateSchema: false,
    meta: false,
  };
  return new (load('ajv') as typeof import('ajv')).Ajv({
    ...options,
    inlineRefs: false,
    code: { optimize: keepsSource, source: keepsSource },
  });
}

export function validatorFor<Data>(schema: SchemaObject, options?: { allErrors: boolean }): ValidateFunction<Data> {
  if (!validators.has(schema)) {
    const path = findPrebuilt(JSON.stringify(schema), 'js');
    validators.set(schema, path ? (load(path) as ValidateFunction) : createAjv(options).compile(schema));
  }
  return validators.get(schema) as ValidateFunction<Data>;
}
