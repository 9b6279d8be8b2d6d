import { pathsTo } from './paths.ts';

/** The mounted fields of a form, found by name in a time that does not grow with the form. */
export class ByName<Link extends { readonly name: string }> {
  /** Each field stands under its name and under every path that leads to it, from the empty one on. */
  #under = new Map<string, Set<Link>>();
  #named = new Map<string, Set<Link>>();

  /** Returns the way to take the field out. */
  add(link: Link): () => void {
    const places = ['', ...pathsTo(link.name)].map((path) => [this.#under, path] as const);
    places.push([this.#named, link.name]);
    for (const [index, path] of places) index.set(path, (index.get(path) ?? new Set()).add(link));
    return () => {
      for (const [index, path] of places) {
        const links = index.get(path);
        if (links?.delete(link) && !links.size) index.delete(path);
      }
    };
  }

  get size(): number {
    return this.#under.get('')?.size ?? 0;
  }

  /** The fields with this name. There is seldom more than one. */
  named(name: string): Link[] {
    return [...(this.#named.get(name) ?? [])];
  }

  /** The field with this name, or else the one whose value holds it, as `tags` holds `tags.0`. */
  holding(name: string): Link | undefined {
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
      for (const link of this.#named.get(name.slice(0, end)) ?? []) return link;
    }
    return undefined;
  }

  /** The fields that a change under a name reaches. Without a name, all of them. */
  near(name = ''): Link[] {
    return [...(this.#under.get(name) ?? this.#under.get(this.holding(name)?.name ?? name) ?? [])];
  }
}
