import { FocusSection, useFocusable, useSpatialFocus } from '@fieldwright/focus/react';
import { useState } from 'react';
import './tv-grid.css';

/** Each tile's title, and how many of the twelve columns it spans. */
const SHELVES = {
  Featured: { 'Deep ocean': 8, 'Night trains': 4 },
  Continue: { Glaciers: 3, 'Bread at home': 3, Orbit: 2 },
  Short: { Bees: 2, Tides: 2, 'City lights': 5, Kites: 3 },
};

function Tile({ title, span, onPlay }: { title: string; span: number; onPlay: (title: string) => void }) {
  const ref = useFocusable({ onActivate: () => onPlay(title) });
  return (
    <div ref={ref} className="tv-tile" style={{ gridColumn: `span ${span}` }}>
      {title}
    </div>
  );
}

export default function TvGrid() {
  const [playing, setPlaying] = useState('nothing');
  return (
    <>
      <div ref={useSpatialFocus()} className="tv manual-wide">
        <FocusSection as="nav" aria-label="Channels">
          {['News', 'Sport', 'Music'].map((title) => (
            <Tile key={title} title={title} span={1} onPlay={setPlaying} />
          ))}
        </FocusSection>
        <FocusSection className="tv-shelves">
          {Object.entries(SHELVES).map(([name, tiles]) => (
            <section key={name} aria-label={name}>
              {Object.entries(tiles).map(([title, span]) => (
                <Tile key={title} title={title} span={span} onPlay={setPlaying} />
              ))}
            </section>
          ))}
        </FocusSection>
      </div>
      <output>Playing: {playing}</output>
    </>
  );
}
