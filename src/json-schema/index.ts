export { toJsonSchema, type JsonSchemaOptions } from './to-json-schema.js';
