// Compares keys by their code points.
import { characterLength, codePointAt } from '../characters';

/** Whether the first key sorts after the second. Each is given by the address of its opening quote. */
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
