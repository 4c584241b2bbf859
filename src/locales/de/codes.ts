import type { CodesRules } from '../../rules/codes/index.js';
import type { Translations } from '../complete.js';
import { mustBe, mustBeValid } from './phrases.js';

export const codes: Translations<CodesRules> = {
  creditCard: { ...mustBeValid('Kartennummer'), brand: mustBeValid('Kartennummer von {brand}') },
  luhn: mustBe('eine Nummer mit gültiger Prüfziffer'),
  bic: mustBe('ein gültiger BIC', 'ein BIC'),
  iban: mustBeValid('IBAN'),
  isin: mustBeValid('ISIN'),
  vat: mustBeValid('Umsatzsteuer-Identifikationsnummer für {country}'),
  ean: mustBeValid('EAN'),
  imei: mustBeValid('IMEI'),
  isbn: mustBeValid('ISBN'),
  issn: mustBeValid('ISSN'),
  countryCode: mustBe('ein Ländercode wie {example}', 'ein Ländercode'),
  currencyCode: mustBe('ein Währungscode wie EUR', 'ein Währungscode'),
  languageCode: mustBe('ein Sprachcode wie de', 'ein Sprachcode'),
  locale: {
    ...mustBe('eine Sprachkennung wie de-DE', 'eine Sprachkennung'),
    tooLarge: '{name} darf höchstens {max} Zeichen lang sein',
  },
  postalCode: mustBeValid('Postleitzahl für {country}'),
  passport: mustBeValid('Reisepassnummer für {country}'),
};
