import { TagsField } from '@fieldwright/react';
import { email, lowercase, maxLength } from '@fieldwright/validators';

export default function Recipients() {
  return (
    <TagsField
      label="Send to"
      inputMode="email"
      separators={[',', ';', ' ']}
      itemRules={[lowercase(), email()]}
      rules={[maxLength(10)]}
      defaultValue={['billing@example.com']}
    />
  );
}
