const FIRST_DRAW_MS = 1000;
const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

function formatSize(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(2)} GB`;
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e3).toFixed(1)} kB`;
}

/** The progress line on a terminal. Reads block, so the line is drawn as input arrives rather than by a timer. */
export class Progress {
  bytesRead = 0;
  private readonly start = Date.now();
  private nextDraw = this.start + FIRST_DRAW_MS;
  private isShown = false;

  constructor(
    private readonly totalBytes: number | undefined,
    private readonly write: (text: string) => void,
  ) {}

  advance(bytes: number): void {
    this.bytesRead += bytes;
    const now = Date.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MS;
    this.isShown = true;
    const share = this.totalBytes
      ? ` of ${formatSize(this.totalBytes)}  ${Math.min(100, Math.floor((100 * this.bytesRead) / this.totalBytes))}%`
      : '';
    const bytesPerSecond = (1000 * this.bytesRead) / (now - this.start);
    this.write(`${CLEAR_LINE}${formatSize(this.bytesRead)}${share}  ${formatSize(bytesPerSecond)}/s`);
  }

  clear(): void {
    if (this.isShown) this.write(CLEAR_LINE);
    this.isShown = false;
  }
}
