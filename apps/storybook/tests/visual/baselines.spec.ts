import { expectPicture, PICTURE_TAG, unusedPictures } from '@fieldwright/visual/pictures';
import { expect } from '@playwright/test';
import { ARABIC, screens, sheets, show, test } from './storybook.ts';
import { textInSystemFonts } from './system-fonts.ts';

const looks = { light: {}, dark: { theme: 'dark' }, rtl: ARABIC };
const devices = { phone: { width: 375, height: 667 }, desktop: { width: 1024, height: 640 } };

const pictures = [
  ...Object.entries(looks).flatMap(([look, globals]) =>
    sheets.map(({ id, exportName }) => ({
      id,
      exportName,
      file: `${id.split('--')[1]}-${look}.png`,
      globals,
      viewport: undefined,
    })),
  ),
  ...Object.entries(devices).flatMap(([device, viewport]) =>
    screens.map(({ id, exportName }) => ({
      id,
      exportName,
      file: `${id.replace('--', '-')}-${device}.png`,
      globals: {},
      viewport,
    })),
  ),
];

for (const { id, exportName, file, globals, viewport } of pictures) {
  // With both spellings in the title, `--grep CurrencyField` finds `currency-field-dark.png`.
  test(`${exportName}: ${file}`, { tag: PICTURE_TAG }, async ({ page }) => {
    if (viewport) await page.setViewportSize(viewport);
    await show(page, id, globals);
    await expectPicture(page, file);
    // On Linux, installing any package can bring a font. Elsewhere the fonts come with the system's version.
    if (process.platform === 'linux') {
      expect(await textInSystemFonts(page), 'Add a font for this text to src/manual/fonts.css').toEqual([]);
    }
  });
}

test('there are sheets and screens, and no baseline is left over', { tag: PICTURE_TAG }, () => {
  expect(unusedPictures(pictures.map(({ file }) => file))).toEqual([]);
  expect(sheets).not.toEqual([]);
  expect(screens).not.toEqual([]);
});

test('text in a font of the machine is noticed, inside an input too', async ({ page }) => {
  const other = await page.context().newPage();
  await other.setContent('<p>Seen</p><input value="Typed"><p style="color: transparent">Unseen</p>');
  const found = await textInSystemFonts(other);
  await other.close();
  expect(found.map((text) => text.split(' ')[0])).toEqual(['Seen', 'Typed']);
});
