import { renderCard } from 'orbfield/node';

export const dynamic = 'force-static';

export async function GET() {
  const card = await renderCard({ title: 'Hello, Next.js' });
  return new Response(card, { headers: { 'Content-Type': 'image/png' } });
}
