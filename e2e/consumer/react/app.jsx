import { OrbField } from 'orbfield/react';
import { StrictMode, useEffect, useRef, useState } from 'react';

function Hero() {
  const orbs = useRef(null);
  const [colors, setColors] = useState(['red']);
  useEffect(() => {
    window.orbs = orbs.current;
  });
  return (
    <OrbField
      ref={orbs}
      id="hero"
      colors={[...colors]}
      size={1.5}
      theme="auto"
      style={{ height: 400 }}
    >
      <button type="button" onClick={() => setColors(['blue'])}>
        Go blue
      </button>
    </OrbField>
  );
}

export const app = (
  <StrictMode>
    <Hero />
  </StrictMode>
);
