import { themes } from '@fieldwright/tokens';
import { create } from 'storybook/theming';

const { light } = themes;

/** Storybook's own parts, in the colours of the tokens. */
export const theme = create({
  base: 'light',
  // Storybook writes the title as HTML when it is given no image.
  brandTitle: '<span class="manual-brand"><img src="./favicon.svg" alt="" />Fieldwright</span>',
  brandUrl: './',
  brandTarget: '_self',
  fontBase: "'Inter Variable', 'Noto Sans Arabic', 'Noto Sans JP', system-ui, sans-serif",
  fontCode: "'JetBrains Mono', 'Noto Sans Arabic', 'Noto Sans JP', ui-monospace, monospace",
  colorPrimary: light.colorAccent,
  colorSecondary: light.colorAccent,
  appBg: light.colorSurfaceMuted,
  appContentBg: light.colorCanvas,
  appPreviewBg: light.colorCanvas,
  appHoverBg: light.colorAccentSubtle,
  appBorderColor: light.colorBorder,
  appBorderRadius: 8,
  textColor: light.colorText,
  textMutedColor: light.colorTextMuted,
  barBg: light.colorSurface,
  barTextColor: light.colorTextMuted,
  barHoverColor: light.colorAccentHover,
  barSelectedColor: light.colorAccent,
  inputBorder: light.colorBorderStrong,
  inputTextColor: light.colorText,
  inputBorderRadius: 8,
});
