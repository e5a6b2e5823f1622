// One export or member as HTML: its declaration, its comment, and its clauses.
import {
  type Comment,
  type CommentDisplayPart,
  type CommentTag,
  type DeclarationReflection,
  ReferenceReflection,
  Reflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import type { ClauseLocation } from '../../../spec/clause-index.ts';
import { UserError } from '../../../spec/project.ts';
import { highlight } from '../highlight.ts';
import { type Content, Html, markup } from '../html.ts';
import { parseMarkdown, renderMarkdown, rewriteAddresses } from '../manual/markdown.ts';
import type { ProjectLinks } from '../manual/project-links.ts';
import { linkFrom } from '../page.ts';
import { clauseLink } from '../reader/addresses.ts';
import { membersOf, type Outline } from './outline.ts';
import type { Api } from './read.ts';

export interface Reference {
  readonly api: Api;
  readonly outline: Outline;
  readonly links: ProjectLinks;
  readonly clauses: ReadonlyMap<string, ClauseLocation>;
}

/** Marks the address of a `{@link}`, which is already relative to the page. */
const RESOLVED = 'resolved:';

/** In highlighted code: a tag or an entity, to be passed over, or else a name. */
const TAG_OR_NAME = /<[^>]*>|&[#\w]+;|[\w$]+/g;

/** Renders the parts of one page of the reference. */
export class ItemRenderer {
  private readonly reference: Reference;
  private readonly pagePath: string;

  constructor(reference: Reference, pagePath: string) {
    this.reference = reference;
    this.pagePath = pagePath;
  }

  item(reflection: DeclarationReflection, level = 2): Html {
    const { api, outline, links } = this.reference;
    const { id } = outline.places.get(reflection)!;
    const source = api.sourceOf(reflection);
    const sourcePage = source && links.publish(source.file);
    const sourceLink =
      sourcePage?.endsWith('.html') &&
      markup`<a class="api-source" href="${linkFrom(this.pagePath, sourcePage)}#L${source!.line}">source</a>`;
    const kind = ReflectionKind[reflection.kind].replace(/\B[A-Z]/g, ' $&').toLowerCase();
    const heading = `h${Math.min(level, 6)}`;
    return markup`<section class="api-item" id="${id}">
<header><${heading}><a href="#${id}">${reflection.name}</a></${heading}> <span>${kind}</span> ${sourceLink}</header>
${this.body(reflection)}
${membersOf(reflection).map((member) => this.item(member, level + 1))}</section>\n`;
  }

  /** The link to something, or to the nearest thing around it that has an anchor. */
  linkTo(reflection: Reflection | undefined): string | undefined {
    if (reflection === undefined) return undefined;
    const place = this.reference.outline.places.get(reflection);
    if (place === undefined) return this.linkTo(reflection.parent);
    return linkFrom(this.pagePath, `${place.path}#${place.id}`);
  }

  /** @param owner What the comment stands on. */
  comment(comment: Comment | undefined, owner: DeclarationReflection, parameters?: Html[]): Html {
    const tags = (comment?.blockTags ?? []).map((tag) => this.tag(tag, owner));
    const facts = [...(parameters ?? []), ...tags];
    return markup`${comment && this.prose(comment.summary, owner)}${
      facts.length > 0 && markup`<dl class="api-facts">${facts}</dl>`
    }`;
  }

  private body(reflection: DeclarationReflection): Content {
    if (reflection instanceof ReferenceReflection) {
      const target = reflection.getTargetReflectionDeep();
      return markup`<p>The same as <a href="${this.linkTo(target)}"><code>${target.name}</code></a>.</p>`;
    }
    const signatures = reflection.getNonIndexSignatures();
    const isOnlySignatures = signatures.length > 0 && !reflection.kindOf(ReflectionKind.Interface);
    return [
      !isOnlySignatures && this.code(reflection),
      this.comment(reflection.comment, reflection),
      signatures.map((signature) => this.signature(signature, reflection)),
    ];
  }

  private signature(signature: SignatureReflection, owner: DeclarationReflection): Content {
    const parameters = [...(signature.typeParameters ?? []), ...(signature.parameters ?? [])]
      .filter(({ comment }) => comment !== undefined)
      .map(({ name, comment }) =>
        fact(markup`<code>${name}</code>`, this.prose(comment!.summary, owner)),
      );
    return [this.code(signature), this.comment(signature.comment, owner, parameters)];
  }

  private code(reflection: Reflection): Html | undefined {
    const { code, bySymbol } = this.reference.api;
    const found = code.get(reflection);
    if (found === undefined) return undefined;
    const linked = highlight(found.text, 'ts').markup.replace(TAG_OR_NAME, (text) => {
      const symbol = found.mentions.get(text);
      const link = symbol && this.linkTo(bySymbol.get(symbol));
      return link === undefined ? text : markup`<a href="${link}">${text}</a>`.markup;
    });
    return markup`<pre><code>${new Html(linked)}</code></pre>`;
  }

  private tag({ tag, content }: CommentTag, owner: DeclarationReflection): Html {
    if (tag === '@spec') return fact('Implements', this.clause(content, owner));
    const words = tag.slice(2).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return fact(tag[1].toUpperCase() + words, this.prose(content, owner));
  }

  private clause(content: readonly CommentDisplayPart[], owner: DeclarationReflection): Html {
    const tagText = content.map(({ text }) => text).join('');
    const [, address, algorithms] = /(https:\S+)(?: \[(.*)\])?/.exec(tagText) ?? [];
    const location = this.reference.clauses.get(address);
    if (location === undefined) {
      throw new UserError(`${owner.name} has "@spec ${tagText}", which names no clause.`);
    }
    const { text, clause } = location;
    const link = linkFrom(this.pagePath, clauseLink(text.name, clause.id));
    const which = algorithms && `, algorithm ${algorithms}`;
    return markup`<a href="${link}">${clause.number} ${clause.title}</a>${which}`;
  }

  private prose(parts: readonly CommentDisplayPart[], owner: DeclarationReflection): Html {
    const { api, links } = this.reference;
    const tokens = parseMarkdown(parts.map((part) => this.markdownOf(part)).join(''));
    const file = api.sourceOf(owner)?.file ?? owner.name;
    rewriteAddresses(tokens, (address) =>
      address.startsWith(RESOLVED)
        ? address.slice(RESOLVED.length)
        : links.rewrite(address, file, this.pagePath),
    );
    return renderMarkdown(tokens);
  }

  private markdownOf(part: CommentDisplayPart): string {
    if (part.kind !== 'inline-tag') return part.text;
    const { target, text } = part;
    if (typeof target === 'string') return `[${text}](<${target}>)`;
    const link = target instanceof Reflection ? this.linkTo(target) : undefined;
    return link === undefined ? `\`${text}\`` : `[\`${text}\`](<${RESOLVED}${link}>)`;
  }
}

function fact(term: Content, description: Html): Html {
  return markup`<dt>${term}</dt><dd>${description}</dd>`;
}
