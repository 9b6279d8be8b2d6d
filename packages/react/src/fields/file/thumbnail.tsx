import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Icon } from '../../core/frame/icon.tsx';

/** No SVG: opened in a tab of its own, its address would run its scripts as the app's. */
const PICTURE = /^image\/(avif|bmp|gif|jpeg|png|webp)$/;

/** A browser loads the whole of a picture to draw it, so one of more bytes than this gets an icon. */
const LARGEST_PICTURE = 10_000_000;

/** A small view of a picture, and an icon for any other file. */
export function Thumbnail({ file }: { file?: File }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  const [broken, setBroken] = useState(false);
  const picture = file && PICTURE.test(file.type) && file.size <= LARGEST_PICTURE && !broken ? file : undefined;

  useEffect(() => {
    // jsdom has no object URLs.
    if (!picture || !URL.createObjectURL) return undefined;
    const url = (image.current!.src = URL.createObjectURL(picture));
    return () => URL.revokeObjectURL(url);
  }, [picture]);

  return (
    <span className="fw-file-thumbnail">
      {picture ? (
        <img ref={image} alt="" loading="lazy" decoding="async" draggable={false} onError={() => setBroken(true)} />
      ) : (
        <Icon path="M9 1.75H3.75v12.5h8.5V5M9 1.75 12.25 5H9z" />
      )}
    </span>
  );
}
