import { defineRule } from '../../builder/define-rule.js';
import { isObject } from '../../values/kind.js';
import { textThat } from '../matches.js';
import { isBase64Url } from './base-text.js';

/**
 * The text of any JSON value, a lone number or `null` included.
 *
 * @example
 * v.json().validate('{"a": [1]}'); // true
 * v.json().validate('42'); // true
 * v.json().validate('{a: 1}'); // false
 */
export const json = defineRule({
  accepts: ['string'],
  create: () => ({ test: textThat((text) => parsed(text) !== undefined) }),
  templates: { default: '{name} must be valid JSON', negative: '{name} must not be valid JSON' },
});

/**
 * A JSON Pointer of RFC 6901. The empty string, which points to the whole document, is one.
 *
 * @example
 * v.jsonPointer().validate('/lines/0/a~1b'); // true
 * v.jsonPointer().validate('lines/0'); // false
 */
export const jsonPointer = defineRule({
  accepts: ['string'],
  create: () => ({
    test: textThat((text) => !/^[^/]|~(?![01])/.test(text)),
    jsonSchema: { type: 'string', format: 'json-pointer', pattern: '^(?:/(?:[^~/]|~[01])*)*$' },
  }),
  templates: {
    default: '{name} must be a JSON Pointer',
    negative: '{name} must not be a JSON Pointer',
  },
});

/**
 * The form of a JSON Web Token: a header that names an algorithm, an object of claims, and a
 * signature. Neither the signature nor the expiry is checked, so a pass proves nothing about the sender.
 *
 * @example
 * v.jwt().validate('eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiI3In0.c2lnbmF0dXJl'); // true
 * v.jwt().validate('www.example.org'); // false
 */
export const jwt = defineRule({
  accepts: ['string'],
  create: () => ({
    test: textThat(isJwt),
    looseJsonSchema: { type: 'string', pattern: '^[\\w-]+\\.[\\w-]+\\.[\\w-]*$' },
  }),
  templates: {
    default: '{name} must be a JSON Web Token',
    negative: '{name} must not be a JSON Web Token',
  },
});

function isJwt(text: string): boolean {
  const [header = '', claims = '', signature, extra] = text.split('.', 4);
  if (signature === undefined || extra !== undefined) return false;
  const algorithm = objectIn(header)?.['alg'];
  if (typeof algorithm !== 'string' || objectIn(claims) === undefined) return false;
  // RFC 7519, section 6: only an unsecured token has an empty signature.
  return algorithm === 'none' ? signature === '' : isBase64Url(signature, false);
}

function objectIn(part: string): Record<string, unknown> | undefined {
  if (!isBase64Url(part, false)) return undefined;
  // JSON's syntax is all ASCII, so its UTF-8 need not be decoded.
  const value = parsed(atob(part.replaceAll('-', '+').replaceAll('_', '/')));
  return isObject(value) ? value : undefined;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
