import { getOwn } from '../values/own-keys.js';
import type { Failure, Params, Reason } from './failure.js';
import type { Issue, PathKey, Template } from './issue.js';
import { languageOf, type Language } from './language.js';
import type { Locale, Words } from './locale.js';
import { fieldTemplate, labelOf, type Labels, type Templates } from './overrides.js';
import type { Place } from './place.js';
import { toPlainData } from './plain-data.js';
import { isReference } from './reference.js';
import { showText, showValue } from './show.js';
import { stockTemplate, stockWord } from './stock-template.js';
import { fill, HIDDEN } from './template.js';

export interface WordingOptions {
  /** An imported language, such as the default export of `claimcheck/locales/de`. */
  readonly locale?: Locale | undefined;
  readonly templates?: Templates | undefined;
  readonly labels?: Labels | undefined;
}

/** A stock message that lacks only its name, with what it was made for. */
interface Prepared {
  readonly language: Language;
  readonly variant: string | undefined;
  readonly negated: boolean;
  readonly sensitive: boolean;
  readonly id: string;
  readonly pieces: readonly string[];
  readonly params: Params;
  readonly isReusable: boolean;
}

/** A whole issue, with what it was made for. */
interface Said extends Pick<Issue, 'id' | 'message' | 'params'> {
  readonly reason: Reason;
  readonly voice: object;
}

type DraftIssue = { -readonly [Key in keyof Issue]: Issue[Key] };

const MOST_PREPARED = 8;
const LONGEST_TEXT = 1000;

/** Turns failures into issues, by the options of one run. */
export class Wording {
  readonly language: Language;
  readonly #templates: Templates | undefined;
  readonly #labels: Labels | undefined;
  /** The same object for all wordings that are sure to say the same below the root. */
  readonly #voice: object;

  constructor(
    options: WordingOptions,
    /** What to call the root, where its value must not be shown. */
    readonly rootWord?: 'value' | 'thisValue',
  ) {
    this.language = languageOf(options.locale);
    this.#templates = options.templates;
    this.#labels = options.labels;
    this.#voice = (options.templates ?? options.labels) === undefined ? this.language : this;
  }

  issues(failures: readonly Failure[]): Issue[] {
    return failures.map(
      (failure) => (failure.issue = this.#recall(failure) ?? this.#issue(failure)),
    );
  }

  /** Compiled code keeps a place for each of its tests, so that most issues need only be copied. */
  #recall({ place, reason, detail }: Failure): Issue | undefined {
    const said = place.said as Said | undefined;
    if (said?.reason !== reason || said.voice !== this.#voice || detail !== undefined)
      return undefined;
    return newIssue(said.id, place, said.message, said.params);
  }

  #issue(failure: Failure): Issue {
    const { reason, place, detail, input } = failure;
    const { id, pieces, params, sensitive, isReusable } = this.#prepared(failure);
    const name = this.name(place, input);
    const issue = newIssue(id, place, joinPieces(pieces, name), params);
    if (detail?.text !== undefined) issue.message = showText(detail.text, LONGEST_TEXT);
    if (detail?.branches !== undefined) {
      const branches = detail.branches.map((branch) => this.issues(branch));
      issue.children = branches.flat();
      issue.message = this.#alternatives(failure, branches, name) ?? issue.message;
    }
    const template = this.override(failure, id);
    if (typeof template === 'string') {
      issue.message = joinPieces(this.#fill(template, this.language, failure), name);
    } else if (template !== undefined) {
      issue.message = template({ ...issue, name, input: sensitive ? undefined : input });
    }
    const isAlwaysSo =
      isReusable &&
      detail === undefined &&
      place.up !== undefined &&
      typeof this.#labels !== 'function' &&
      (template === undefined || isFixed(template));
    if (isAlwaysSo)
      place.said = {
        reason,
        voice: this.#voice,
        id,
        message: issue.message,
        params,
      } satisfies Said;
    return issue;
  }

  name(place: Place, input: unknown): string {
    const { subject } = place.notes;
    if (subject === undefined) return this.#ownName(place, input);
    const { text, language } = stockTemplate(subject.rule, subject.variant, false, this.language);
    const source = this.#ownName(place, input, language.words.value);
    return fill(text, { language, params: {} }).join(source);
  }

  #ownName(place: Place, input: unknown, rootName?: string): string {
    if (place.notes.isKey === true) return this.word('key', place.shown);
    const label =
      (this.#labels === undefined ? undefined : labelOf(this.#labels, place.path)) ??
      place.notes.label;
    if (label !== undefined) return label;
    if (place.up !== undefined) return place.labelFor?.(place.path) ?? place.shown;
    if (rootName !== undefined) return rootName;
    const { words } = this.language;
    const shown = showValue(input, words);
    const tellsNothing = shown === words.object || shown === words.list;
    if (this.rootWord === undefined || (this.rootWord === 'value' && tellsNothing)) return shown;
    return words[this.rootWord];
  }

  word(word: keyof Words, name: string, params: Params = {}): string {
    const { text, language } = stockWord(word, this.language);
    return fill(text, { language, params }).join(name);
  }

  /** The rule's own message, whatever the user put in its place. */
  stock(failure: Failure, name: string): string {
    return joinPieces(this.#prepared(failure).pieces, name);
  }

  /** The template that the user put in place of the stock message, if any. */
  override({ place, detail }: Failure, id: string): Template | undefined {
    if (this.#templates === undefined) return place.notes.message;
    const { fields, rules } = this.#templates;
    return (
      (fields && fieldTemplate(fields, place.path, id)) ??
      place.notes.message ??
      (detail?.text === undefined ? getOwn(rules, id) : undefined)
    );
  }

  #prepared(failure: Failure): Prepared {
    const { reason, detail } = failure;
    const { language } = this;
    const { sensitive } = failure.place;
    const variant = detail?.variant ?? reason.body.variant;
    const negated = detail?.negated === true;
    const isGeneral = (detail?.params ?? detail?.fields) === undefined;
    const known = (reason.prepared ?? []) as readonly Prepared[];
    for (const each of known) {
      const isSame = each.variant === variant && each.negated === negated;
      if (isGeneral && isSame && each.language === language && each.sensitive === sensitive) {
        return each;
      }
    }
    const stock = stockTemplate(reason.rule, variant, negated, language);
    const shown = Object.entries(visibleParams(failure)).filter(([, value]) => value !== HIDDEN);
    const made = {
      language,
      variant,
      negated,
      sensitive,
      id: negated ? `not.${reason.rule.id}` : reason.rule.id,
      pieces: this.#fill(stock.text, stock.language, failure),
      params: toPlainData(Object.fromEntries(shown)),
      isReusable: isGeneral && isFixed(stock.text),
    };
    if (made.isReusable) reason.prepared = [made, ...known].slice(0, MOST_PREPARED);
    return made;
  }

  #fill(template: string, language: Language, failure: Failure): string[] {
    const { reason, place, detail, input } = failure;
    const params = visibleParams(failure);
    return fill(template, {
      language,
      params,
      input: () => (place.sensitive ? language.words.hidden : showValue(input, language.words)),
      field: (field) => {
        const at = detail?.fields?.get(field);
        return at === undefined ? showText(field) : this.name(at, undefined);
      },
      term(variant) {
        const stock = stockTemplate(reason.rule, variant, false, language);
        return fill(stock.text, { language: stock.language, params }).join('');
      },
    });
  }

  /** Says in one sentence what each branch wants first. */
  #alternatives(failure: Failure, branches: Issue[][], name: string): string | undefined {
    const firsts = [...new Set(branches.flatMap(([first]) => first?.message ?? []))];
    if (firsts.length === 0) return undefined;
    const { words, locale } = this.language;
    const starts = [` ${words.sharedVerb} `, words.sharedVerb, ': ', ' ', ''].map(
      (start) => name + start,
    );
    const opening = starts.find((start) => firsts.every((text) => text.startsWith(start))) ?? '';
    const { sharedEnding = '' } = locale;
    const closing =
      opening === starts[0] && firsts.every((text) => text.endsWith(sharedEnding))
        ? sharedEnding
        : '';
    const rests = firsts.map((text) => text.slice(opening.length, text.length - closing.length));
    const sentence =
      opening + this.language.list(rests, true, (text) => showText(text, LONGEST_TEXT)) + closing;
    if (failure.reason.rule.templates?.['listed'] === undefined) return sentence;
    return this.stock({ ...failure, detail: { variant: 'listed' } }, sentence);
  }
}

function newIssue(id: string, { path, notes }: Place, message: string, params: Params): DraftIssue {
  const issue: DraftIssue = {
    id,
    path: path.length === 1 ? [path[0] as PathKey] : path.slice(),
    message,
    params,
  };
  if (notes.code !== undefined) issue.code = notes.code;
  if (notes.meta !== undefined) issue.meta = notes.meta;
  return issue;
}

function isFixed(template: Template): boolean {
  return typeof template === 'string' && !template.includes('{input');
}

function visibleParams({ reason, place, detail }: Failure): Params {
  const params = { ...reason.body.params, ...detail?.params };
  for (const operand of place.sensitive ? (reason.rule.operands ?? []) : []) {
    if (operand in params && !isReference(params[operand])) params[operand] = HIDDEN;
  }
  return params;
}

function joinPieces(pieces: readonly string[], name: string): string {
  // Concatenation is several times faster than `join`, and nearly every template has one name.
  return pieces.length === 2 ? `${pieces[0]}${name}${pieces[1]}` : pieces.join(name);
}
