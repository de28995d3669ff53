// Seeded stand-ins for real API responses.

export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const WORDS = 'order shipped north depot late 配送 完了 café "urgent" pallet\n weight signed returned'.split(' ');

function post(random) {
  const text = (words) => Array.from({ length: words }, () => WORDS[random(WORDS.length)]).join(' ');
  const id = random(2 ** 31);
  return {
    id,
    id_str: String(id),
    created_at: new Date(1.7e12 + random(2 ** 32)).toISOString(),
    full_text: text(5 + random(30)),
    reply_to_id: random(4) ? null : random(2 ** 31),
    ...(random(3) ? {} : { is_sensitive: false }),
    user: {
      user_id: random(1e6),
      screen_name: text(2),
      avatar_url: `https://example.com/avatars/${random(1e9)}.png`,
      follower_count: random(1e5),
      is_verified: random(2) === 1,
      entities: { home_page: { display_url: text(1), text_range: [0, random(40)] } },
    },
    tag_list: Array.from({ length: random(4) }, () => ({ tag_name: text(1), tag_score: random(1000) / 10 })),
  };
}

export function generatedUnits() {
  const random = seeded(1);
  const posts = Array.from({ length: 1500 }, () => post(random));
  const points = Array.from({ length: 30_000 }, () => [random(1e9) / 7e6 - 70, random(1e9) / 13e6]);
  return [
    { name: 'posts', text: JSON.stringify({ post_list: posts }, null, 2), isLines: false },
    { name: 'points', text: JSON.stringify({ shape_type: 'Polygon', point_list: points }), isLines: false },
    { name: 'posts (NDJSON)', text: posts.map((record) => `${JSON.stringify(record)}\n`).join(''), isLines: true },
  ];
}
