import { OrbAvatar, OrbField } from 'orbfield/react';

export default function Page() {
  return (
    <OrbField seed="acme" colors={['red']} style={{ height: 400 }}>
      <h1>Hello, orbs</h1>
      <OrbAvatar title="An avatar" size={24} />
    </OrbField>
  );
}
