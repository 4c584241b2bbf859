import { demand } from '../../builder/demand.js';
import { capitals } from './written-code.js';

/** An argument that names a country, in any case. `isCovered` says whether the rule knows it. */
export function readCountry(country: unknown, isCovered: (code: string) => boolean): string {
  const code = typeof country === 'string' ? capitals(country) : '';
  demand(/^[A-Z]{2}$/.test(code), 'the country must be a two-letter code, such as "DE"');
  demand(isCovered(code), `it knows no format for the country "${code}"`);
  return code;
}
