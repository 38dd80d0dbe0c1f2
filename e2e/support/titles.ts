/** A title in each kind of writing that cards promise, and the font files that it should load. */
export const SCRIPTS = {
  english: ['Plain & <simple>, “quoted”', /^poppins-latin$/],
  latin: ['Příliš žluťoučký Łódź İğ Ærø Ħ ŋ ǎ', /^inter-latin/],
  vietnamese: ['Thiết kế nền ĐƯỢC CHỨ', /^inter-(latin|vietnamese)/],
  cyrillic: ['Живой фон, Ґанок, Қазақ', /^inter-(latin$|cyrillic)/],
  greek: ['Ένα ζωντανό φόντο, ᾠδή', /^inter-(latin$|greek)/],
  arabic: ['خلفية حيّة لموقعك', /^poppins-latin$|arabic/],
  hebrew: ['רקע חי לכל דף', /^poppins-latin$|hebrew/],
  devanagari: ['एक जीवंत पृष्ठभूमि', /^poppins-latin$|devanagari/],
  tamil: ['உயிருள்ள பின்னணி', /^poppins-latin$|tamil/],
  thai: ['การออกแบบพื้นหลังที่สวยงามสำหรับเว็บไซต์ของคุณ', /^poppins-latin$|thai/],
  simplified: ['为你的网站添加背景。', /^poppins-latin$|-sc-/],
  traditional: ['為你的網站加上背景，颳風也不怕', /^poppins-latin$|-tc-/],
  japanese: ['あなたのサイトに背景を', /^poppins-latin$|-jp-/],
  korean: ['살아 있는 배경을 더해 보세요', /^poppins-latin$|-kr-/],
  arrows: ['a → b ← c ↔ d ⇒ e ➜', /^poppins-latin$|symbols|math/],
  emoji: ['👩‍👩‍👧‍👦 🇯🇵 👍🏽 1️⃣ ❤️ 🏳️‍🌈 ⭐', /^poppins-latin$|twemoji/],
};

export const LONG_TITLES = {
  sentences: 'The quick brown fox jumps over the lazy dog. '.repeat(22),
  word: 'W'.repeat(1000),
  url: `https://example.com/${'some/long-path?with=query&'.repeat(30)}`,
  ideographs: '汉字没有空格'.repeat(160),
  arabic: 'مرحبا بالعالم '.repeat(70),
  emoji: '🧑🏿‍🚀'.repeat(250),
  lines: 'a\n'.repeat(400),
};
