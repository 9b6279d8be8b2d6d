import type { FieldLink } from '../binding/field-link.ts';
import { pathsTo } from './values.ts';

/** The mounted fields of a form, found by name in a time that does not grow with the form. */
export class Links {
  /** Each field stands under its name and under every path that leads to it, from the empty one on. */
  #under = new Map<string, Set<FieldLink>>();

  /** Returns the way to take the field out. */
  add(link: FieldLink): () => void {
    const paths = ['', ...pathsTo(link.name)];
    for (const path of paths) this.#under.set(path, (this.#under.get(path) ?? new Set()).add(link));
    return () => {
      for (const path of paths) {
        const links = this.#under.get(path);
        if (links?.delete(link) && !links.size) this.#under.delete(path);
      }
    };
  }

  get size(): number {
    return this.#under.get('')?.size ?? 0;
  }

  /** The field with this name, or else the one whose value holds it, as `tags` holds `tags.0`. */
  holding(name: string): FieldLink | undefined {
    for (const path of pathsTo(name).reverse()) {
      const [first] = this.#under.get(path) ?? [];
      if (first?.name === path) return first;
    }
  }

  /** The fields that a change under a name reaches. Without a name, all of them. */
  near(name = ''): FieldLink[] {
    return [...(this.#under.get(name) ?? this.#under.get(this.holding(name)?.name ?? name) ?? [])];
  }
}
