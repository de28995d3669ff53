// Compares keys by their code points.
import { characterLength, codePointAt } from '../characters';

/** Takes the addresses of two keys' opening quotes. */
export function keyComesAfter(first: usize, second: usize): bool {
  let a = first + 1;
  let b = second + 1;
  while (true) {
    const pointA = codePointAt(a);
    a += characterLength;
    const pointB = codePointAt(b);
    b += characterLength;
    if (pointA !== pointB || pointA < 0) return pointA > pointB;
  }
}
