import type { Format } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import type { ControllerProps } from '../../../core/controller/controller-props.ts';
import { useController } from '../../../core/controller/use-controller.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { ItemsAdapter } from '../../../controls/items/items-adapter.ts';
import { ItemsField, type ItemsFieldProps } from '../../../controls/items/items-field.tsx';
import { checkTagOptions, tagReader, type TagOptions } from './tag-reader.ts';
import { fromProps } from '../../../core/provider/bad-props.ts';

/** Props of `TagsField`. `T` is the type of one item. */
export type TagsFieldProps<T = string> = ItemsFieldProps<NoInfer<T>, TagOptions<T>>;

type AdapterProps<T> = ControllerProps<T[]> & { tags: TagOptions<T> };

class TagsAdapter<T> extends ItemsAdapter<T, AdapterProps<T>> {
  /** The format that each item was first shown in. */
  #formats = new Map<T, Format<T> | undefined>();
  #lastFormat = this.props.tags.format;
  reader = this.#makeReader();

  override followProps() {
    const [known, { format }] = [this.#formats, this.props.tags];
    this.#formats = new Map(this.shownValue.map((item) => [item, known.get(item) ?? this.#lastFormat]));
    this.#lastFormat = format;
    this.reader = this.#makeReader();
    return super.followProps();
  }

  #makeReader() {
    return tagReader({ ...this.props, ...this.props.tags }, (item) => this.#formats.get(item));
  }

  override offers(items: T[]): boolean {
    return this.normalize(items).every(this.reader.hasItemType);
  }
}

/** A list of items that the person types: words, e-mail addresses, or the values of any format. */
export const TagsField = /* @__PURE__ */ withRef(function TagsField<T = string>(
  props: TagsFieldProps<T>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  // To the controller and to a form, `format` would mean the format of the whole value.
  const { format, itemRules, separators, ...rest } = props;
  const [tags, optionsIssue] = fromProps<TagOptions<T>>(
    () => checkTagOptions({ format, itemRules, separators }),
    () => ({}),
  );
  const options = { ...rest, tags, optionsIssue };
  const field = useController<T[], TagsAdapter<T>>(options, ref, TagsAdapter);
  return <ItemsField field={field} props={props} ownProps={['tags']} kind="fw-tags" />;
});
